import type { Dictionary, EdiOverlay } from '@transloom/dictionary-model';
import { writeDictionaryFile } from './file-form/dictionary-file.js';
import { fixedWidthToXml } from './fixed-width/index.js';

/** The text of a dictionary's file, to be stored as UTF-8. Fixed width and CDF keep their own two forms. */
export function saveDictionary(dictionary: Dictionary | EdiOverlay): string {
  return dictionary.format === 'fixedwidth' ? fixedWidthToXml(dictionary) : writeDictionaryFile(dictionary);
}
