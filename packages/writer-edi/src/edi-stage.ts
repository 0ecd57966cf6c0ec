import type { EdiStandard } from '@transloom/dictionary-model';
import type { EventStage, Location, Output, RunContext, TreeNode } from '@transloom/stream-core';
import { attributeOf, didYouMean, isText, limitError, locationOf, quote, TreeBuilder } from '@transloom/stream-core';
import type { Delimiters } from '@transloom/syntax-edi';
import {
  DEFAULT_DELIMITERS,
  documentErrors,
  givenDelimiters,
  GROUP,
  HL7_HEADERS,
  INTERCHANGE,
  isTag,
  MESSAGE,
  ROOT_NAMES,
  STANDARDS,
} from '@transloom/syntax-edi';
import { BodyNumbers } from './body-numbers.js';
import { EdifactEnvelopes } from './envelopes/edifact.js';
import { Hl7Envelopes } from './envelopes/hl7.js';
import { X12Envelopes } from './envelopes/x12.js';
import { errors } from './errors.js';
import { Hl7Writer } from './hl7-writer.js';
import { InterchangeWriter } from './interchange-writer.js';
import { isAttributeKey, withKeysAsAttributes } from './json-keys.js';
import { JsonOrder } from './json-order.js';
import type { Settings } from './options.js';
import { ElementPlacer } from './place-elements.js';
import { SegmentOutput } from './segment-output.js';

const LEVELS: ReadonlyMap<string, number> = new Map([
  ['Interchange', INTERCHANGE],
  ['Group', GROUP],
  ['Transaction', MESSAGE],
  ['Message', MESSAGE],
]);
const MESSAGE_HEADERS: Record<EdiStandard, string> = { x12: 'ST', edifact: 'UNH', hl7: 'MSH' };
const ENVELOPE_MAKERS = { x12: X12Envelopes, edifact: EdifactEnvelopes, hl7: Hl7Envelopes };

type Place = Pick<Location, 'line' | 'column' | 'rule'>;

interface Container {
  name: string;
  place: Place;
  delimiters: Partial<Delimiters>;
  /** What a `Transaction` says of its own version. */
  version: string | undefined;
  segmentsBefore: number;
}

interface Started {
  standard: EdiStandard;
  placer: ElementPlacer;
  output: SegmentOutput;
  writer: BodyNumbers;
}

const standardNamed = (name: string): EdiStandard | undefined => STANDARDS.find((each) => ROOT_NAMES[each] === name);

