import type { EdiDictionary } from './edi.js';
import type { FixedWidthDictionary } from './fixed-width.js';
import type { IdocDictionary } from './idoc.js';
import type { SwiftDictionary } from './swift.js';
import type { XmlDictionary } from './xml.js';

/** Any format's dictionary. It is plain data: JSON carries it unchanged. */
export type Dictionary = EdiDictionary | SwiftDictionary | IdocDictionary | FixedWidthDictionary | XmlDictionary;

/** The formats that have dictionaries. */
export type DictionaryFormat = Dictionary['format'];

/** The dictionary of one format. */
export type DictionaryOf<Format extends DictionaryFormat> = Extract<Dictionary, { format: Format }>;
