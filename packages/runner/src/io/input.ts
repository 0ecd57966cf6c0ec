import { createReadStream, fstatSync, statSync } from 'node:fs';
import { type Duplex, pipeline, Readable } from 'node:stream';
import { fileError } from '@transloom/stream-core/files';
import { readRegularFile } from './file-chunks.js';

export const HEAD_BYTES = 16 * 1024;

/** A file or standard input, whose start can be looked at before it is read. */
export class Input {
  bytesRead = 0;
  private readonly ahead: Buffer[] = [];
  private readonly reading: AsyncIterator<Buffer, undefined>;

  constructor(
    /** For messages. */
    readonly name: string,
    private readonly source: Readable,
    /** In bytes, where that is known. */
    readonly size?: number,
    /** The regular file that it is, which can be read again. */
    readonly path?: string,
  ) {
    // The iterator reports the error once it is asked for a chunk.
    source.on('error', () => undefined);
    this.reading = source[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  /** Opens a file, or standard input for `-`. */
  static open(path: string): Input {
    const name = path === '-' ? 'stdin' : path;
    try {
      const isStdin = path === '-' || path === '/dev/stdin';
      // Without `bigint`, Node 20 remembers that it last saw a pipe, and then stops following links to packages.
      const stats = isStdin ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
      if (stats.isDirectory()) throw Object.assign(new Error(name), { code: 'EISDIR' });
      const size = stats.isFile() ? Number(stats.size) : undefined;
      if (isStdin) return new Input(name, process.stdin, size);
      return new Input(
        name,
        stats.isFile() ? readRegularFile(path) : createReadStream(path),
        size,
        size ? path : undefined,
      );
    } catch (error) {
      throw fileError(error, 'read', name);
    }
  }

  /** The first bytes. They are still there to be read. */
  async head(): Promise<Buffer> {
    while (this.bytesRead < HEAD_BYTES) {
      const chunk = await this.next();
      if (!chunk) break;
      this.ahead.push(chunk);
    }
    return Buffer.concat(this.ahead).subarray(0, HEAD_BYTES);
  }

  /** Feeds a stream. A failure to read becomes that stream's error. */
  through<Stream extends Duplex>(stream: Stream): Stream {
    pipeline(Readable.from(this.chunks(), { objectMode: false }), stream, () => undefined);
    return stream;
  }

  close(): void {
    this.source.destroy();
  }

  /** All of its bytes. */
  async *chunks(): AsyncGenerator<Buffer, void> {
    for (;;) {
      const chunk = this.ahead.shift() ?? (await this.next());
      if (!chunk) return;
      yield chunk;
    }
  }

  private async next(): Promise<Buffer | undefined> {
    try {
      const { value } = await this.reading.next();
      this.bytesRead += value?.length ?? 0;
      return value;
    } catch (error) {
      throw fileError(error, 'read', this.name);
    }
  }
}
