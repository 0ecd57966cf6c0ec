/** A name without its letter case, spaces and punctuation. */
export const loosely = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
