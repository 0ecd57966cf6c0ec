import { extname } from 'node:path';
import { didYouMean, findCharset, quote, sniffEncoding } from '@transloom/stream-core';
import { sniffEbcdic } from '@transloom/stream-core/internal';
import { builtinFormats } from './builtin.js';
import { errors } from './errors.js';
import type { Format, FormatReader, FormatWriter } from './format.js';

const HEAD_LENGTH = 4096;
// So many kinds of file end like this that it says nothing.
const VAGUE_EXTENSION = '.txt';

/** iWay spells `FIXED_WIDTH` and `EDI X12`. */
const loosely = (name: string): string => name.toLowerCase().replace(/^edi[ _-]|[ _-]/g, '');

/** The text that a document starts with, well enough to tell its format. */
function headText(head: Buffer, encoding: string | undefined): string {
  // An encoding that is unknown here may be a reader's own. That reader judges it.
  const charset = findCharset(sniffEncoding(head) ?? encoding ?? sniffEbcdic(head) ?? 'utf-8');
  const bytes = head.subarray(0, 4 * HEAD_LENGTH);
  const text = !charset || charset.name === 'utf-8' ? bytes.toString() : charset.createDecoder()(bytes).text;
  return text.replace(/^\uFEFF/, '').slice(0, HEAD_LENGTH);
}

/** Finds formats by name, or by what a file holds. A new one starts with the built-in formats. */
export class FormatRegistry {
  private readonly formats = new Map(builtinFormats.map((format) => [loosely(format.name), format]));

  /** Adds a format, or replaces the one of the same name. */
  register(format: Format): this {
    if ([format.reader, format.writer].some((load) => load !== undefined && typeof load !== 'function')) {
      const reason = `The format ${quote(format.name)} needs functions that give its reader and writer, as in reader: () => myReader.`;
      throw errors.error('UNKNOWN_FORMAT', reason);
    }
    this.formats.set(loosely(format.name), format);
    return this;
  }

  list(): Format[] {
    return [...this.formats.values()];
  }

  /** The format of that name or alias, in any letter case. */
  get(name: string): Format {
    const key = loosely(name);
    const format = this.formats.get(key) ?? this.list().find(({ aliases }) => aliases?.map(loosely).includes(key));
    if (format) return format;
    const names = this.list().map((each) => each.name);
    const hint = didYouMean(name, names) || ` There are: ${names.join(', ')}.`;
    throw errors.error('UNKNOWN_FORMAT', `There is no format ${quote(name)}.${hint}`);
  }

  /** Loads a format's reader. */
  async reader(name: string): Promise<FormatReader> {
    const format = this.get(name);
    if (!format.reader)
      throw errors.error('UNKNOWN_FORMAT', `The format "${format.name}" can be written, but not read.`);
    return format.reader();
  }

  /** Loads a format's writer. */
  async writer(name: string): Promise<FormatWriter> {
    const format = this.get(name);
    if (!format.writer)
      throw errors.error('UNKNOWN_FORMAT', `The format "${format.name}" can be read, but not written.`);
    return format.writer();
  }

  /** The format that a document's first bytes show, and failing that, the one that the name of its file does. */
  async detect(head: Buffer, file = '', encoding?: string): Promise<Format | undefined> {
    const text = headText(head, encoding);
    const extension = extname(file).toLowerCase();
    const readable = this.list().filter(({ reader }) => reader);
    const named = readable.filter(({ extensions }) => extension !== VAGUE_EXTENSION && extensions?.includes(extension));
    // Those that the name suggests are asked first, which spares loading the others.
    const candidates = [...new Set([...named, ...readable])];
    for (const format of candidates) if (!format.detectLast && (await format.detect?.(text))) return format;
    if (named[0]) return named[0];
    for (const format of candidates) if (format.detectLast && (await format.detect?.(text))) return format;
    return undefined;
  }
}

/** The registry that templates use unless they are given another. */
export const formats = new FormatRegistry();
