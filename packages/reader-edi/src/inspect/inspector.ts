import type { EdiDictionary, EdiStandard } from '@transloom/dictionary-model';
import { defineReader, type EventSink, type ReaderDefinition, type TreeNode } from '@transloom/stream-core';
import { type DocumentTarget, oneDictionary, type Place, ROOT_NAMES, type Segment } from '@transloom/syntax-edi';
import type { MessageKind } from '@transloom/syntax-edi/internal';
import { EdiStage, resolveSettings } from '../edi-stage.js';
import { type EdiReaderOptions, optionTable } from '../options.js';
import { type DescribedNode, describeFields, type Heading } from './described.js';
import { SegmentFinder } from './segment-finder.js';
import { type UncheckedOptions, uncheckedOptionTable, UncheckedWatch } from './unchecked.js';

const joined = (...names: string[]): string => names.filter(Boolean).join(' at ');

function headingOf(header: Segment): Heading | undefined {
  const at = (element: number, component?: number): string => header.value(element, component).trim();
  const parties = (): Heading => ({ sender: at(2), receiver: at(3) });
  switch (header.tag) {
    case 'ISA':
      return { sender: at(6), receiver: at(8), date: at(9), time: at(10), control: at(13), isTest: at(15) === 'T' };
    case 'GS':
      return { ...parties(), date: at(4), time: at(5), control: at(6) };
    case 'UNB':
    case 'UNG':
      return { ...parties(), date: at(4), time: at(4, 2), control: at(5), isTest: at(11) === '1' };
    case 'ST':
    case 'UNH':
      return { control: at(header.tag === 'ST' ? 2 : 1) };
    case 'MSH': {
      const [date, time] = [at(7).slice(0, 8), at(7).slice(8)];
      return {
        sender: joined(at(3), at(4)),
        receiver: joined(at(5), at(6)),
        date,
        time,
        control: at(10),
        isTest: /^[TD]$/.test(at(11)),
      };
    }
    default:
      return undefined;
  }
}

/** Sends a document to a sink with the words that its dictionary has for it. */
class Describer implements DocumentTarget<Segment> {
  private readonly finder: SegmentFinder;
  private kind: MessageKind | undefined;
  /** An envelope waits for its header. */
  private waiting: DescribedNode | undefined;
  private depth = 0;

  constructor(
    standard: EdiStandard,
    dictionary: EdiDictionary | undefined,
    private readonly sink: EventSink,
  ) {
    this.finder = new SegmentFinder(dictionary, standard);
    this.finder.useHeader(undefined);
  }

  announce(kind: MessageKind): void {
    this.kind = kind;
  }

  open({ name, line, column }: TreeNode, title?: string): void {
    this.release();
    const node: DescribedNode = { name, line, column, title };
    if (this.depth++ === 0 || name.startsWith('Loop_')) this.sink.open(node);
    else if (this.kind && (name === 'Transaction' || name === 'Message')) {
      const { type, version, set } = this.kind;
      this.waiting = { ...node, title: set?.name, heading: { type, version } };
    } else this.waiting = node;
  }

  segment(segment: Segment, { layout: own }: Place): void {
    const { tag, line, column } = segment;
    if (this.waiting) this.waiting.heading = { ...this.waiting.heading, ...headingOf(segment) };
    this.release();
    if (tag === 'ISA' || tag === 'UNB') this.finder.useHeader(tag === 'ISA' ? segment.value(12) : segment.value(1, 2));
    const version = this.kind?.version;
    let layout = own?.elements ? own : this.finder.find(tag, version);
    if (layout && tag === 'OBX' && segment.value(5, 2) !== '')
      layout = this.finder.observation(layout, segment.value(2), version);
    const title = own?.name ?? (layout?.qualifiers ? undefined : layout?.name);
    const node: DescribedNode = {
      name: tag,
      title,
      line,
      column,
      children: describeFields(tag, segment.fields(), layout),
    };
    this.sink.node(node);
  }

  close(): void {
    this.release();
    this.depth--;
    this.sink.close();
  }

  private release(): void {
    if (this.waiting) this.sink.open(this.waiting);
    this.waiting = undefined;
  }
}

/**
 * Validates EDI, and gives an outline of it for people, as `DescribedNode`s. A loop whose trigger is missing is in the
 * outline too. For a sink that wants nothing, it only validates.
 */
export const ediInspector: ReaderDefinition<EdiReaderOptions & UncheckedOptions> = defineReader({
  name: 'EDI inspector',
  options: { ...optionTable, ...uncheckedOptionTable },
  stage(options: EdiReaderOptions & UncheckedOptions) {
    const dictionary = options.dictionary && oneDictionary(options.dictionary);
    const settings = resolveSettings({ ...options, dictionary, validate: true });
    return (sink, context) => {
      const createTarget = (standard: EdiStandard): UncheckedWatch => {
        const isWanted = !sink.wanted || sink.wanted.child(ROOT_NAMES[standard]) !== undefined;
        return new UncheckedWatch(
          isWanted ? new Describer(standard, dictionary, sink) : undefined,
          options.onUnchecked,
        );
      };
      return new EdiStage(settings, createTarget, context);
    };
  },
});
