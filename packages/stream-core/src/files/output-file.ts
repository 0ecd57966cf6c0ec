import { Readable } from 'node:stream';
import type { HeldBytes } from './held-bytes.js';

/** One of several files that a run makes. */
export interface OutputFile {
  /** A plain name, without folders. */
  name: string;
  /** In bytes. */
  size: number;
  /** Its bytes. A large file waits on disk until this is read to its end or destroyed. */
  content: Readable;
}

/** Frees the disk space of content that was dropped unread. */
const unread = new FinalizationRegistry<HeldBytes>((held) => held.close());

/** Hands bytes over as a file. They are freed once they have been read. */
export function toOutputFile(held: HeldBytes, name: string, size = held.size): OutputFile {
  const content = Readable.from(held.pieces(size), { objectMode: false });
  if (held.onDisk > 0) unread.register(content, held);
  return { name, size, content: content.once('close', () => held.close()) };
}
