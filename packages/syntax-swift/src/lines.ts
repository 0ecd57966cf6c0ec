const COLON = 58;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** The tag, if a line opens with a complete one: `:20:`, `:32A:`, or the `:NS:` of bank statements. */
export function tagOfLine(line: string): string | undefined {
  if (line.charCodeAt(0) !== COLON) return undefined;
  if (!isDigit(line.charCodeAt(1)) || !isDigit(line.charCodeAt(2))) return line.startsWith(':NS:') ? 'NS' : undefined;
  const next = line.charCodeAt(3);
  if (next === COLON) return line.slice(1, 3);
  return next >= 65 && next <= 90 && line.charCodeAt(4) === COLON ? line.slice(1, 4) : undefined;
}

/** Whether a line is one that ends a statement without blocks. ING writes `-XXX`. */
export function isEndLine(line: string): boolean {
  return /^(?:-|-\}|-XXX|-?\$)\s*$/.test(line);
}

/** Whether a text can name a sequence in fields 16R and 16S. */
export function isSequenceName(text: string): boolean {
  return /^\w{1,35}$/.test(text);
}
