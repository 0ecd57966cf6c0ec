const COLON = 58;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

// Each tag is one string, whose hash is worked out once.
const tags = new Array<string | undefined>(10 << 9);

/** The tag, if a line opens with a complete one: `:20:`, `:32A:`, or the `:NS:` of bank statements. */
export function tagOfLine(line: string): string | undefined {
  if (line.charCodeAt(0) !== COLON) return undefined;
  if (!isDigit(line.charCodeAt(1)) || !isDigit(line.charCodeAt(2))) return line.startsWith(':NS:') ? 'NS' : undefined;
  const next = line.charCodeAt(3);
  const hasLetter = next >= 65 && next <= 90;
  if (line.charCodeAt(hasLetter ? 4 : 3) !== COLON) return undefined;
  const key = ((line.charCodeAt(1) & 15) << 9) | ((line.charCodeAt(2) & 15) << 5) | (hasLetter ? next & 31 : 0);
  return (tags[key] ??= line.slice(1, hasLetter ? 4 : 3));
}

/** Whether a line is one that ends a statement without blocks. ING writes `-XXX`. */
export function isEndLine(line: string): boolean {
  return /^(?:-|-\}|-XXX|-?\$)\s*$/.test(line);
}

/** Whether a text can name a sequence in fields 16R and 16S. */
export function isSequenceName(text: string): boolean {
  return /^\w{1,35}$/.test(text);
}

/** Whether a block 1 is that of a service message, such as a logout, which may have no other block. */
export const isServiceHeader = (block1: string): boolean => /^[AFL](?!01)\d\d/.test(block1);

/** Whether a statement is under way once it has this field, so that a field 20 would start the next. */
export const startsStatement = (tag: string): boolean => tag === '20' || tag === '25' || tag.startsWith('6');

/** In these fields, a line may be text that elsewhere opens a field or ends the message. */
export const isNarrative = (tag = ''): boolean => tag === '61' || tag === '86' || tag === 'NS';
