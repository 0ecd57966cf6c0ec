import { createHash } from 'node:crypto';

/** Random choices that depend on `key` alone, so that any one case can be run again. */
export function createRandom(key) {
  let state = createHash('sha256').update(key).digest().readUInt32LE() || 1;
  const below = (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const NUMBERS = [
  '0',
  '-1',
  '00',
  '1',
  '2',
  '99',
  '65536',
  '4294967296',
  '9'.repeat(30),
  '1e9',
  '0.5',
  '1,5',
  'NaN',
  '',
];
const NAMES = ['__proto__', 'constructor', 'toString', 'length', 'xmlns', 'xml:a', 'unbounded', 'true', '..', '*', ''];
const UNICODE = ['é', 'e\u0301', '😀', '\uFEFF', '\uFFFE', '\u2028', '\u0085', '\u00A0', 'İ', 'ß'];
const MARKUP = ['<!--', '-->', '<![CDATA[', ']]>', '<?', '&#0;', '&#xD800;', '&amp;', '\\u', '\\ud800', '\r\n', '-}'];
const MARKS = [...'\0\x01\x03\x0b\x1a\x1c\t\n\r !"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~\x80\xff', ...MARKUP];
const TOKENS = [...MARKS, ...UNICODE.map((text) => Buffer.from(text).toString('latin1'))];

/** A few bytes, a word, a number, a quoted value, a tag or a line. */
const SPANS = [/[^]{1,4}/g, /\w+/g, /\d+/g, /(?<==")[^"]*/g, /<[^<>]*>| [\w:]+="[^"]*"/g, /[^\n\r~]*[\n\r~]+/g];

function pickSpan(text, random, pattern = random.pick(SPANS)) {
  const match = random.pick([...text.matchAll(pattern)]);
  return match ? { start: match.index, text: match[0], pattern } : { start: 0, text: '', pattern };
}

/** Each gives the text that takes a span's place. */
const EDITS = [
  () => '',
  (span) => span.text + span.text,
  (span, random) => span.text.repeat(3 + random.below(40)),
  (span, random) => random.pick(TOKENS) + span.text,
  (span, random) => span.text + random.pick(TOKENS),
  (span, random) => random.pick(TOKENS),
  (span, random) => random.pick(NUMBERS),
  (span, random) => random.pick(NAMES),
  (span, random) => String.fromCharCode(random.below(256)) + span.text.slice(1),
  (span, random, whole) => pickSpan(whole, random, span.pattern).text,
  (span, random, whole) => pickSpan(whole, random, span.pattern).text + span.text,
];

const RESAVES = [
  (text, random) => text.slice(0, random.below(text.length)),
  (text, random) => text.replace(/\r?\n/g, random.pick(['\r\n', '\r', '', '\n\n'])),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').toString('latin1'),
  (text) => text + text,
];

/** A copy of `bytes` with one to four changes. */
export function mutate(bytes, random) {
  let text = Buffer.from(bytes).toString('latin1');
  for (let left = random.pick([1, 1, 1, 2, 2, 4]); left > 0; left--) {
    if (random.below(12) === 0) text = random.pick(RESAVES)(text, random);
    else {
      const span = pickSpan(text, random);
      const edited = random.pick(EDITS)(span, random, text);
      text = text.slice(0, span.start) + edited + text.slice(span.start + span.text.length);
    }
  }
  return Buffer.from(text, 'latin1');
}
