import { limitError, type Limits } from '@transloom/stream-core';

/** The entities that need no declaration. */
export const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ALLOWED_CHARACTER = /[\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const LAST_CODE_POINT = 0x10ffff;

/** The character of a reference such as `amp`, `#38` or `#x26`, if it is one and XML allows it. */
export function characterOf(reference: string): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(reference)) return PREDEFINED.get(reference);
  const code = Number(reference.replace('#', '0'));
  const character = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : '';
  return ALLOWED_CHARACTER.test(character) ? character : undefined;
}

/** The reason of the error for entities that nest too deep. */
export function nestedTooDeep(limits: Limits): string {
  return limitError(limits, 'entityDepth', 'The nesting of entities').reason;
}
