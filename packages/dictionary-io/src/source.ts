import { decodeText, type Diagnostic, type Limits, sniffEncoding, TransloomError } from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';
import type { FileResolver } from './resolver.js';

/** A file to import, with all that an importer may use. */
export interface DictionarySource {
  bytes: Uint8Array;
  file?: string;
  /** The only way to other files. */
  resolver: FileResolver;
  warn: (warning: Diagnostic) => void;
  limits: Limits;
}

const DECLARATION_LENGTH = 200;

/**
 * The text of a file, by its byte-order mark or XML declaration, or else as UTF-8. A file that shows no encoding and
 * is not valid UTF-8 is read as `fallback`, if one is given.
 */
export function sourceText({ bytes, file }: Pick<DictionarySource, 'bytes' | 'file'>, fallback?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return decodeText(buffer, { declared: { ...declaredEncoding, length: DECLARATION_LENGTH } });
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    if (fallback !== undefined && !sniffEncoding(buffer)) return decodeText(buffer, { encoding: fallback });
    const reason = 'This dictionary is not valid in its encoding. Save it as UTF-8, or declare the encoding it has.';
    throw new TransloomError({ code: error.code, kind: 'usage', reason, location: { ...error.location, file } });
  }
}

/** Another file that a source names, or `undefined` if there is none. */
export function relatedSource(source: DictionarySource, reference: string): DictionarySource | undefined {
  const found = source.resolver.read(reference, source.file);
  return found && { ...source, ...found };
}
