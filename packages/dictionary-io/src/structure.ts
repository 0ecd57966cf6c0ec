import { type Dictionary, ediDictionaryStructure, xmlDictionaryStructure } from '@transloom/dictionary-model';
import type { Structure } from '@transloom/stream-core';

/** What the tree of a document that follows the dictionary can hold, from its root. */
export async function dictionaryStructure(dictionary: Dictionary): Promise<Structure> {
  switch (dictionary.format) {
    case 'edi':
      return ediDictionaryStructure(dictionary);
    case 'xml':
      return xmlDictionaryStructure(dictionary);
    case 'swift':
      return (await import('@transloom/reader-swift')).swiftStructure(dictionary);
    case 'idoc':
      return (await import('@transloom/reader-idoc')).idocStructure(dictionary);
    case 'fixedwidth':
      return (await import('@transloom/reader-fixedwidth')).fixedWidthStructure(dictionary);
  }
}
