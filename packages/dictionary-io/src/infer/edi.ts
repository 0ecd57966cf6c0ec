import {
  type EdiDictionary,
  type EdiElement,
  elementName,
  selectTransactionSet,
  type TransactionQuery,
  type TransactionSet,
} from '@transloom/dictionary-model';
import { ediReader } from '@transloom/reader-edi';
import { builtinDictionary } from '@transloom/standards/builtin';
import { childOf, type EventSink, runStagesSync, type TreeNode } from '@transloom/stream-core';
import { compact, eventsTo, ignore, remembered } from '@transloom/stream-core/internal';
import { claimsOf } from '@transloom/syntax-edi/internal';
import { unlessEmpty } from '../importers/shared.js';
import type { DictionarySource } from '../source.js';
import { layoutOf } from './layout.js';
import { guessLoops, type SampleNode } from './loops.js';

const LOOP_PREFIX = 'Loop_';

/** An element's or component's text. A plain element stands for its first component. */
function valueOf(segment: TreeNode | undefined, position: number, component = 1): string {
  const element = segment && childOf(segment, elementName(segment.name, position, false));
  if (!element?.children) return (component === 1 ? element?.text : undefined) ?? '';
  return childOf(element, elementName(element.name, component, true))?.text ?? '';
}

/** What an ST, UNH or MSH asks for. The events of HL7 that name one structure share its layout. */
function queryOf(opening: TreeNode, group: TreeNode | undefined): TransactionQuery {
  const standard = opening.name === 'ST' ? 'x12' : opening.name === 'UNH' ? 'edifact' : 'hl7';
  const value = (position: number, component?: number): string => valueOf(opening, position, component);
  const { types, version } = claimsOf(standard, { value }, valueOf(group, 8).trim());
  const structure = standard === 'hl7' ? value(9, 3) : '';
  return { standard, type: structure || (types[0] ?? ''), version };
}

/** Widens a list of elements to hold those of a node, and every position before them. */
function learnElements(elements: EdiElement[], parent: TreeNode): void {
  let previous: string | undefined;
  for (const child of parent.children ?? []) {
    const position = Number.parseInt(child.name.slice(parent.name.length).replace('_', ''));
    while (elements.length < position) elements.push({ position: elements.length + 1 });
    const element = elements[position - 1];
    if (element && child.name === previous) element.max = 'unbounded';
    if (element && child.children) learnElements((element.components ??= []), child);
    previous = child.name;
  }
}

/** Keeps the tags of each transaction and the shape of each segment, and none of the values. */
class SampleSink implements EventSink {
  readonly segments = new Map<string, EdiElement[]>();
  readonly samples = new Map<string, { query: TransactionQuery; lists: SampleNode[][] }>();
  private readonly lists: (SampleNode[] | undefined)[] = [];
  private group: TreeNode | undefined;

  open({ name }: TreeNode): void {
    const isLoop = name.startsWith(LOOP_PREFIX);
    const children = isLoop || name === 'Transaction' || name === 'Message' ? [] : undefined;
    if (isLoop) this.lists.at(-1)?.push({ id: name.slice(LOOP_PREFIX.length), children });
    this.lists.push(children);
  }

  node(segment: TreeNode): void {
    const list = this.lists.at(-1);
    if (segment.name === 'GS') this.group = segment;
    if (!list) return;
    if (list.length === 0 && !this.lists.at(-2)) {
      const query = queryOf(segment, this.group);
      remembered(this.samples, JSON.stringify(query), () => ({ query, lists: [] })).lists.push(list);
    }
    list.push({ id: segment.name });
    const elements = remembered(this.segments, segment.name, () => []);
    learnElements(elements, segment);
  }

  close(): void {
    this.lists.pop();
  }
}

/** The layouts that EDI or HL7 samples show. Loops come from a starter layout where there is one, and else by guess. */
export function inferEdi(sources: readonly DictionarySource[]): EdiDictionary {
  const starters = builtinDictionary();
  const sink = new SampleSink();
  const stages = {
    reader: ediReader.stage({ dictionary: starters }),
    writer: () => ({ ...eventsTo(sink), end: ignore }),
  };
  // What a starter layout lacks is what is being learnt here, so warnings would only mislead.
  for (const { bytes, file, limits } of sources) runStagesSync(stages, [bytes], { file, limits, onWarning: ignore });
  const transactionSets = [...sink.samples.values()].map(({ query, lists }): TransactionSet => {
    const starter = selectTransactionSet(starters, query)?.transactionSet;
    const children = layoutOf(starter ? lists : guessLoops(lists), starter?.children);
    const { standard, type, version } = query;
    return compact({ standard, id: type || '*', version: version || undefined, name: starter?.name, children });
  });
  const segments = [...sink.segments].map(([key, elements]) =>
    compact({ kind: 'segment' as const, key, id: key, elements: unlessEmpty(elements) }),
  );
  return { format: 'edi', transactionSets, definitions: { segments } };
}
