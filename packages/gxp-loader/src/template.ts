import type { Duplex, Readable, Transform } from 'node:stream';
import type { TemplateDocument } from '@transloom/gxp-document';
import type { LoadedInput, LoadedOutput } from '@transloom/gxp-sides';
import type { GroupExplanation, LookupInput, MappingRunOptions, ThreadsExplanation } from '@transloom/mapping-core';
import type { RejectOptions } from '@transloom/rejects';
import type { RunOptions, Stages } from '@transloom/stream-core';

/** The options of one run of a template. */
export type TemplateRunOptions = RunOptions &
  RejectOptions &
  Omit<MappingRunOptions, 'inputContent' | 'lookups' | 'onBadValue'> & {
    /** Side inputs in place of the files that the template names. A string is the name of a file. */
    lookups?: Readonly<Record<string, LookupInput | string>>;
  };

/** A checked and compiled template. It can run any number of times, also at once. */
export interface Template {
  readonly document: TemplateDocument;
  readonly input: LoadedInput;
  readonly output: LoadedOutput;
  /** A stream from input bytes to output bytes. */
  createStream(options?: TemplateRunOptions): Transform;
  /** Whether a group names a file for each instance. Such a template is run with `createFileStream`. */
  readonly namesFiles: boolean;
  /** A stream from input bytes to an `OutputFile` for each instance of the groups that name files. */
  createFileStream(options?: TemplateRunOptions): Duplex;
  /** Transforms a small document in one call. */
  transform(input: Uint8Array | string, options?: TemplateRunOptions): Promise<Buffer>;
  /** The reader, mapper and writer of one run, to put stages of your own between them. */
  stages(options?: TemplateRunOptions): Stages;
  /** What each group iterates, what streams and what waits. */
  explain(): GroupExplanation[];
  /** Whether the mapping lets threads share the records of each outermost loop. */
  explainThreads(): ThreadsExplanation[];
  /** Why an error in the mapping or the writer would stop a run with rejects, if it would. */
  readonly rejectsObstacle?: string;
  /** Finds the test input. It fails if the template names none, or the file is missing. */
  openSample(): Promise<{ file: string; stream: Readable }>;
}
