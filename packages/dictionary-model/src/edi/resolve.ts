import { didYouMean, quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type {
  CodeList,
  EdiDictionary,
  EdiElement,
  EdiHeader,
  EdiLoop,
  EdiNode,
  EdiSegment,
  Reusable,
  TransactionSet,
} from '../types/edi.js';

const LONGEST_CHAIN = 200;
const MOST_LEVELS = 100;

/** The definitions of one kind. Each is resolved once, and its users share the result. */
class Definitions<Item extends object> {
  private readonly byKey: Map<string, Item & { key: string }>;
  private readonly resolved = new Map<string, Item>();
  private readonly underWay = new Set<string>();

  constructor(
    private readonly what: string,
    items: readonly (Item & { key: string })[] = [],
    private readonly resolve: (item: Item) => Item = (item) => item,
  ) {
    this.byKey = new Map(items.map((item) => [item.key, item]));
  }

  get(key: string): Item {
    const known = this.resolved.get(key);
    if (known) return known;
    const item = this.byKey.get(key);
    if (!item) throw this.error(key, `is not defined.${didYouMean(key, this.byKey.keys())}`);
    if (this.underWay.has(key)) throw this.error(key, 'is defined through itself.');
    if (this.underWay.size > LONGEST_CHAIN) throw this.error(key, `ends a chain of over ${LONGEST_CHAIN} references.`);
    this.underWay.add(key);
    try {
      const result: Item & { key?: string } = { ...this.resolve(item) };
      delete result.key;
      this.resolved.set(key, result);
      return result;
    } finally {
      this.underWay.delete(key);
    }
  }

  /** The item over the definition that it names. */
  under<User extends Item & Reusable>(item: User): User {
    if (item.ref === undefined) return { ...item };
    const own = Object.entries(item).filter(([name, value]) => name !== 'ref' && value !== undefined);
    return { ...this.get(item.ref), ...Object.fromEntries(own) } as User;
  }

  private error(key: string, what: string): Error {
    return errors.error('DICTIONARY_INVALID', `The ${this.what} ${quote(key)} ${what}`);
  }
}

type ElementBody = Omit<EdiElement, 'position'>;

/** Follows the `ref` and `codeList` keys of one dictionary. It never changes the dictionary. */
export class EdiResolver {
  private readonly loops: Definitions<EdiLoop>;
  private readonly segments: Definitions<EdiSegment>;
  private readonly elements: Definitions<ElementBody>;
  private readonly codeLists: Definitions<CodeList>;

  private level = 0;

  constructor({ definitions = {} }: EdiDictionary) {
    this.loops = new Definitions<EdiLoop>('loop', definitions.loops, (loop) => this.loop(loop));
    this.segments = new Definitions<EdiSegment>('segment', definitions.segments, (segment) => this.segment(segment));
    this.elements = new Definitions<ElementBody>('element', definitions.elements, (element) => this.element(element));
    this.codeLists = new Definitions('code list', definitions.codeLists);
  }

  transactionSet(set: TransactionSet): TransactionSet {
    return { ...set, children: set.children.map((child) => this.node(child)) };
  }

  header(header: EdiHeader): EdiHeader {
    return { ...header, segments: header.segments.map((segment) => this.segment(segment)) };
  }

  node(node: EdiNode): EdiNode {
    return node.kind === 'loop' ? this.loop(node) : this.segment(node);
  }

  element<Element extends ElementBody>(element: Element): Element {
    const result = this.elements.under(element);
    if (element.components) result.components = this.inner(element.components, (component) => this.element(component));
    if (element.codeList !== undefined) {
      const { codes } = this.codeLists.get(element.codeList);
      result.codes = element.codes?.length ? [...element.codes, ...codes] : codes;
      delete result.codeList;
    }
    return result;
  }

  private inner<Item>(items: readonly Item[], resolve: (item: Item) => Item): Item[] {
    try {
      if (++this.level <= MOST_LEVELS) return items.map(resolve);
      throw errors.error('DICTIONARY_INVALID', `This layout is past the limit of ${MOST_LEVELS} levels.`);
    } finally {
      this.level--;
    }
  }

  private loop(loop: EdiLoop): EdiLoop {
    const result = this.loops.under(loop);
    if (loop.children) result.children = this.inner(loop.children, (child) => this.node(child));
    return result;
  }

  private segment(segment: EdiSegment): EdiSegment {
    if (segment.ref === undefined && !segment.elements) return segment;
    const result = this.segments.under(segment);
    if (segment.elements) result.elements = segment.elements.map((element) => this.element(element));
    return result;
  }
}

/** A transaction set with every `ref` and `codeList` followed. Items from one definition share their parts. */
export function resolveTransactionSet(dictionary: EdiDictionary, set: TransactionSet): TransactionSet {
  return new EdiResolver(dictionary).transactionSet(set);
}
