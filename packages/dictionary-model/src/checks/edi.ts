import { limitError, type Limits, quote } from '@transloom/stream-core';
import { isLazy } from '../edi/lazy.js';
import { type EdiPart, elementName, nodeName } from '../edi/names.js';
import { EdiResolver } from '../edi/resolve.js';
import { maxOf } from '../occurrence.js';
import type { EdiDictionary, EdiElement, EdiLoop, EdiNode, EdiSegment, TransactionSet } from '../types/edi.js';
import type { Findings } from './findings.js';

const ELEMENT_LEVELS = 3;
const LAST_POSITION = 9999;

function partsOf(part: EdiPart): readonly EdiPart[] | undefined {
  if (!('kind' in part)) return part.components;
  return part.kind === 'loop' ? part.children : part.elements;
}

interface Size {
  nodes: number;
  levels: number;
}

/** Checks an EDI dictionary as written, and then the size that its references give it. */
export class EdiChecker {
  private readonly resolver: EdiResolver;
  private readonly sizes = new Map<readonly EdiPart[], Size>();
  private readonly checked = new Set<object>();

  constructor(
    private readonly dictionary: EdiDictionary,
    private readonly findings: Findings,
    private readonly limits: Limits,
  ) {
    this.resolver = new EdiResolver(dictionary, limits);
  }

  check(): void {
    const { headers = [], transactionSets, definitions = {} } = this.dictionary;
    const { loops = [], segments = [], elements = [], codeLists = [] } = definitions;
    for (const list of [loops, segments, elements, codeLists]) {
      this.findings.unique<{ key: string }>(list, 'Definitions', 'key', ({ key }) => key);
    }
    for (const element of elements) this.element(element, `Definitions/${element.key}`, element.key, 1);
    for (const node of [...segments, ...loops]) this.node(node, 'Definitions');
    for (const header of headers) for (const segment of header.segments) this.node(segment, 'Header');
    for (const set of transactionSets) if (!isLazy(set)) this.transactionSet(set);
  }

  private transactionSet(set: TransactionSet): void {
    const { findings, limits } = this;
    if (this.resolver.isPastLimit) return;
    const before = findings.problems.length;
    findings.named(set, set.id, 'the type of a transaction set', set.id);
    for (const child of set.children) this.node(child, set.id);
    if (findings.problems.length > before) return;
    const resolved = findings.attempt(set, set.id, () => this.resolver.transactionSet(set));
    const { nodes, levels } = this.sizeOf(resolved?.children ?? []);
    const refuse = (name: keyof Limits): void =>
      findings.add(set, set.id, limitError(limits, name, 'This layout').reason);
    if (nodes > limits.dictionaryItems) refuse('dictionaryItems');
    if (levels > limits.dictionaryDepth) refuse('dictionaryDepth');
  }

  /** Shared parts count at each use, and are walked once. */
  private sizeOf(parts: readonly EdiPart[] = [], level = 0): Size {
    const known = this.sizes.get(parts);
    if (known) return known;
    const size = { nodes: parts.length, levels: parts.length > 0 ? 1 : 0 };
    for (const part of level > this.limits.dictionaryDepth ? [] : parts) {
      const inner = this.sizeOf(partsOf(part), level + 1);
      size.nodes += inner.nodes;
      size.levels = Math.max(size.levels, inner.levels + 1);
    }
    if (parts.length > 0) this.sizes.set(parts, size);
    return size;
  }

  private node(node: EdiNode, parent: string): void {
    // Each further link of a long chain would be refused again.
    if (this.resolver.isPastLimit) return;
    const path = `${parent}/${nodeName(node)}`;
    const { ref, kind, id } = node;
    const definition = this.findings.attempt(node, path, () => this.resolver.node({ ref, kind, id }));
    this.findings.occurrence(node, path, maxOf({ max: node.max ?? definition?.max }));
    if (node.kind === 'loop') this.loop(node, path);
    else this.segment(node, path);
  }

  private loop(loop: EdiLoop, path: string): void {
    const { findings } = this;
    findings.named(loop, path, 'the ID of a loop', loop.id);
    if (loop.ref !== undefined && !loop.children) return;
    const [first] = loop.children ?? [];
    if (!first) findings.add(loop, path, 'Expected the segment that opens this loop, found an empty loop.');
    else if (loop.hierarchical && first.id !== 'HL') {
      findings.add(loop, path, `Expected HL to open a hierarchical loop, found ${quote(first.id)}.`);
    }
    for (const child of loop.children ?? []) this.node(child, path);
  }

  private segment(segment: EdiSegment, path: string): void {
    const { findings } = this;
    if (!/^[A-Za-z0-9]+$/.test(segment.id)) {
      findings.add(segment, path, `Expected a tag of letters and digits, found ${quote(segment.id)}.`);
    }
    for (const qualifier of segment.qualifiers ?? []) {
      findings.counts(qualifier, path, 1, 'element', 'component');
      if (qualifier.values.length === 0) findings.add(qualifier, path, 'Expected the values of a qualifier.');
    }
    this.rules(segment, path);
    this.elements(segment.elements ?? [], path, segment.id, 1);
  }

  private rules({ rules = [] }: Pick<EdiSegment, 'rules'>, path: string): void {
    for (const rule of rules) {
      const { positions } = rule;
      if (positions.length > 0 && positions.every((position) => Number.isInteger(position) && position > 0)) continue;
      this.findings.add(rule, path, `Expected positions from 1 in a syntax rule, found [${positions.join(', ')}].`);
    }
  }

  private elements(elements: readonly EdiElement[], path: string, parent: string, level: number): void {
    if (this.checked.has(elements)) return;
    this.checked.add(elements);
    let last = 0;
    for (const element of elements) {
      const { position } = element;
      const name = elementName(parent, position, level > 1);
      if (!Number.isInteger(position) || position <= last || position > LAST_POSITION) {
        const reason = `Expected a position from ${last + 1} to ${LAST_POSITION}, found ${position}.`;
        this.findings.add(element, `${path}/${name}`, reason);
      } else last = position;
      this.element(element, `${path}/${name}`, name, level);
    }
  }

  private element(element: Omit<EdiElement, 'position'>, path: string, name: string, level: number): void {
    if (this.resolver.isPastLimit) return;
    const { findings } = this;
    const { ref, codeList, pattern } = element;
    const definition = findings.attempt(element, path, () =>
      this.resolver.element<Omit<EdiElement, 'position'>>({ ref, codeList }),
    );
    const { minLength = 0, maxLength = Infinity, max, components = [] } = { ...definition, ...element };
    findings.occurrence(element, path, maxOf({ max }));
    findings.counts(element, path, 0, 'minLength', 'maxLength', 'decimals');
    if (minLength > maxLength) {
      findings.add(element, path, `The least length ${minLength} is above the greatest, ${maxLength}.`);
    }
    try {
      if (pattern !== undefined) new RegExp(pattern);
    } catch {
      findings.add(element, path, `Expected a regular expression, found ${quote(pattern ?? '')}.`);
    }
    this.rules(element, path);
    if (level + this.sizeOf(components).levels > ELEMENT_LEVELS)
      findings.add(element, path, 'A subcomponent cannot have components.');
    else this.elements(element.components ?? [], path, name, level + 1);
  }
}
