import type { IdocField } from '@transloom/dictionary-model';
import { type Location, quote } from '@transloom/stream-core';
import { unpadded } from '@transloom/syntax-idoc';
import { errors } from './errors.js';

/** A value, and where it came from. */
export interface Value {
  text: string;
  location: Location;
}

// eslint-disable-next-line no-control-regex -- These would end the record, or for some readers the file.
const ENDS_A_RECORD = /[\r\n\x00\x1a]/;

function fitted({ text, location }: Value, { name, length }: IdocField): string {
  const value = text.length > length ? unpadded(text) : text;
  const [control] = ENDS_A_RECORD.exec(value) ?? [];
  if (value.length <= length && !control) return value;
  const reason = control
    ? `A flat file cannot carry the ${quote(control)} in ${quote(value)}. Replace it, or use a segment for each line.`
    : `Expected at most ${length} characters, found ${value.length} in ${quote(value)}. Shorten the value.`;
  throw errors.error('IDOC_BAD_VALUE', reason, { ...location, field: name });
}

/** Puts values into their columns, up to the end of the last one. */
export function recordText(values: Iterable<readonly [IdocField, Value]>): string {
  let text = '';
  for (const [field, value] of [...values].sort(([one], [other]) => one.offset - other.offset)) {
    if (text.length > field.offset) {
      const reason = `${field.name} starts inside the value of the field before it. Mend their places in the definition.`;
      throw errors.error('IDOC_BAD_DEFINITION', reason, { ...value.location, field: field.name });
    }
    text = text.padEnd(field.offset) + fitted(value, field);
  }
  return text;
}
