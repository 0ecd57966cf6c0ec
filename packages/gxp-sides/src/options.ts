import type { Format, FormatRegistry } from '@transloom/format-registry';
import type { FormatParameter } from '@transloom/gxp-document';
import type { FunctionDefinition, MappingProblem } from '@transloom/mapping-core';
import type { Diagnostic, Limits, Reader, Structure, Writer } from '@transloom/stream-core';

/** What a template that is not trusted may do. All that is not allowed here is refused when it is loaded. */
export interface Policy {
  /** It may load function modules, which can then do anything. */
  allowCode?: boolean;
  /** It may declare data sources. */
  allowDatabases?: boolean;
  /** The folders whose files it may read, with links resolved. Files in its own archive are always allowed. */
  folders?: readonly string[];
}

/** How a template, or one side of it, is loaded. */
export interface LoadOptions {
  /** For a template in memory: its name in messages. */
  file?: string;
  /** For the bytes of an archive with several templates: the entry, or the template's file, to load. */
  entry?: string;
  /** Where relative file names start. The default is the folder of the template, or else the working folder. */
  directory?: string;
  /** Custom functions. They replace built-in ones of the same name. */
  functions?: readonly FunctionDefinition[];
  /** The default is the shared registry, `formats`. */
  formats?: FormatRegistry;
  /** Without one, the template is trusted as a script is. */
  policy?: Policy;
  /** Parameters, as text, that replace those of the template's input. File names start at the working folder. */
  inputParameters?: readonly FormatParameter[];
  outputParameters?: readonly FormatParameter[];
  /** Reader options that replace the template's own. */
  readerOptions?: Readonly<Record<string, unknown>>;
  /** Writer options that replace the template's own. */
  writerOptions?: Readonly<Record<string, unknown>>;
  /** Bounds on the template and its dictionaries. They also hold for `createStream` and `transform`, unless changed there. */
  limits?: Partial<Limits>;
  /** Gives the archive for a dictionary `NAME.ebx` that is not among the template's own files. It is never packed. */
  findArchive?: (name: string) => Promise<Uint8Array | undefined>;
  /** Gets what loading warns of. */
  onWarning?: (warning: Diagnostic) => void;
}

/** A mistake in a template. `ruleIndexes` and `property` are set for one in a rule. */
export type TemplateProblem = MappingProblem;

/** The input side of a template, ready to run. */
export interface LoadedInput {
  format: Format;
  reader: Reader;
  /** The reader's options, with its dictionary. */
  options: Readonly<Record<string, unknown>>;
  /** What its dictionary or schema allows. A mere sample gives none. */
  structure?: Structure;
  /** Paths match by namespace URI. */
  matchNamespaces: boolean;
}

/** The output side of a template, ready to run. */
export interface LoadedOutput {
  format: Format;
  writer: Writer;
  /** See `FormatWriter`. */
  watching?: (reader: Reader) => Reader;
  options: Readonly<Record<string, unknown>>;
}
