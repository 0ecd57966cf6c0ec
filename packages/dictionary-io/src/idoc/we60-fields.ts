import type { Code, IdocField } from '@transloom/dictionary-model';
import type { Diagnostic } from '@transloom/stream-core';
import { errors } from './errors.js';
import { type Block, blocksOf, type Entry, malformed, numberOf, valueOf } from './we60-blocks.js';

/** The column of a field's first character, from 1. Older exports count bytes. */
export const firstColumnOf = (entries: readonly Entry[]): number | undefined =>
  numberOf(entries, 'CHARACTER_FIRST', 'BYTE_FIRST');

/** The lines of each field. A field has no end keyword: the next NAME closes it. */
export function fieldEntriesOf(owner: Block): [Entry, ...Entry[]][] {
  const fields: [Entry, ...Entry[]][] = [];
  for (const entry of blocksOf(owner, 'FIELDS').flatMap(({ entries }) => entries)) {
    if (entry.keyword === 'NAME') fields.push([entry]);
    else fields.at(-1)?.push(entry);
  }
  return fields;
}

function codesOf(entries: readonly Entry[]): Code[] {
  return entries.flatMap(({ keyword, value }, index) => {
    if (keyword !== 'VALUE') return [];
    const description = valueOf(entries.slice(index + 1, index + 2), 'VALUE_TEXT');
    return { value: value.replace(/^'([^']*)'$/, '$1').trim(), ...(description && { description }) };
  });
}

/** The fields of a segment or record, with offsets that count from `startColumn`. */
export function fieldsOf(owner: Block, startColumn: number, warn: (warning: Diagnostic) => void): IdocField[] {
  let end = 0;
  return fieldEntriesOf(owner).map((entries) => {
    const [{ value: name, location }] = entries;
    const first = firstColumnOf(entries) ?? startColumn + end;
    const last = numberOf(entries, 'CHARACTER_LAST', 'BYTE_LAST');
    const stated = numberOf(entries, 'LENGTH');
    const length = last === undefined ? (stated ?? 0) : last - first + 1;
    const offset = first - startColumn;
    if (!/^\S+$/.test(name)) throw malformed('Expected the name of a field after NAME.', location);
    if (length < 1)
      throw malformed(`The field ${name} has no length. Give it LENGTH, or both its positions.`, location);
    if (offset < end) {
      throw malformed(`Expected ${name} to start at ${startColumn + end} or later, found ${first}.`, location);
    }
    if (stated !== undefined && stated !== length) {
      const reason = `${name} has LENGTH ${stated}, but its positions span ${length}. The positions are used.`;
      warn(errors.diagnostic('WE60_LENGTH_DIFFERS', reason, location));
    }
    end = offset + length;
    const description = valueOf(entries, 'TEXT');
    const codes = codesOf(entries);
    return { name, ...(description && { description }), offset, length, ...(codes.length > 0 && { codes }) };
  });
}
