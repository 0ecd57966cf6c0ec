import type { DictionaryFormat } from '@transloom/dictionary-model';
import type { OptionTable, Reader, Structure, Writer } from '@transloom/stream-core';

/** A reader or writer as the registry hands it out. What `defineReader` and `defineWriter` return fits. */
export interface FormatStage<Made> {
  /** For messages, such as `CSV reader`. */
  readonly name: string;
  readonly options: OptionTable;
  stage(options: never): Made;
}

/** A format's reader. */
export interface FormatReader extends FormatStage<Reader> {
  /** The tree that it yields with a dictionary and these options, for path checks. */
  structure?(dictionary: never, options: never): Structure | undefined;
}

/** A format's writer. */
export interface FormatWriter extends FormatStage<Writer> {
  /** Lets it learn of a template's XML or JSON input what the mapping does not pass on. */
  readonly watching?: (reader: Reader) => Reader;
}

/** One row of the format registry. */
export interface Format {
  /** In lower case, as the command line spells it. */
  name: string;
  /** For people, such as `Fixed width`. */
  title?: string;
  aliases?: readonly string[];
  /** File name endings, with their dot. The first is given to output files. */
  extensions?: readonly string[];
  mediaType?: string;
  /** Options that tell it from other formats of the same reader and writer, such as `{ lines: true }`. */
  preset?: Readonly<Record<string, unknown>>;
  /** The kind of dictionary that it takes. Without one, a `StructureFile` is a mere sample. */
  dictionary?: DictionaryFormat;
  /** Its content says little, so it is detected only when no other format is. */
  detectLast?: boolean;
  /** Whether the first few thousand characters of a document show this format. */
  detect?: (head: string) => boolean | Promise<boolean>;
  /** Loads the reader. It is called only when the format is used. */
  reader?: () => FormatReader | Promise<FormatReader>;
  writer?: () => FormatWriter | Promise<FormatWriter>;
}
