/** `Unit price` for `unitPrice`. */
export function wordsOf(key: string): string {
  const words = key.replace(/[A-Z]|\d+/g, (start) => ` ${start.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The regular English plural. A key that ends in a single `s`, such as `totals`, is plural already. */
export function pluralOf(key: string): string {
  if (/(ss|us|x|ch|sh)$/.test(key)) return `${key}es`;
  if (key.endsWith('s')) return key;
  return /[^aeou]y$/.test(key) ? `${key.slice(0, -1)}ies` : `${key}s`;
}
