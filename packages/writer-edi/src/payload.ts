import { type Charset, quote } from '@transloom/stream-core';
import { partName, sameNumber } from '@transloom/syntax-edi';
import type { Draft } from './draft.js';
import { errors } from './errors.js';

/** The bytes of a BIN's or BDS's payload. Its length is filled in, and must be right if it is given. */
export function payloadBytes(draft: Draft, position: number, charset: Charset): Buffer {
  const name = partName(draft.tag, position);
  const fail = (reason: string): Error => errors.error('EDI_PAYLOAD_MISMATCH', reason, draft.locate(position));
  const [field = [], ...after] = draft.fields().slice(position - 1);
  if (field.length > 1 || typeof field[0] === 'object' || after.some(({ length }) => length > 0)) {
    throw fail(`${name} must be one plain value, and the last of its segment.`);
  }
  const text = draft.value(position);
  const bytes = draft.base64 ? Buffer.from(text, 'base64') : charset.encode(text);
  if (!bytes) throw fail(`${charset.name.toUpperCase()} cannot carry ${name}. Set the option "encoding".`);
  if (draft.base64 && bytes.toString('base64') !== text.replace(/\s+/g, '')) throw fail(`${name} is not valid base64.`);
  draft.fill(position - 1, String(bytes.length));
  const stated = draft.value(position - 1);
  if (sameNumber(stated, String(bytes.length))) return bytes;
  throw fail(
    `${name} has ${bytes.length} bytes, but its stated length is ${quote(stated)}. Leave that out to have it counted.`,
  );
}
