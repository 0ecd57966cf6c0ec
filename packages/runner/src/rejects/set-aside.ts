import { Readable } from 'node:stream';
import type { UnitCounts } from '@transloom/rejects';
import { writeFileAtomically } from '@transloom/stream-core/files';
import { piecesOf } from '@transloom/stream-core/internal';
import { type BundleHead, createSideParts, SIDE_PARTS, type SideParts } from './bundle.js';
import { addRejects, type RejectsPlace } from './folder.js';

/** What became of an input's units, and the file that holds those that were set aside. */
export interface RejectSummary extends UnitCounts {
  savedAs?: string;
}

/** The host's end of a run with rejects. It keeps them on disk until the host says where they go. */
export class SetAside {
  summary: RejectSummary = { accepted: 0, rejected: 0, otherFaults: 0 };
  /** Whether all of the output has been taken, which a closed pipe prevents. */
  isWhole = false;
  private readonly parts: SideParts;

  constructor(tempDirectory: string | undefined) {
    this.parts = createSideParts(tempDirectory);
  }

  /** The output within a run's bundle. `onRejects` is called once all before that has come. */
  async *outputOf(bundle: AsyncIterable<Buffer>, onRejects?: () => Promise<void>): AsyncGenerator<Buffer> {
    let head = '';
    let sizes: number[] | undefined;
    let isAtOutput = false;
    for await (let chunk of bundle) {
      if (!sizes) {
        const end = chunk.indexOf('\n');
        head += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
        if (end < 0) continue;
        ({ sizes, counts: this.summary } = JSON.parse(head) as BundleHead);
        chunk = chunk.subarray(end + 1);
      }
      if (!isAtOutput) {
        for (const [index, name] of SIDE_PARTS.entries()) {
          const own = chunk.subarray(0, (sizes[index] ?? 0) - this.parts[name].size);
          this.parts[name].write(own);
          chunk = chunk.subarray(own.length);
          isAtOutput = (index === 0 || isAtOutput) && this.parts[name].size === sizes[index];
        }
        if (isAtOutput) await onRejects?.();
      }
      if (chunk.length > 0) yield chunk;
    }
    this.isWhole = true;
  }

  async saveRejects(place: RejectsPlace, signal?: AbortSignal): Promise<void> {
    this.summary.savedAs = await addRejects(place, this.parts, signal);
  }

  saveAck(path: string, signal?: AbortSignal): Promise<void> {
    return writeFileAtomically(path, Readable.from(piecesOf(this.parts.ack)), { signal });
  }

  close(): void {
    for (const name of SIDE_PARTS) this.parts[name].close();
  }
}
