import { errors } from './errors.js';
import type { DictionaryFormat, DictionaryOf } from './types/dictionary.js';

const TITLES: ReadonlyMap<unknown, string> = new Map<DictionaryFormat, string>([
  ['edi', 'X12, EDIFACT or HL7'],
  ['swift', 'SWIFT'],
  ['idoc', 'IDoc'],
  ['fixedwidth', 'fixed width or CDF'],
  ['xml', 'XML'],
]);

/** The value as a dictionary of that format. Anything else is an error that says what it is. */
export function expectDictionary<Format extends DictionaryFormat>(
  value: unknown,
  format: Format,
): DictionaryOf<Format> {
  const found = typeof value === 'object' && value !== null && 'format' in value ? value.format : undefined;
  if (found === format) return value as DictionaryOf<Format>;
  const title = TITLES.get(found);
  const advice = title
    ? `one for ${title}.`
    : 'something else. Load the file with loadDictionary from @transloom/dictionary-io, and pass its result.';
  throw errors.error(
    'DICTIONARY_WRONG_FORMAT',
    `Expected a dictionary for ${TITLES.get(format) ?? format}, found ${advice}`,
  );
}
