import type { TextInputOptions } from '@transloom/stream-core';

const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']/;

/** Finds the encoding that an XML declaration names. */
export const declaredEncoding: NonNullable<TextInputOptions['declared']> = {
  length: 128,
  find(head) {
    const name = DECLARATION.exec(head.toString('latin1'))?.[1];
    // A declaration that reads as single bytes is not in UTF-16, whatever it says. .NET programs often write that.
    return name !== undefined && /^(?:utf-?(?:16|32)|ucs|unicode)/i.test(name) ? undefined : name;
  },
};

/** Decoded XML with spaces in place of its declaration, whose encoding no longer holds. Lines keep their numbers. */
export function withoutDeclaration(text: string): string {
  return text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/\S/g, ' '));
}