/** One run of the writer. It walks the containers, and hands each whole segment to the writer of its standard. */
export class EdiStage implements EventStage {
  private readonly containers: Container[] = [];
  private readonly segments = new TreeBuilder((segment) => this.addSegment(segment));
  private started: Started | undefined;
  /** Set from the start of a transaction or message until its first segment. */
  private needsHeader = false;
  private gathered = 0;
  private segmentCount = 0;
  private isFromJson = false;
  /** Set for a tree that was read from JSON, until its order has been warned of. */
  private jsonOrder: JsonOrder | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly output: Output,
    private readonly context: RunContext,
  ) {}

  open(node: TreeNode): void {
    if (this.segments.depth === 0 && !this.isSegment(node)) this.openContainer(node);
    else {
      this.count(node);
      this.segments.open(node);
    }
  }

  node(node: TreeNode): void {
    if (this.segments.depth > 0) {
      this.count(node);
      this.segments.node(node);
    } else if (node.kind) {
      if (isText(node)) this.rejectText(node);
    } else if (this.isFromJson && isAttributeKey(node)) this.addAttribute(node);
    else if (this.isSegment(node)) this.addSegment(node);
    else {
      this.openContainer(node);
      this.rejectText(node);
      for (const child of node.children ?? []) this.node(child);
      this.close();
    }
  }

  close(): void {
    if (this.segments.depth > 0) {
      this.segments.close();
      return;
    }
    const closed = this.containers.pop();
    this.started?.writer.leave();
    const doubt = this.jsonOrder?.close();
    if (doubt !== undefined) {
      this.jsonOrder = undefined;
      this.context.warn(errors.diagnostic('EDI_ORDER_IN_DOUBT', doubt, closed?.place));
    }
    const level = LEVELS.get(closed?.name ?? '');
    if (level === undefined) return;
    this.needsHeader = false;
    this.started?.writer.close(level);
  }

  end(): void {
    if (!this.started) throw errors.error('EDI_NO_SEGMENTS', 'There is no segment to write.');
    this.started.writer.close(INTERCHANGE);
    this.started.output.end();
  }

  /** `X12` and `HL7` look like tags, but are roots. */
  private isSegment({ name }: TreeNode): boolean {
    return this.containers.length > 0 && isTag(name) && !(this.containers.length === 1 && standardNamed(name));
  }

  private placeOf(node: TreeNode): Place {
    const outer = this.containers.at(-1)?.place;
    return node.line === undefined && outer ? { ...outer, rule: node.rule ?? outer.rule } : locationOf(node);
  }

  private count(node: TreeNode): void {
    const { limits } = this.context;
    if (!node.kind && ++this.gathered > limits.fields)
      throw limitError(limits, 'fields', 'This segment', this.placeOf(node));
  }

  private openContainer(node: TreeNode): void {
    const { name } = node;
    const { containers } = this;
    const { limits } = this.context;
    const place = this.placeOf(node);
    if (containers.length >= limits.depth) throw limitError(limits, 'depth', 'This loop', place);
    const isRoot = containers.length === 0 || (containers.length === 1 && standardNamed(name));
    const isItem = this.isFromJson && containers.length === 1 && name === 'Item';
    if (!isRoot && !isItem && !LEVELS.has(name) && !name.startsWith('Loop_')) {
      const expected =
        'a segment tag such as N1, a loop such as Loop_N1, or Interchange, Group, Transaction or Message';
      throw errors.error(
        'EDI_BAD_NAME',
        `Expected ${expected}, found ${quote(name)}.${didYouMean(name, LEVELS.keys())}`,
        place,
      );
    }
    if (containers.length === 0 && name === 'JSON') {
      this.isFromJson = true;
      if (node.rule === undefined) this.jsonOrder = new JsonOrder();
    }
    this.jsonOrder?.open(name);
    this.needsHeader ||= LEVELS.get(name) === MESSAGE;
    const outer = containers.at(-1)?.delimiters ?? {};
    const delimiters = node.attributes ? { ...outer, ...delimitersOf(node, place) } : outer;
    containers.push({
      name,
      place,
      delimiters,
      version: attributeOf(node, 'version'),
      segmentsBefore: this.segmentCount,
    });
    this.started?.writer.enter();
  }

  /** Takes a JSON key such as `@elementDelimiter`. It cannot hold for segments that are already written. */
  private addAttribute(key: TreeNode): void {
    const container = this.containers.at(-1);
    if (!container) return;
    const place = this.placeOf(key);
    if (this.segmentCount > container.segmentsBefore) {
      throw errors.error(
        'EDI_BAD_CONTENT',
        `${quote(key.name)} must come before the segments of ${container.name}.`,
        place,
      );
    }
    const node = withKeysAsAttributes({ name: container.name, children: [key] });
    container.delimiters = { ...container.delimiters, ...delimitersOf(node, place) };
    container.version ??= attributeOf(node, 'version');
  }

  private rejectText(node: TreeNode): void {
    const text = node.text?.trim() ?? '';
    if (text === '') return;
    throw errors.error('EDI_BAD_CONTENT', `The text ${quote(text)} stands outside any segment.`, this.placeOf(node));
  }

  private addSegment(node: TreeNode): void {
    const { standard, placer, writer } = (this.started ??= this.start(node.name));
    const delimiters = this.containers.at(-1)?.delimiters ?? {};
    const decimalMark = (standard === 'edifact' ? delimiters.decimalMark : undefined) ?? '.';
    const draft = placer.place(this.isFromJson ? withKeysAsAttributes(node) : node, this.placeOf(node), decimalMark);
    this.gathered = 0;
    this.segmentCount++;
    this.jsonOrder?.segment(draft.tag);
    if (this.needsHeader && draft.tag !== MESSAGE_HEADERS[standard]) {
      const reason = `Expected ${MESSAGE_HEADERS[standard]} as the first segment of its container, found ${draft.tag}.`;
      throw documentErrors.error('EDI_OUTSIDE_ENVELOPE', reason, draft.locate());
    }
    if (this.needsHeader) draft.version = this.containers.at(-1)?.version;
    this.needsHeader = false;
    draft.given = delimiters;
    writer.add(draft);
  }

  private start(tag: string): Started {
    const { settings, context } = this;
    const byRoot = this.containers.map(({ name }) => standardNamed(name)).find(Boolean);
    const byTag = tag.startsWith('UN') ? 'edifact' : HL7_HEADERS.has(tag) ? 'hl7' : 'x12';
    const standard = settings.options.standard ?? byRoot ?? byTag;
    const output = new SegmentOutput(standard, settings, this.output, context);
    const plain =
      standard === 'hl7' ? new Hl7Writer(settings, output) : new InterchangeWriter(standard, settings, output);
    const enveloping = settings.partners ? new ENVELOPE_MAKERS[standard](settings.partners, plain) : plain;
    const writer = new BodyNumbers(enveloping, this.containers.length, context.limits);
    const placer = new ElementPlacer(standard === 'hl7' ? 2 : 1, context, settings.options.formattingEscapes !== false);
    return { standard, output, writer, placer };
  }
}

/** Attributes in a namespace, such as a schema's location, are about the XML and not data. */
function delimitersOf(node: TreeNode, place: Place): Partial<Delimiters> {
  const known = [...Object.keys(DEFAULT_DELIMITERS.x12), ...(node.name === 'Transaction' ? ['version'] : [])];
  const other = node.attributes?.find(({ name, namespace, prefix }) => !namespace && !prefix && !known.includes(name));
  if (!other) return givenDelimiters((name) => attributeOf(node, name));
  const reason = `EDI has no place for the attribute ${quote(other.name)} of ${node.name}.${didYouMean(other.name, known)}`;
  throw errors.error('EDI_BAD_CONTENT', reason, place);
}
