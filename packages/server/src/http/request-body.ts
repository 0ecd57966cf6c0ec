import type { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { PIECE_BYTES, WINDOW } from '@transloom/runner';
import { piecesOf, TempFile } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { failureOf } from '../problem.js';
import type { Exchange } from './exchange.js';

/** The bytes in a gzip body. They are unpacked no faster than they are read. */
function unpacked(exchange: Exchange): Readable {
  const gunzip = createGunzip({ chunkSize: PIECE_BYTES });
  gunzip.on('error', ({ message }) =>
    exchange.fail(failureOf(errors.error('SERVER_BAD_REQUEST', `The body is not whole, valid gzip (${message}).`))),
  );
  exchange.request.pipe(gunzip);
  exchange.onOver(() => {
    exchange.request.unpipe(gunzip).resume();
    gunzip.destroy();
  });
  return gunzip;
}

/** A request's bytes, unpacked and counted against a limit. The socket is read no faster than they are taken. */
export class RequestBody {
  /** Bytes in memory that have not been taken. */
  queuedBytes = 0;
  hasArrived = false;
  private readonly queue: Buffer[] = [];
  private readonly source: Readable;
  private spool: TempFile | undefined;
  private spoolTaken = 0;

  constructor(
    private readonly exchange: Exchange,
    private readonly limit: number,
    /** Called when there are more bytes, and when all have arrived. */
    private readonly onChange: () => void,
  ) {
    const { request, response } = exchange;
    const { 'content-length': length = 0, 'content-encoding': encoding = 'identity', expect } = request.headers;
    const isPacked = /^(x-)?gzip$/i.test(encoding);
    if (!isPacked && encoding.toLowerCase() !== 'identity')
      throw errors.error('SERVER_ENCODED', 'The server takes no Content-Encoding but gzip.');
    // A lenient reader would take the form's boundary and headers for data.
    if (/^multipart\//i.test(request.headers['content-type'] ?? ''))
      throw errors.error(
        'SERVER_ENCODED',
        'The server takes no multipart form. Send the plain bytes, as curl --data-binary does.',
      );
    if (!isPacked) this.checkSize(Number(length));
    if (expect && request.httpVersion !== '1.0') response.writeContinue();
    this.source = isPacked ? unpacked(exchange) : request;
    this.source.on('data', (bytes: Buffer) => exchange.attempt(() => this.add(bytes)));
    this.source.on('end', () => {
      this.hasArrived = true;
      exchange.attempt(onChange);
    });
  }

  /** The next bytes, if any have arrived. */
  take(): Buffer | undefined {
    const bytes = this.queue.shift();
    if (!bytes) return this.spool && this.takeFrom(this.spool);
    this.queuedBytes -= bytes.length;
    if (this.queue.length === 0) this.source.resume();
    return bytes;
  }

  /** Takes all that is in memory. */
  takeQueued(): Buffer[] {
    this.queuedBytes = 0;
    this.source.resume();
    return this.queue.splice(0);
  }

  /** Lets the rest arrive on disk, however slowly it is taken. */
  spill(folder: string): void {
    if (this.spool || this.hasArrived) return;
    const spool = (this.spool = new TempFile(folder));
    this.exchange.onOver(() => spool.close());
    this.source.resume();
  }

  private takeFrom(spool: TempFile): Buffer | undefined {
    const [piece] = piecesOf(spool, this.spoolTaken);
    this.spoolTaken += piece?.length ?? 0;
    return piece;
  }

  private checkSize(size: number): void {
    if (size > this.limit)
      throw errors.error('SERVER_TOO_LARGE', `This request is past the server's limit of ${this.limit} bytes.`);
  }

  private add(bytes: Buffer): void {
    this.checkSize((this.exchange.bytesIn += bytes.length));
    if (this.spool) this.spool.write(bytes);
    else {
      this.queue.push(bytes);
      this.queuedBytes += bytes.length;
      if (this.queuedBytes > WINDOW * PIECE_BYTES) this.source.pause();
    }
    this.onChange();
  }
}

/** Reads a whole body into memory. */
export function readBody(exchange: Exchange, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = [];
    const body: RequestBody = new RequestBody(exchange, limit, () => {
      pieces.push(...body.takeQueued());
      if (body.hasArrived) resolve(Buffer.concat(pieces.splice(0)));
    });
    exchange.onOver(() => reject(errors.error('SERVER_CANCELLED', 'The request ended early.')));
  });
}
