import type { DictionaryFormat, EdiStandard } from '@transloom/dictionary-model';
import { type Diagnostic, formatDiagnostic, type Limits } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { ImportOptions } from './importers/shared.js';
import { checkFileSize, limitsOf } from './limits.js';
import { createFileResolver, type FileResolver } from './resolver.js';
import type { DictionarySource } from './source.js';

/** A file name, or the bytes of a file. */
export type DictionaryInput = string | Uint8Array;

/** How a dictionary is found and read. */
export interface DictionaryOptions extends ImportOptions {
  /** The format that it must be for. This also picks among the starter layouts, which by default are those for EDI. */
  format?: DictionaryFormat;
  /** Narrows the dictionary `standard` to one standard, which loads sooner. */
  standard?: EdiStandard;
  /** Reads every file. The default reads the whole disk when given a file name, and nothing when given bare bytes. */
  resolver?: FileResolver;
  /** The name of the file that the bytes came from: for messages, and to find the files beside it. */
  file?: string;
  /** Gets each warning. Without it, they are process warnings. */
  onWarning?: (warning: Diagnostic) => void;
  /** They are met once, here. Whatever uses the dictionary later does not need them. */
  limits?: Partial<Limits>;
}

/** The resolver that the options name or imply. */
export function resolverOf(input: DictionaryInput, { resolver, file }: DictionaryOptions): FileResolver {
  if (resolver) return resolver;
  return typeof input === 'string' || file !== undefined ? createFileResolver() : { read: () => undefined };
}

/** A resolver whose every file is held to the limits, also where `resolver` takes no notice of them. */
function bounded(resolver: FileResolver, limits: Limits): FileResolver {
  return {
    read(reference, from) {
      const found = resolver.read(reference, from, limits);
      if (found) checkFileSize(found.bytes.length, found.file, limits);
      return found;
    },
    list: resolver.list?.bind(resolver),
  };
}

/** Reads an input. A name is taken relative to the file `from`. */
export function sourceOf(input: DictionaryInput, options: DictionaryOptions, from?: string): DictionarySource {
  const limits = limitsOf(options);
  const resolver = bounded(resolverOf(input, options), limits);
  const found = typeof input === 'string' ? resolver.read(input, from) : { bytes: input, file: options.file };
  if (!found) {
    const location = { file: from ?? String(input) };
    const reason =
      from === undefined ? 'There is no such file.' : `There is no file "${String(input)}" beside this one.`;
    throw errors.error('DICTIONARY_NOT_FOUND', reason, location);
  }
  checkFileSize(found.bytes.length, found.file, limits);
  const warn =
    options.onWarning ?? ((warning) => process.emitWarning(formatDiagnostic(warning), { code: warning.code }));
  return { ...found, resolver, warn, limits };
}
