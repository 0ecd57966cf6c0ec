import type { Code, EdiElement, EdiType, SyntaxRule } from '@transloom/dictionary-model';
import { lazily } from '@transloom/dictionary-model/internal';
import { compact } from '@transloom/stream-core/internal';
import { pluralOf, wordsOf } from '../words.js';
import { badEntry, type Entries, headAndBody, within } from './entries.js';
import { type Item, parseItems, repeats } from './items.js';
import { marked, refine, ruleOf } from './refine.js';

type Format = 'type' | 'decimals' | 'numeric' | 'minLength' | 'maxLength' | 'pattern';
type Value = Pick<EdiElement, Format | 'meanings' | 'components' | 'rules' | 'open'>;

/** An element, a composite or a segment, apart from any use of it. A segment's elements are its `components`. */
export interface Definition {
  key: string;
  plural: string;
  /** Its uses are arrays under the plural key, even where only one is allowed. */
  isList: boolean;
  title?: string;
  /** It ends in `...`. */
  isOpen: boolean;
  /** It is parsed when it is first read. */
  value: Value;
}

const HEAD = /^\s*([a-z]\w*)(?:\/(\w+))?(\*?)([^"]*)(?:"([^"]*)")?([^"]*)$/;
const MEANING = /^([^\s:]+)(?::(\w+))?\s*(.*)$/;
const EDIFACT_TYPES: Record<string, EdiType> = { a: 'A', n: 'R', an: 'AN' };

/** The type of an EDIFACT format. A type before the format says what the value is meant as. */
function edifactType(letters: string, meant: EdiType | undefined): Value {
  if (meant === undefined) return { type: EDIFACT_TYPES[letters] };
  if (meant === 'R' && letters === 'an') return { type: 'AN', numeric: true };
  const isText = meant === 'AN' || meant === 'ID';
  return { type: meant, pattern: isText && letters === 'n' ? '^[0-9]+$' : undefined };
}

/** Reads `ID 2/3`, `N2 1/15`, `n..15` or `ID an3`. */
function formatOf(text: string): Value {
  const value: Value = {};
  let meant: EdiType | undefined;
  for (const word of text.match(/\S+/g) ?? []) {
    const [, letters, upTo, length] = /^(an|a|n)(\.\.)?(\d+)$/.exec(word) ?? [];
    const [, least, most] = /^(\d+)\/(\d+)$/.exec(word) ?? [];
    if (letters) {
      Object.assign(value, edifactType(letters, meant));
      Object.assign(value, { minLength: upTo ? undefined : Number(length), maxLength: Number(length) });
    } else if (least) Object.assign(value, { minLength: Number(least), maxLength: Number(most) });
    else if (/^N\d$/.test(word)) Object.assign(value, { type: 'N', decimals: Number(word[1]) });
    else if (/^(AN|A|ID|R|DT|TM|B)$/.test(word))
      Object.assign(value, { type: (meant = word as EdiType), decimals: undefined });
    else throw badEntry(`Expected a type or lengths, found '${word}'.`);
  }
  if (!value.type) throw badEntry('Expected a type.');
  return compact(value);
}

function meaningsOf(text: string): Code[] {
  return (text.match(/[^;\s][^;\n]*/g) ?? []).map((written) => {
    const [, value = '', property, words] = MEANING.exec(written.trim()) ?? [];
    if (!words && !property) throw badEntry(`Expected a key or words for the code '${written}'.`);
    return compact({ value, description: words || wordsOf(property ?? ''), property });
  });
}

/** The elements, composites and segments of one edition. Each is parsed when it is first used. */
export class Definitions {
  private readonly parsed = new Map<string, Definition>();
  private readonly tags: ReadonlySet<string>;

  constructor(
    private readonly entries: Entries,
    tags: readonly string[],
  ) {
    this.tags = new Set(tags);
  }

  get(section: 'elements' | 'composites' | 'segments', id: string): Definition {
    const known = this.parsed.get(`${section} ${id}`);
    if (known) return known;
    const text = this.entries.find(section, id);
    if (text === undefined) throw badEntry(`${id} is not among the ${section}.`);
    const definition = within(id, (): Definition => {
      const [head, body] = headAndBody(this.entries.expand(text, this.tags));
      const [, key, plural, star, before = '', title, after = ''] = HEAD.exec(head) ?? [];
      if (key === undefined) throw badEntry('Expected a key in camelCase after the id.');
      const rest = `${before} ${after}`;
      const named = {
        key,
        plural: plural ?? pluralOf(key),
        isList: star === '*',
        title,
        isOpen: /(^|\s)\.{3}/.test(rest + body),
      };
      return lazily(named, 'value', () =>
        within(id, () => (section === 'elements' ? this.simple(id, rest, body) : this.list(`${rest} ${body}`))),
      );
    });
    this.parsed.set(`${section} ${id}`, definition);
    return definition;
  }

  private simple(id: string, format: string, body: string): Value {
    const more = (this.entries.of('meanings').get(id) ?? []).map(({ text }) => this.entries.expand(text, this.tags));
    const meanings = meaningsOf([body, ...more].join('\n'));
    return { ...formatOf(format), ...(meanings.length > 0 && { meanings }) };
  }

  private list(body: string): Value {
    const components: EdiElement[] = [];
    const rules: SyntaxRule[] = [];
    let position = 0;
    let open = false;
    for (const item of parseItems(body)) {
      for (let round = 1; round <= (item.times ?? 1); round++) {
        const positions: number[] = [];
        for (const member of item.children ?? [item]) {
          const rule = ruleOf(member.id, positions);
          if (rule) rules.push(rule);
          else if (member.id === '...') open = true;
          else if (member.id === '_') position++;
          else {
            positions.push(++position);
            components.push(this.use(member, position, round));
          }
        }
      }
    }
    return { components, ...(rules.length > 0 && { rules }), ...(open && { open }) };
  }

  /** In the later rounds of `^`, an element is optional and its key has the round's number. */
  private use(item: Item, position: number, round: number): EdiElement {
    const { id } = item;
    const { key, plural, isList, title, value } = this.get(
      this.entries.of('composites').has(id) ? 'composites' : 'elements',
      id,
    );
    const list = (isList && !repeats(item)) || undefined;
    const property = isList || repeats(item) ? plural : key;
    const own = {
      position,
      id: id.replace(/(?<=\d)[A-Z]$/, ''),
      name: title ?? wordsOf(key),
      property,
      list,
      ...value,
    };
    const element = marked(own, item);
    if (item.refinements)
      Object.assign(element, refine(element.components, element.rules, parseItems(item.refinements)));
    if (round === 1) return compact(element);
    const numbered = { name: `${element.name ?? ''} ${round}`, property: `${element.property ?? ''}${round}` };
    return compact({ ...element, ...numbered, usage: undefined });
  }
}
