import { realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { failedTo, writeDraft } from '@transloom/stream-core/internal';

/**
 * The hidden file in which one start of a job writes its output. Its name follows from the job, so that any machine
 * can remove what a killed one left, which the random names of `writeFileAtomically` do not allow.
 */
export class Draft {
  private readonly path: string;

  private constructor(
    private readonly target: string,
    private readonly jobId: string,
    private readonly start: number,
  ) {
    this.path = this.pathOf(start);
  }

  /** The draft of a job's `start`th start. An output that is a link stays one. */
  static async of(output: string, jobId: string, start: number): Promise<Draft> {
    return new Draft(await realpath(output).catch(() => output), jobId, start);
  }

  /** Writes it, with the mode of the file that it will replace. */
  async write(content: AsyncIterable<Buffer>): Promise<void> {
    const fail = failedTo('write', this.target);
    const existing = await stat(this.target).catch(() => undefined);
    if (existing && !existing.isFile()) fail(new Error('it is not a plain file'));
    await writeDraft(this.path, { path: this.target, existing }, content);
  }

  async publish(): Promise<void> {
    await rename(this.path, this.target).catch(failedTo('write', this.target));
  }

  /** Removes it and those of earlier starts. It never fails. */
  async clear(): Promise<void> {
    await Promise.allSettled(Array.from({ length: this.start }, (_, index) => rm(this.pathOf(index + 1))));
  }

  private pathOf(start: number): string {
    return join(dirname(this.target), `.transloom-job.${encodeURIComponent(this.jobId)}.${start}.tmp`);
  }
}
