import { badArgument } from '../arguments.js';
import { unicodePattern } from '../unicode-pattern.js';

const tagPattern = unicodePattern(String.raw`^<([\p{L}_][\p{L}\p{N}_.:-]*)>$`);
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;

function characterOf(reference: string): string | undefined {
  const [, hex, digits] = /^#(?:x([\da-f]+)|(\d+))$/i.exec(reference) ?? [];
  const code = hex === undefined ? Number(digits) : parseInt(hex, 16);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : ENTITIES.get(reference);
}

function unescaped(content: string): string {
  return content.replace(/&([#\w]*)(;?)/g, (_, reference: string, end: string) => {
    const character = end === '' ? undefined : characterOf(reference);
    if (character === undefined) throw badArgument('a list item with only the standard XML entities', content);
    return character;
  });
}

/**
 * The text of an item of `<list><tag>a</tag><tag>b</tag></list>`, where the delimiter is `<tag>`. It gives nothing when
 * the delimiter is no tag, or the text closes no such element, as with `a<br>b`.
 */
export function xmlListItem(text: string, skipped: number, delimiter: string): string | undefined {
  const name = tagPattern().exec(delimiter)?.[1];
  const endTag = `</${name}>`;
  if (name === undefined || !(text.includes(endTag) || text.includes(`<${name}/>`))) return undefined;
  // Either could hide a tag, and then the items would be miscounted.
  if (text.includes('<!')) throw badArgument('a list without comments, CDATA or a DOCTYPE', text);
  const startTags = new RegExp(
    String.raw`<${name.replaceAll('.', '\\.')}(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>`,
    'g',
  );
  let left = skipped;
  for (const { 0: startTag, index } of text.matchAll(startTags)) {
    const start = index + startTag.length;
    const isEmpty = startTag.endsWith('/>');
    const end = isEmpty ? start : text.indexOf('<', start);
    if (!isEmpty && !text.startsWith(endTag, end)) throw badArgument(`only text inside each ${delimiter}`, text);
    if (left-- === 0) return unescaped(text.slice(start, end));
  }
  return '';
}
