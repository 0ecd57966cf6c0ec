import { hl7EncodingOfAll } from '@transloom/syntax-edi/internal';
import { decodeJapanese } from '../input/segment-decoder.js';

const CHARACTER_SET_FIELD = 18;
const MOST_FIELDS = 64;

/** In these sets, the second byte of a character before MSH-18 may be that of the field separator. */
const movesFields = (encoding = ''): boolean => /^(?:big5|gb18030|shift_jis)$/.test(encoding);

/** The encoding that an undecoded header names. */
export function declaredEncoding(raw: string): string | undefined {
  const header = decodeJapanese(raw) ?? raw;
  const fields = header.split(header.charAt(3), MOST_FIELDS);
  if (fields.length < CHARACTER_SET_FIELD) return undefined;
  const encodingOf = (field = ''): string | undefined =>
    field === '' ? undefined : hl7EncodingOfAll(field.split(header.charAt(5), MOST_FIELDS));
  const named = encodingOf(fields[CHARACTER_SET_FIELD - 1]);
  if (named !== undefined || !/[\x80-\xff]/.test(header)) return named;
  return fields.slice(CHARACTER_SET_FIELD).map(encodingOf).find(movesFields);
}
