import type { EdiElement, SyntaxRule } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { wordsOf } from '../words.js';
import { badEntry } from './entries.js';
import { type Item, parseItems } from './items.js';

const RULE_KINDS: Record<string, SyntaxRule['kind']> = {
  P: 'paired',
  R: 'required',
  E: 'exclusion',
  C: 'conditional',
  L: 'listConditional',
  S: 'single',
  F: 'firstOnly',
};

/** The rule that a word such as `P0304` states. A letter alone is about the `group` that it ends. */
export function ruleOf(word: string, group: readonly number[] = []): SyntaxRule | undefined {
  const [, letter = '', digits] = /^([A-Z])((?:\d\d){2,})?$/.exec(word) ?? [];
  const kind = RULE_KINDS[letter];
  const positions = digits?.match(/../g)?.map(Number) ?? [...group];
  return kind && positions.length > 1 ? { kind, positions } : undefined;
}

/** A copy of the element with the marks of one use. */
export function marked(element: EdiElement, { usage, max, key, title, values, lengths }: Item): EdiElement {
  const result = { ...element };
  if (usage) result.usage = usage === 'optional' ? undefined : usage;
  if (max) result.max = max === 1 ? undefined : max;
  if (key) Object.assign(result, { property: key, name: wordsOf(key) });
  if (title) result.name = title;
  if (lengths) [result.minLength, result.maxLength] = lengths;
  if (values) result.codes = values.map((value) => element.meanings?.find((code) => code.value === value) ?? { value });
  return result;
}

/** Elements or components after a list such as `{02!=1/2 06..12- 01.2:code R0304}`. */
export function refine(
  elements: readonly EdiElement[] = [],
  rules: SyntaxRule[] | undefined,
  refinements: readonly Item[],
): Pick<EdiElement, 'components' | 'rules'> {
  let components = [...elements];
  for (const item of refinements) {
    const rule = ruleOf(item.id);
    if (rule) {
      rules = [...(rules ?? []), rule];
      continue;
    }
    const [, first, range, last, inner] = /^(\d+)(\.\.(\d*))?(?:\.(\d.*))?$/.exec(item.id) ?? [];
    const from = Number(first);
    const to = range ? Number(last || Infinity) : from;
    const isNamed = ({ position }: EdiElement): boolean => position >= from && position <= to;
    if (!first || (!range && !components.some(isNamed))) throw badEntry(`There is no position ${item.id} to refine.`);
    components = components.map((element) => {
      if (!isNamed(element)) return element;
      const nested = inner ? [{ ...item, id: inner }] : item.refinements && parseItems(item.refinements);
      const own = inner ? element : marked(element, item);
      return compact({ ...own, ...(Array.isArray(nested) && refine(element.components, element.rules, nested)) });
    });
  }
  return { components, rules };
}
