import { createReadStream, existsSync } from 'node:fs';
import { Readable } from 'node:stream';
import { errors, placeOf, type TemplateDocument } from '@transloom/gxp-document';
import { findCharset, TextInput } from '@transloom/stream-core';
import type { Loading } from './loading.js';
import type { LoadedInput } from './options.js';

async function* asUnicode(source: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  // The byte-order mark keeps a reader from obeying an encoding that the text declares.
  let text = '\uFEFF';
  const decoder = new TextInput({ encoding }, (piece) => (text += piece));
  for await (const chunk of source) {
    decoder.write(chunk);
    yield Buffer.from(text);
    text = '';
  }
  decoder.end();
  yield Buffer.from(text);
}

/** Opens the sample that a template names, from the disk or from its archive. */
export function openSample(
  { sample }: TemplateDocument,
  input: LoadedInput,
  { files, options }: Loading,
): { file: string; stream: Readable } {
  if (!sample) {
    throw errors.error('TEMPLATE_FILE', 'The template names no sample (<TransformationFile>). Give it an input.', {
      file: options.file,
    });
  }
  const file = files.nameOf(sample.path);
  const packed = files.isOnDisk ? undefined : files.read(sample.path);
  if (files.isOnDisk ? !existsSync(file) : !packed) {
    throw errors.error(
      'TEMPLATE_FILE',
      `The template's sample ${file} is missing. Give it an input.`,
      placeOf(sample.source),
    );
  }
  const stream = packed ? Readable.from([Buffer.from(packed.bytes)]) : createReadStream(file);
  // Fixed-width records are measured in bytes, so only their reader may decode them.
  const isDecodedHere = input.options.encoding === undefined && input.format.dictionary !== 'fixedwidth';
  const { encoding = 'utf-8' } = sample;
  if (!isDecodedHere || findCharset(encoding)?.name === 'utf-8') return { file, stream };
  return { file, stream: Readable.from(asUnicode(stream, encoding)) };
}
