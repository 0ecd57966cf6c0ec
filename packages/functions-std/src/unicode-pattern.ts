/** A pattern that is compiled on its first use. A literal with `\p{L}` would cost every start half a millisecond. */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `${flags}u`));
}
