import type { Dictionary } from '@transloom/dictionary-model';
import { recogniseForeignFile } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { headOf } from '../kinds.js';
import { type DictionaryInput, type DictionaryOptions, sourceOf } from '../input.js';
import { parseXml } from '../xml/parse.js';
import { inferXml } from './xml.js';

/**
 * A dictionary that fits sample files: X12, EDIFACT and HL7, or else XML. It is a start for editing, since samples show
 * only part of a layout. It holds none of their values.
 */
export async function inferDictionary(
  samples: readonly DictionaryInput[],
  options: DictionaryOptions = {},
): Promise<Dictionary> {
  const sources = samples.map((sample) => sourceOf(sample, options));
  const isXml = sources.map(({ bytes }) => headOf(bytes).trimStart().startsWith('<'));
  if (isXml.length > 0 && isXml.every(Boolean)) return inferXml(sources.map(parseXml));
  const { detectEdiStandard } = await import('@transloom/reader-edi');
  const other = sources.find(({ bytes }) => !detectEdiStandard(headOf(bytes)));
  if (other) {
    const reason =
      recogniseForeignFile(Buffer.from(other.bytes))?.reason ??
      'Expected samples that are all X12, EDIFACT or HL7, or all XML. This one is not.';
    throw errors.error('DICTIONARY_NO_SAMPLE', reason, { file: other.file });
  }
  const dictionary = (await import('./edi.js')).inferEdi(sources);
  if (dictionary.transactionSets.length > 0) return dictionary;
  throw errors.error('DICTIONARY_NO_SAMPLE', 'Expected a transaction or message in the samples, found none.');
}
