import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { decodeText, quote, TransloomError } from '@transloom/stream-core';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { errors } from '../errors.js';
import { warnPartial } from '../importers/shared.js';
import { pastLimit } from '../limits.js';
import { type DictionarySource, sourceText } from '../source.js';

/** A text file of a directory. Its lines end in `\n`, and its boxes are drawn with `-`, `|` and `+`. */
export interface TextFile {
  /** Through every zip that holds it, such as `EDMD.ZIP/ORDERS_D.03B`. */
  path: string;
  text: string;
}

const STORED = 0;
const DEFLATED = 8;
const DOS_RULE = Buffer.alloc(4, 0xc4);
/** The box characters of code page 437, as they look once an editor has taken them for Latin-1. */
const MISREAD_BOX = /[³¿ÙÁÄ]/g;
const MISREAD_AS: Partial<Record<string, string>> = { '³': '|', Ä: '-' };

function decode(bytes: Buffer): string | undefined {
  const isWide = /^(fffe|feff)/.test(bytes.toString('hex', 0, 2));
  if (isWide) return sourceText({ bytes });
  // Programs and word processors' files travel in the same zips.
  if (bytes.subarray(0, 512).includes(0)) return undefined;
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.includes(DOS_RULE) ? decodeText(bytes, { encoding: 'cp437' }) : bytes.toString('latin1');
}

function plain(text: string): string {
  const drawn = text.includes('ÄÄÄÄ') ? text.replace(MISREAD_BOX, (mark) => MISREAD_AS[mark] ?? '+') : text;
  return drawn
    .replace(/\r+\n?/g, '\n')
    .replace(/[─═]+/g, (rule) => '-'.repeat(rule.length))
    .replace(/[\u2500-\u257f]/g, (mark) => ('│║'.includes(mark) ? '|' : '+'))
    .replace(/[\f\t\u00a0\ufeff]|\cZ/g, ' ');
}

async function contentOf(zip: ZipFile, entry: Entry): Promise<Buffer> {
  // yauzl fails a stream that gives more than the declared size.
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error('its checksum is wrong');
  return bytes;
}

/** Every text file in a zip and in the zips inside it. All levels together are held to the limits of one dictionary. */
export async function unpackTexts(source: DictionarySource): Promise<TextFile[]> {
  const { bytes, file, limits } = source;
  const texts: TextFile[] = [];
  const zips: { folder: string; bytes: Buffer }[] = [{ folder: '', bytes: Buffer.from(bytes) }];
  let count = 0;
  let size = 0;
  let path = '';
  try {
    for (const { folder, bytes: zipped } of zips) {
      path = folder.slice(0, -1);
      // Names stay undecoded, since yauzl refuses those from a disk's root, and nothing is written under them here.
      const zip = await yauzl.fromBufferPromise(zipped, { decodeStrings: false });
      count += zip.entryCount;
      if (count > limits.dictionaryFiles) throw pastLimit(limits, 'dictionaryFiles', 'What this zip holds', { file });
      for await (const entry of zip.eachEntry()) {
        path = folder + Buffer.from(entry.fileName).toString().replaceAll('\\', '/');
        size += entry.uncompressedSize;
        if (size > limits.dictionarySize) throw pastLimit(limits, 'dictionarySize', 'This zip, unpacked,', { file });
        if (entry.isEncrypted() || ![STORED, DEFLATED].includes(entry.compressionMethod)) {
          warnPartial(source, `${quote(path)} is left out: it is encrypted or packed by an old method. Zip it anew.`);
        } else {
          const content = await contentOf(zip, entry);
          const isZip = content.toString('hex', 0, 4) === '504b0304';
          const text = isZip ? undefined : decode(content);
          if (isZip) zips.push({ folder: `${path}/`, bytes: content });
          else if (text) texts.push({ path, text: plain(text) });
        }
      }
    }
  } catch (cause) {
    if (cause instanceof TransloomError || !(cause instanceof Error)) throw cause;
    const why = cause.message.replace(/\p{Cc}/gu, '?').replace(/\.$/, '');
    const reason = `This zip is damaged${path && ` at ${quote(path)}`}: ${why}. Download it again.`;
    throw errors.error('DICTIONARY_BAD_FILE', reason, { file }, { cause });
  }
  return texts;
}
