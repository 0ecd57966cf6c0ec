import { createReadStream } from 'node:fs';
import { errors, placeOf, type TemplateLookup } from '@transloom/gxp-document';
import type { LookupInput } from '@transloom/mapping-core';
import { createStageStream, quote, type Reader, type RunOptions, type TreeEvent } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { noteRead } from '@transloom/stream-core/internal';
import { prepareInput } from './load-side.js';
import { Loading } from './loading.js';
import { readNeeded } from './template-files.js';

/** The options of a run, as far as its side inputs go. A string is the name of a file. */
type LookupOptions = RunOptions & { lookups?: Readonly<Record<string, LookupInput | string>> };

/** Gives one run its side inputs. */
export type OpenLookups = (options: LookupOptions) => Record<string, LookupInput>;

async function* eventsOf(
  file: string,
  bytes: Uint8Array | undefined,
  reader: Reader,
  options: LookupOptions,
): AsyncGenerator<TreeEvent[]> {
  const events = createStageStream({ reader }, { ...options, file });
  if (bytes) events.end(bytes);
  else {
    noteRead(file);
    const source = createReadStream(file);
    source.on('error', (error) => events.destroy(fileError(error, 'read', file))).pipe(events);
    events.on('close', () => source.destroy());
  }
  yield* events as AsyncIterable<TreeEvent[]>;
}

/** Makes the reader of each side input. Its file is opened by each run, which may name another. */
export async function prepareLookups(lookups: readonly TemplateLookup[], loading: Loading): Promise<OpenLookups> {
  const { files, options: loadOptions } = loading;
  // What the caller sets for the input is not meant for a side input.
  const own = new Loading({ ...loadOptions, formats: loading.formats, inputParameters: [], readerOptions: {} }, files);
  const prepared: (TemplateLookup & { reader: Reader })[] = [];
  for (const lookup of lookups) {
    const { file, source } = lookup;
    if (file !== undefined) await own.attempt(placeOf(source, 'file'), () => files.nameOf(file));
    const { reader } = await prepareInput(lookup, own);
    if (reader) prepared.push({ ...lookup, reader });
  }
  loading.problems.push(...own.problems);

  const open = (
    { name, file, source, reader }: (typeof prepared)[number],
    options: LookupOptions,
  ): AsyncIterable<TreeEvent[]> => {
    const given = options.lookups?.[name];
    if (typeof given === 'string') return eventsOf(given, undefined, reader, options);
    if (file === undefined) {
      const reason = `The lookup ${quote(name)} names no file. Give it one, as in --with ${name}=FILE.`;
      throw errors.error('TEMPLATE_FILE', reason, placeOf(source));
    }
    return eventsOf(files.nameOf(file), files.isOnDisk ? undefined : readNeeded(files, file).bytes, reader, options);
  };
  return (options) => {
    const declared = prepared.map((lookup) => [lookup.name, () => open(lookup, options)] as const);
    // A file under a name that is not declared stays in, for the mapping to refuse.
    const given = Object.entries(options.lookups ?? {}).filter(
      ([name, content]) => typeof content !== 'string' || !prepared.some((each) => each.name === name),
    );
    return Object.fromEntries([...declared, ...given]) as Record<string, LookupInput>;
  };
}
