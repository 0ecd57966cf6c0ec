import { type EdiDictionary, type EdiElement, nodeName } from '@transloom/dictionary-model';
import { type EdiPart, EdiResolver, namedParts } from '@transloom/dictionary-model/internal';
import { groupBy } from '@transloom/stream-core/internal';
import type { XmlOutput } from '../xml/serialize.js';

/** What the dictionary says of the nodes at one place in the tree, beyond their structure. */
export class EdiFacts {
  private constructor(
    /** Whatever may stand directly in this place's nodes, by name. */
    private readonly inner: () => ReadonlyMap<string, EdiPart[]>,
    private readonly items: readonly EdiPart[] = [],
  ) {}

  /** The facts for the root. They hold for every envelope node below it too. */
  static of(dictionary: EdiDictionary): EdiFacts {
    const standard = (dictionary.transactionSets[0] ?? dictionary.headers?.[0])?.standard ?? 'x12';
    const sets = dictionary.transactionSets.filter((set) => set.standard === standard);
    const headers = (dictionary.headers ?? []).filter((header) => header.standard === standard);
    const resolver = new EdiResolver(dictionary);
    const nodes = [
      ...sets.flatMap((set) => resolver.transactionSet(set).children),
      ...headers.flatMap((header) => resolver.header(header).segments),
    ];
    const byName = groupByName(nodes.map((node) => [nodeName(node), node]));
    return new EdiFacts(() => byName);
  }

  /** A composite's sender may drop its separators, which leaves plain text. */
  get isComposite(): boolean {
    return this.elements.length > 0;
  }

  /** A binary value carries an attribute. */
  get isBinary(): boolean {
    return this.elements.some(({ type }) => type === 'B');
  }

  private get elements(): EdiElement[] {
    return this.items.filter((item) => 'position' in item);
  }

  child(name: string): EdiFacts {
    const items = this.inner().get(name);
    if (!items) return this.items.length === 0 ? this : new EdiFacts(() => new Map(), this.items);
    let inner: Map<string, EdiPart[]> | undefined;
    return new EdiFacts(() => (inner ??= groupByName(items.flatMap((item) => namedParts(item, name)))), items);
  }

  /** The bounds that hold for every layout of this value. A number's length leaves out its sign, so it has none. */
  facets(): XmlOutput[] {
    const { elements } = this;
    if (elements.length === 0) return [];
    if (elements.every(({ codes }) => codes?.length)) {
      const values = new Set(elements.flatMap(({ codes = [] }) => codes.map(({ value }) => value)));
      return [...values].map((value) => ({ name: 'xs:enumeration', attributes: { value } }));
    }
    const longest = elements.reduce(
      (most, { type, maxLength = Infinity }) => Math.max(most, type === 'N' || type === 'R' ? Infinity : maxLength),
      0,
    );
    return longest < Infinity ? [{ name: 'xs:maxLength', attributes: { value: longest } }] : [];
  }
}

function groupByName(parts: readonly [string, EdiPart][]): Map<string, EdiPart[]> {
  const groups = groupBy(parts, ([name]) => name);
  return new Map([...groups].map(([name, same]) => [name, [...new Set(same.map(([, part]) => part))]]));
}
