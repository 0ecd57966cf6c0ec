import type { DictionaryFormat } from '@transloom/dictionary-model';
import { defaultLimits, type Diagnostic, formatDiagnostic, type Limits } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { ImportOptions } from './importers/shared.js';
import { createFileResolver, type FileResolver, MOST_BYTES } from './resolver.js';
import type { DictionarySource } from './source.js';

/** A file name, or the bytes of a file. */
export type DictionaryInput = string | Uint8Array;

/** How a dictionary is found and read. */
export interface DictionaryOptions extends ImportOptions {
  /** The format that it must be for. This also picks among the starter layouts, which by default are those for EDI. */
  format?: DictionaryFormat;
  /** Reads every file. The default reads the whole disk when given a file name, and nothing when given bare bytes. */
  resolver?: FileResolver;
  /** The name of the file that the bytes came from: for messages, and to find the files beside it. */
  file?: string;
  /** Gets each warning. Without it, they are process warnings. */
  onWarning?: (warning: Diagnostic) => void;
  limits?: Partial<Limits>;
}

/** The resolver that the options name or imply. */
export function resolverOf(input: DictionaryInput, { resolver, file }: DictionaryOptions): FileResolver {
  if (resolver) return resolver;
  return typeof input === 'string' || file !== undefined ? createFileResolver() : { read: () => undefined };
}

/** Reads an input. A name is taken relative to the file `from`. */
export function sourceOf(input: DictionaryInput, options: DictionaryOptions, from?: string): DictionarySource {
  const resolver = resolverOf(input, options);
  const found = typeof input === 'string' ? resolver.read(input, from) : { bytes: input, file: options.file };
  if (!found) {
    const location = { file: from ?? String(input) };
    const reason =
      from === undefined ? 'There is no such file.' : `There is no file "${String(input)}" beside this one.`;
    throw errors.error('DICTIONARY_NOT_FOUND', reason, location);
  }
  if (found.bytes.length > MOST_BYTES) {
    throw errors.error('DICTIONARY_BAD_FILE', `This is past the limit of ${MOST_BYTES} bytes.`, { file: found.file });
  }
  const warn =
    options.onWarning ?? ((warning) => process.emitWarning(formatDiagnostic(warning), { code: warning.code }));
  const given = Object.entries(options.limits ?? {}).filter(([, value]) => Number.isFinite(value));
  return { ...found, resolver, warn, limits: { ...defaultLimits, ...Object.fromEntries(given) } };
}
