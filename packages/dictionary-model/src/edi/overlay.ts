import { quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { EdiDictionary, EdiElement, EdiNode, EdiOverlay, OverlayChange, TransactionSet } from '../types/edi.js';
import { isLazy, withLazyChildren } from './lazy.js';
import { elementName, nodeName, triggersOf } from './names.js';
import { EdiResolver } from './resolve.js';
import { normalVersion } from './versions.js';

const SHARED = ['id', 'name', 'description', 'property', 'usage', 'min', 'max', 'list'];
const VALUE = ['type', 'decimals', 'numeric', 'minLength', 'maxLength', 'pattern', 'codes', 'codeList', 'meanings'];
const PROPERTIES = {
  'transaction set': ['id', 'name', 'description', 'property', 'checks', 'nearby', 'open'],
  loop: [...SHARED, 'sequence', 'hierarchical', 'recursive', 'bounded'],
  segment: [...SHARED, 'sequence', 'qualifiers', 'open', 'rules'],
  element: [...SHARED, ...VALUE, 'open', 'rules'],
};

/** Makes one change, copying only what lies on its path. */
class Change {
  /** How many items the path has named so far. */
  matches = 0;
  readonly steps: string[];

  constructor(
    private readonly change: OverlayChange,
    private readonly resolver: EdiResolver,
  ) {
    this.steps = change.path.split('/').filter((step) => step !== '');
  }

  error(reason: string): Error {
    return errors.error('DICTIONARY_BAD_OVERLAY', reason, { path: this.change.path });
  }

  /** The set after the change, or nothing if it was removed. */
  transactionSet(set: TransactionSet): TransactionSet[] {
    if (this.steps.length > 0) return [{ ...set, children: this.nodes(set, set.children, 0) }];
    const children = [...set.children];
    children.splice(set.standard === 'hl7' ? children.length : -1, 0, ...this.inserted('inside'));
    return this.edit({ ...set, children }, 'transaction set', ['inside']);
  }

  private inserted(where: string): EdiNode[] {
    const { insert } = this.change;
    return insert?.where === where ? insert.nodes.map((node) => this.resolver.node(node)) : [];
  }

  private edit<Item extends object>(item: Item, kind: keyof typeof PROPERTIES, inserts: string[]): Item[] {
    const { set = {}, remove, insert } = this.change;
    const misfit = Object.keys(set).find((property) => !PROPERTIES[kind].includes(property));
    if (misfit !== undefined) throw this.error(`This ${kind} has no property ${quote(misfit)} to change.`);
    if (insert && !inserts.includes(insert.where)) throw this.error(`Nothing can stand ${insert.where} this ${kind}.`);
    this.matches++;
    return remove ? [] : [{ ...item, ...set }];
  }

  private nodes(set: TransactionSet, nodes: readonly EdiNode[], depth: number): EdiNode[] {
    const [, name, selector] = /^([^[]*)(?:\[(.*)\])?$/.exec(this.steps[depth] ?? '') ?? [];
    let count = 0;
    const isNamed = (node: EdiNode): boolean => {
      if (nodeName(node) !== name) return false;
      if (selector === undefined || selector === `#${++count}`) return true;
      const segments = node.kind === 'loop' ? triggersOf(node, set.standard) : [node];
      return segments.some(({ qualifiers }) => qualifiers?.some(({ values }) => values.includes(selector)));
    };
    return nodes.flatMap((node): EdiNode[] => {
      if (!isNamed(node)) return [node];
      if (depth === this.steps.length - 1) return this.node(node);
      if (node.kind === 'loop') return [{ ...node, children: this.nodes(set, node.children ?? [], depth + 1) }];
      const elements = this.elements(node.id, node.elements, node.open, depth + 1, false);
      return [{ ...node, ...(!node.elements && { open: true }), elements }];
    });
  }

  private node(node: EdiNode): EdiNode[] {
    const edited: EdiNode[] =
      node.kind === 'loop'
        ? this.edit({ ...node, children: [...(node.children ?? []), ...this.inserted('inside')] }, 'loop', [
            'before',
            'after',
            'inside',
          ])
        : this.edit(node, 'segment', ['before', 'after']);
    return [...this.inserted('before'), ...edited, ...this.inserted('after')];
  }

  private elements(
    parent: string,
    listed: readonly EdiElement[] | undefined,
    open: boolean | undefined,
    depth: number,
    nested: boolean,
  ): EdiElement[] {
    const name = this.steps[depth] ?? '';
    const position = Number(name.slice(parent.length + (nested ? 1 : 0)));
    const elements = [...(listed ?? [])];
    if (!(position >= 1) || elementName(parent, position, nested) !== name) return elements;
    // Where the base says nothing of an element, a change describes it.
    const mayAdd = !listed || open === true || this.change.set?.type !== undefined;
    if (mayAdd && !elements.some((element) => element.position === position)) elements.push({ position });
    return elements
      .sort((a, b) => a.position - b.position)
      .flatMap((element) => {
        if (element.position !== position) return [element];
        if (depth === this.steps.length - 1) return this.element(element);
        const components = this.elements(name, element.components, element.open, depth + 1, true);
        return [{ ...element, ...(!element.components && { open: true }), components }];
      });
  }

  private element(element: EdiElement): EdiElement[] {
    const base = { ...element };
    if (this.change.set?.codeList !== undefined) delete base.codes;
    return this.edit(base, 'element', []).map((edited) => this.resolver.element(edited));
  }
}

function selects({ transactionSet, version }: OverlayChange, set: TransactionSet): boolean {
  if (transactionSet !== undefined && transactionSet !== set.id && transactionSet !== set.label) return false;
  return (
    version === undefined || normalVersion(set.standard, version) === normalVersion(set.standard, set.version ?? '')
  );
}

/** The base dictionary with a partner's changes, made in order. A change that names nothing is an error. */
export function applyOverlay(base: EdiDictionary, overlay: EdiOverlay): EdiDictionary {
  const resolver = new EdiResolver(base);
  let sets = base.transactionSets;
  for (const spec of overlay.changes) {
    const change = new Change(spec, resolver);
    sets = sets.flatMap((set) => {
      if (!selects(spec, set)) return [set];
      // Once the change is known to fit, a large dictionary's other layouts are changed only if they are used.
      if (change.matches > 0 && isLazy(set) && change.steps.length > 0)
        return [withLazyChildren(set, () => change.transactionSet(set)[0]?.children ?? [])];
      const before = change.matches;
      const changed = change.transactionSet(resolver.transactionSet(set));
      return change.matches > before ? changed : [set];
    });
    if (change.matches > 0) continue;
    const where = spec.transactionSet === undefined ? '' : ` in ${quote(spec.transactionSet)}`;
    throw change.error(`The base dictionary has nothing at this path${where}. Check the type, version and names.`);
  }
  const { name, description } = overlay;
  return { ...base, ...compact({ name, description }), transactionSets: sets };
}
