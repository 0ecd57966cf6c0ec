/** An element of a well-formed XML text, in the pieces that its text is made of. */
export interface Piece {
  name: string;
  /** The spaces and comments before it. */
  before: string;
  startTag: string;
  children: Piece[];
  /** What stands between its last child and its end tag: its text, if it has no children. */
  rest: string;
  /** Empty for `<Name/>`. */
  endTag: string;
}

const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(\/?)([^\s/>]+)(?:"[^"]*"|'[^']*'|[^"'>])*>/g;
const ATTRIBUTE = /(\s+)([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')/g;

/** The whole text as a piece without a name, whose only child is the root. */
export function cutUp(text: string): Piece {
  const piece = (name = '', before = '', startTag = ''): Piece => ({
    name,
    before,
    startTag,
    children: [],
    rest: '',
    endTag: '',
  });
  const whole = piece();
  const open = [whole];
  let done = 0;
  for (const { 0: tag, 1: slash, 2: name, index } of text.matchAll(MARKUP)) {
    if (name === undefined) continue;
    const between = text.slice(done, index);
    done = index + tag.length;
    if (slash) Object.assign(open.pop() ?? {}, { rest: between, endTag: tag });
    else {
      const child = piece(name, between, tag);
      open.at(-1)?.children.push(child);
      if (!tag.endsWith('/>')) open.push(child);
    }
  }
  return { ...whole, rest: text.slice(done) };
}

export function textOf({ before, startTag, children, rest, endTag }: Piece): string {
  return before + startTag + children.map(textOf).join('') + rest + endTag;
}

/** The values of a start tag's attributes, with their quotes. */
export function attributesOf(startTag: string): Map<string, string> {
  return new Map([...startTag.matchAll(ATTRIBUTE)].map(([, , name = '', , value = '']) => [name, value]));
}

/** A start tag in which only the attributes that differ between two others are changed. */
export function patchTag(own: string, before: string, after: string): string {
  const [had, old, wanted] = [attributesOf(own), attributesOf(before), attributesOf(after)];
  const kept = own.replace(ATTRIBUTE, (whole, space: string, name: string, equals: string) => {
    const value = wanted.get(name);
    return value === old.get(name) ? whole : value === undefined ? '' : space + name + equals + value;
  });
  const added = [...wanted].filter(([name, value]) => !had.has(name) && value !== old.get(name));
  return kept.replace(/\s*\/?>$/, (end) => added.map(([name, value]) => ` ${name}=${value}`).join('') + end);
}
