import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { RunContext } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { errors } from '../errors.js';

export const CHUNK_BYTES = 64 * 1024;

/** Bytes that were appended, and can be read again at any place. */
export interface Stored {
  readonly size: number;
  write(bytes: Buffer): unknown;
  read(target: Buffer, offset: number): Buffer;
  close(): void;
}

/** An input that is a file on disk, and so needs no copy. */
class OwnFile implements Stored {
  size = 0;
  private descriptor: number;
  private readonly changed: number;

  constructor(private readonly path: string) {
    this.descriptor = this.attempt(() => openSync(path, 'r'));
    this.changed = fstatSync(this.descriptor).mtimeMs;
  }

  write({ length }: Buffer): void {
    this.size += length;
  }

  read(target: Buffer, offset: number): Buffer {
    const count = this.attempt(() => readSync(this.descriptor, target, 0, target.length, offset));
    if (count === target.length && fstatSync(this.descriptor).mtimeMs === this.changed) return target;
    const reason = 'The input changed while it was read. Run it again once it is complete.';
    throw errors.error('REJECTS_INPUT_CHANGED', reason, { file: this.path });
  }

  close(): void {
    if (this.descriptor >= 0) closeSync(this.descriptor);
    this.descriptor = -1;
  }

  private attempt(action: () => number): number {
    try {
      return action();
    } catch (error) {
      throw fileError(error, 'read', this.path);
    }
  }
}

/** Keeps an input: in the file that it comes from, or else in a temporary one. */
export const store = (path: string | undefined, context: RunContext): Stored =>
  path === undefined ? context.createTempFile() : new OwnFile(path);

/** V8 frees used buffers only as its own heap fills, which mere copying does not do. Without this, 30 MB pile up. */
export function hastenCollection(bytes: Buffer, times = 1): void {
  for (let done = 0; done < times; done++) bytes.toString('latin1');
}

/** A file in chunks that share their memory, so each is good only until the next. */
export function* passingChunksOf(file: Stored): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let at = 0; at < file.size; at += CHUNK_BYTES) yield file.read(chunk.subarray(0, file.size - at), at);
}
