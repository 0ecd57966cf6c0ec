import { Duplex, PassThrough, pipeline } from 'node:stream';
import type { TemplateRunOptions } from '@transloom/gxp-loader';
import { type AckOptions, hastenCollection, type Reject, type UnitCounts } from '@transloom/rejects';
import { piecesOf, TempFile } from '@transloom/stream-core/internal';
import { listedDiagnostic } from '../failure.js';
import { controlNumberOptions } from '../jobs/control-numbers.js';
import type { InputHead, Job } from '../jobs/job.js';
import type { RejectSettings, RunSettings } from '../jobs/settings.js';

/** What a run with rejects gives beside its output, in the order in which it sends them. */
export const SIDE_PARTS = ['list', 'rejected', 'ack'] as const;
export type SideParts = Record<(typeof SIDE_PARTS)[number], TempFile>;

/** The first line of a bundle. */
export interface BundleHead {
  counts: UnitCounts;
  sizes: number[];
}

export function createSideParts(folder: string | undefined): SideParts {
  return { list: new TempFile(folder), rejected: new TempFile(folder), ack: new TempFile(folder) };
}

/** The bytes of a spool that may be huge, at a time when nothing else prompts the collector. */
export function* copyOf(spool: TempFile): Generator<Buffer> {
  for (const piece of piecesOf(spool)) {
    yield piece;
    hastenCollection(piece, 4);
  }
}

/** A stream of bytes would copy all that it holds into one chunk for each read. */
const chunkwise = (): PassThrough => new PassThrough({ objectMode: true, highWaterMark: 2 });

function lineOf({ faults, ...reject }: Reject): Buffer {
  const listed = faults.map(({ code, reason, location }) => listedDiagnostic({ code, reason, location }));
  return Buffer.from(`${JSON.stringify({ ...reject, bytes: undefined, faults: listed })}\n`);
}

async function ackOf({ rejects, now }: RunSettings, spool: TempFile): Promise<AckOptions | undefined> {
  if (rejects?.ack === undefined) return undefined;
  const { ediWriter } = await import('@transloom/writer-edi');
  return {
    kind: rejects.ack,
    now: now === undefined ? undefined : new Date(now),
    writer: ediWriter.stage(await controlNumberOptions(rejects)),
    onBytes: (bytes) => spool.write(bytes),
  };
}

/** All that comes before the output: for a host's own use, or as the first parts of a form. */
function* opening(
  parts: SideParts,
  counts: UnitCounts,
  { boundary, ack }: RejectSettings,
  type: string,
): Generator<Buffer> {
  if (boundary === undefined) {
    const head: BundleHead = { counts, sizes: SIDE_PARTS.map((name) => parts[name].size) };
    yield Buffer.from(`${JSON.stringify(head)}\n`);
    for (const name of SIDE_PARTS) yield* copyOf(parts[name]);
    return;
  }
  const part = (name: string, file: string, mediaType: string, before = '\r\n'): Buffer =>
    Buffer.from(
      `${before}--${boundary}\r\nContent-Disposition: form-data; name="${name}"; filename="${file}"\r\n` +
        `Content-Type: ${mediaType}\r\n\r\n`,
    );
  yield part('rejects', 'rejects.jsonl', 'application/jsonl', '');
  yield* piecesOf(parts.list);
  yield part('rejected', 'rejected', 'application/octet-stream');
  yield* copyOf(parts.rejected);
  if (ack) yield part('ack', 'ack', 'application/octet-stream');
  yield* piecesOf(parts.ack);
  yield part('output', 'output', type);
}

/**
 * The stream of a run. With rejects, it gives a bundle: the rejects and then the output in one run of bytes, which
 * crosses from a thread as any output does.
 */
export async function openRun(
  job: Pick<Job, 'createStream' | 'mediaType'>,
  input: InputHead & { path?: string },
  options: TemplateRunOptions,
  { settings, isStrict }: { settings: RunSettings; isStrict: boolean | undefined },
): Promise<Duplex> {
  const { rejects } = settings;
  if (!rejects) return job.createStream(input, options);
  const parts = createSideParts(settings.tempDirectory);
  const close = (): void => SIDE_PARTS.forEach((name) => parts[name].close());
  let counts: UnitCounts = { accepted: 0, rejected: 0, otherFaults: 0 };
  async function* bundle(output: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    // The callbacks have all been called before the first output comes.
    const chunks = output[Symbol.asyncIterator]();
    let next = await chunks.next();
    yield* opening(parts, counts, rejects ?? {}, job.mediaType ?? 'application/octet-stream');
    for (; !next.done; next = await chunks.next()) yield next.value;
    if (rejects?.boundary !== undefined) yield Buffer.from(`\r\n--${rejects.boundary}--\r\n`);
  }
  try {
    const own: TemplateRunOptions = {
      maxRejects: rejects.most,
      unit: rejects.unit,
      inputPath: input.path,
      rejectOnWarning: isStrict,
      ack: await ackOf(settings, parts.ack),
      onCounts: (given) => (counts = given),
      onReject: (reject) => parts.list.write(lineOf(reject)),
      onRejectedBytes: (bytes) => parts.rejected.write(bytes),
    };
    const writable = await job.createStream(input, Object.assign(options, own));
    const readable = pipeline(writable, chunkwise(), bundle, chunkwise(), close);
    return Duplex.from({ writable, readable });
  } catch (error) {
    close();
    throw error;
  }
}
