import { ReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import type { Dictionary } from '@transloom/dictionary-model';
import { ediReader, type EdiReaderOptions } from '@transloom/reader-edi';
import { fixedWidthReader } from '@transloom/reader-fixedwidth';
import { idocReader } from '@transloom/reader-idoc';
import { swiftReader } from '@transloom/reader-swift';
import { createStageStream, type Processor, quote, type Reader, type TreeNode } from '@transloom/stream-core';
import { FirstTimes } from '@transloom/stream-core/internal';
import { EdiForm, type Form, type MakeNumber, Namer } from '@transloom/syntax-named';
import { errors } from './errors.js';
import { formOf } from './forms.js';
import { resolveOptions } from './options.js';
import { RecordPath } from './records/path.js';
import { RecordPicker } from './records/picker.js';
import type { Named, NamedMessage, NamedObject, NamedOptions, NamedPath, NumberTypes } from './types.js';

/** A stream of bytes, or a whole document. */
type Input = AsyncIterable<Uint8Array | string> | Uint8Array | string;
type Numbers = keyof NumberTypes;
type StandardOptions<N extends Numbers> = Omit<NamedOptions<N> & EdiReaderOptions, 'dictionary'>;
/** The options of the dictionary's reader are allowed too. */
type DictionaryOptions = NamedOptions & Required<Pick<NamedOptions, 'dictionary'>> & Record<string, unknown>;
type Records<Item> = AsyncGenerator<Item, void, undefined>;

const FILE_NAME = /^(?=.{1,260}$)[\w ./\\:-]+\.[a-z][a-z\d]{1,4}$/;

/** Carries a record through the batches of a stream. */
interface Carrier extends TreeNode {
  record: NamedObject;
}

async function readerOf(dictionary: Dictionary, options: object): Promise<Reader> {
  switch (dictionary.format) {
    case 'edi':
      return ediReader.stage({ ...options, dictionary });
    case 'fixedwidth':
      return fixedWidthReader.stage({ ...options, dictionary });
    case 'idoc':
      return idocReader.stage({ ...options, dictionary });
    case 'swift':
      return swiftReader.stage({ ...options, dictionary });
    case 'xml':
      return (await import('@transloom/reader-xml')).xmlReader.stage(options);
  }
}

function picking(form: Form, path: RecordPath, makeNumber: MakeNumber | undefined): Processor {
  return (sink, context) => {
    let hasMatched = false;
    const warned = new FirstTimes();
    const picker = new RecordPicker(path, form instanceof EdiForm, {
      onRecord(record) {
        const carrier: Carrier = { name: '', record };
        hasMatched = true;
        sink.node(carrier);
      },
      onShortenedList(key) {
        if (!warned.isNew(key)) return;
        const reason = `The list ${quote(key)} in $ancestors is too long to keep, and lacks its middle. Read it with a path of its own.`;
        context.warn(errors.diagnostic('NAMED_LIST_SHORTENED', reason));
      },
    });
    const end = (): void => {
      if (hasMatched || path.text === undefined) return;
      const found = picker.types.size > 0 ? ` The input has ${[...picker.types].join(', ')}.` : '';
      context.warn(errors.diagnostic('NAMED_NO_RECORDS', `The path ${quote(path.text)} matched nothing.${found}`));
    };
    return Object.assign(new Namer(form, picker, (warning) => context.warn(warning), makeNumber), { end });
  };
}

async function* records(
  input: Input,
  pathText: string | undefined,
  { dictionary: given, numbers, ...options }: NamedOptions = {},
): Records<unknown> {
  let stream;
  try {
    if (typeof input === 'string' && FILE_NAME.test(input)) {
      const reason = `Expected a document, found the file name ${quote(input)}. Pass createReadStream(name).`;
      throw errors.error('NAMED_FILE_NAME', reason);
    }
    const { dictionary, makeNumber } = resolveOptions({ dictionary: given, numbers });
    const form = formOf(dictionary);
    const path = new RecordPath(pathText, form);
    const stages = { reader: await readerOf(dictionary, options), processors: [picking(form, path, makeNumber)] };
    const file = input instanceof ReadStream && typeof input.path === 'string' ? input.path : undefined;
    stream = createStageStream(stages, { file, ...options });
  } catch (error) {
    if (input instanceof Readable) input.destroy();
    throw error;
  }
  const chunks = typeof input === 'string' || input instanceof Uint8Array ? [input] : input;
  // A failure anywhere destroys the last stream, and so comes out of the loop.
  for await (const batch of pipeline(chunks, stream, () => undefined) as AsyncIterable<{ node: Carrier }[]>)
    for (const { node } of batch) yield node.record;
}

/**
 * Reads the messages of a document as objects with readable keys, one at a time. Their `$type` tells them apart.
 * With the dictionary of another format than EDI, it reads the children of the root.
 */
export function readNamed<N extends Numbers = 'string'>(
  input: Input,
  options?: StandardOptions<N>,
): Records<NamedMessage<NumberTypes[N]>>;
/** With a dictionary of your own. `transloom types` writes the types to give for `Item`. */
export function readNamed<Item = NamedObject>(
  input: Input,
  ...rest: [options: DictionaryOptions] | [path: string, options: DictionaryOptions]
): Records<Item>;
/** With a type that you name, and a path that the compiler does not check. */
export function readNamed<Item = never>(
  input: Input,
  path: [Item] extends [never] ? never : string,
  options?: StandardOptions<Numbers>,
): Records<NoInfer<Item>>;
/**
 * Reads the messages of one type, such as `850`, or their loops, such as `850/lines`, as typed objects. Each has what
 * stands around it in `$ancestors`, and memory is bounded by the largest one.
 */
export function readNamed<Path extends NamedPath, N extends Numbers = 'string'>(
  input: Input,
  path: Path,
  options?: StandardOptions<N>,
): Records<Named<Path, NumberTypes[N]>>;
export function readNamed(input: Input, second?: string | NamedOptions, third?: NamedOptions): Records<unknown> {
  // A file that cannot be opened says so at once. The loop reports it, whenever that starts.
  if (input instanceof Readable) input.on('error', () => undefined);
  return typeof second === 'object' ? records(input, undefined, second) : records(input, second, third);
}
