import type { CodeList, EdiElement, EdiType, Occurrence, SyntaxRule } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { badFile } from '../file-form/read.js';
import { type DictionarySource, relatedSource } from '../source.js';
import { childNamed, childrenNamed, parseXml, type XmlNode } from '../xml/parse.js';
import { countAt, maxAt, unlessEmpty, warnPartial } from './shared.js';

const USAGES = new Map<string | undefined, Occurrence['usage']>([
  ['R', 'required'],
  ['S', undefined],
  ['N', 'forbidden'],
  [undefined, undefined],
]);

const RULES = new Map<string | undefined, SyntaxRule['kind']>([
  ['P', 'paired'],
  ['R', 'required'],
  ['E', 'exclusion'],
  ['C', 'conditional'],
  ['L', 'listConditional'],
]);

const PLAIN_TYPES: readonly EdiType[] = ['AN', 'ID', 'R', 'DT', 'TM', 'B'];

/** A map gives each property as an attribute or as a child element. This view has them all as attributes. */
export function withProperties(node: XmlNode): XmlNode {
  const attributes = new Map(node.attributes);
  for (const { name, text, children } of node.children) {
    if (children.length === 0 && text.trim() !== '') attributes.set(name, text.trim().replace(/\s+/g, ' '));
  }
  return { ...node, attributes };
}

/** The usage of a node from `withProperties`. */
export function usageOf(node: XmlNode): Occurrence['usage'] {
  const letter = node.attributes.get('usage');
  if (!USAGES.has(letter)) throw badFile(node, `Expected the usage R, S or N, found ${quote(letter ?? '')}.`);
  return USAGES.get(letter);
}

/** Reads the elements of a map, with the types and code lists from the two files beside it. */
export class Pyx12Elements {
  private readonly types: Map<string | undefined, XmlNode>;
  private codeSets: XmlNode[] | undefined;
  private readonly used = new Map<string, CodeList | undefined>();

  constructor(private readonly source: DictionarySource) {
    const types = childrenNamed(this.beside('dataele.xml', 'types and lengths'), 'data_ele');
    this.types = new Map(types.map((node) => [node.attributes.get('ele_num'), node]));
  }

  /** The outside code lists that the elements so far have named. */
  get codeLists(): CodeList[] {
    return [...this.used.values()].filter((list) => list !== undefined);
  }

  /** The elements of a segment, or the components of a composite. */
  elementsOf(parent: XmlNode): EdiElement[] | undefined {
    const nodes = parent.children.filter(({ name }) => name === 'element' || name === 'composite');
    const elements = nodes.map((node, index) => this.element(withProperties(node), index + 1));
    // A few maps number two elements alike, and pyx12 itself goes by their order.
    const rises = elements.every(({ position }, index) => position > (elements[index - 1]?.position ?? 0));
    return unlessEmpty(rises ? elements : elements.map((element, index) => ({ ...element, position: index + 1 })));
  }

  /** The syntax rules of a segment or composite, such as `P0304`. */
  rulesOf(parent: XmlNode): SyntaxRule[] | undefined {
    const rules = childrenNamed(parent, 'syntax').flatMap((node) => {
      const [, letter, digits = ''] = /^([A-Z])((?:\d\d)+)$/.exec(node.text.trim()) ?? [];
      const kind = RULES.get(letter);
      if (kind) return [{ kind, positions: (digits.match(/../g) ?? []).map(Number) }];
      warnPartial(this.source, `${quote(node.text.trim())} is no syntax rule, so it is left out.`, node);
      return [];
    });
    return unlessEmpty(rules);
  }

  private beside(name: string, what: string): XmlNode | undefined {
    const found = relatedSource(this.source, name);
    if (!found) warnPartial(this.source, `There is no ${name} beside this map, so its ${what} are left out.`);
    return found && parseXml(found);
  }

  private element(node: XmlNode, fallbackPosition: number): EdiElement {
    const id = node.attributes.get('data_ele');
    const valid = childNamed(node, 'valid_codes');
    const external = valid?.attributes.get('external');
    const codeList = external === undefined ? undefined : this.codeList(external, node);
    const codes = childrenNamed(valid, 'code').map(({ text }) => ({ value: text.trim() }));
    return compact({
      position: countAt(node, 'seq') ?? fallbackPosition,
      id,
      name: node.attributes.get('name'),
      usage: usageOf(node),
      max: maxAt(node, 'repeat'),
      ...(node.name === 'element' && this.valueOf(id)),
      pattern: node.attributes.get('regex'),
      // Part of a list would reject the rest of it.
      codes: external === codeList ? unlessEmpty(codes) : undefined,
      codeList,
      components: this.elementsOf(node),
      rules: this.rulesOf(node),
    });
  }

  private valueOf(id: string | undefined): Partial<EdiElement> {
    const node = this.types.get(id);
    if (!node) return {};
    const written = node.attributes.get('data_type') ?? '';
    const isInteger = /^N\d?$/.test(written);
    return {
      type: isInteger ? 'N' : PLAIN_TYPES.find((type) => type === written),
      decimals: (isInteger && Number(written.slice(1))) || undefined,
      minLength: countAt(node, 'min_len'),
      maxLength: countAt(node, 'max_len'),
    };
  }

  private codeList(key: string, user: XmlNode): string | undefined {
    if (!this.used.has(key)) {
      this.codeSets ??= childrenNamed(this.beside('codes.xml', 'outside code lists'), 'codeset').map(withProperties);
      const set = this.codeSets.find(({ attributes }) => attributes.get('id') === key);
      if (!set && this.codeSets.length > 0) {
        warnPartial(this.source, `codes.xml has no list ${quote(key)}, so any value is allowed here.`, user);
      }
      const values = childrenNamed(set, 'version').flatMap((version) => childrenNamed(version, 'code'));
      const codes = [...new Set(values.map(({ text }) => text.trim()))].map((value) => ({ value }));
      this.used.set(key, set && compact({ key, name: set.attributes.get('name'), codes }));
    }
    return this.used.get(key)?.key;
  }
}
