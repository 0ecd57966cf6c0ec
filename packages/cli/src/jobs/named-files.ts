import { pipeline, Readable } from 'node:stream';
import { type OutputFile, saveFiles } from '@transloom/stream-core/files';
import { fileNameKey, unpackFiles } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { JobFlags } from '../flags.js';

/** Saves the files of a template whose groups name them, for all the inputs of one command. */
export class NamedFiles {
  count = 0;
  /** The input that each name belongs to. */
  private readonly owners = new Map<string, string>();

  constructor(private readonly flags: JobFlags & { outDir: string }) {}

  /** `output` holds the packed files of one input. All of them are saved, or none. */
  async save(input: string, output: AsyncIterable<Buffer>, signal: AbortSignal): Promise<void> {
    const { outDir, overwrite, tempDir } = this.flags;
    const own: string[] = [];
    const onName = (name: string): void => {
      const key = fileNameKey(name);
      const owner = this.owners.get(key);
      if (owner !== undefined) {
        const reason = `${owner} has written ${name} already. Make the names differ, or run the inputs apart.`;
        throw errors.error('OUTPUT_CLASH', reason, { file: input });
      }
      this.owners.set(key, input);
      own.push(key);
    };
    const files = pipeline(Readable.from(output, { objectMode: false }), unpackFiles(tempDir), () => undefined);
    try {
      const saved = await saveFiles(outDir, files as AsyncIterable<OutputFile>, { overwrite, onName, signal });
      this.count += saved;
    } catch (error) {
      files.destroy();
      for (const key of own) this.owners.delete(key);
      throw error;
    }
  }
}
