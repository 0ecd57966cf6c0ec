import { parse } from 'node:path';
import type { Transform } from 'node:stream';
import {
  type ByteStage,
  checkStageOptions,
  type Diagnostic,
  type OptionTable,
  type RunOptions,
  TransloomError,
} from '@transloom/stream-core';
import { type Driven, recogniseForeignFile, Run, StageStream, type Work } from '@transloom/stream-core/internal';
import { type DelimiterOptions, delimiterOptionTable } from '@transloom/syntax-edi';
import { createCutter } from '../cut/create-cutter.js';
import { errors } from '../errors.js';
import { Batches, type BatchRules, type SplitFile } from './batches.js';

const FORMATS = ['edi', 'x12', 'edifact', 'hl7', 'swift', 'idoc'] as const;
/** What a slice turns into waits in the stream, so a large chunk is cut a little at a time. */
const SLICE_BYTES = 16 * 1024;
const HEAD_BYTES = 1024;

/** The options of the splitter. The delimiters hold only where the input does not name its own. */
export interface SplitOptions extends DelimiterOptions {
  /** The default is `edi`: X12, EDIFACT or HL7, whichever the input is. */
  format?: (typeof FORMATS)[number];
  /** The most units in one file. The default is 1, and by type no limit. */
  count?: number;
  /** With `type`, each file holds units of one type. */
  by?: 'type';
  /** Needed only for an encoding that does not extend ASCII and has no byte-order mark. */
  encoding?: string;
}

/** How the options are checked, and spelt on the command line. */
export const splitOptionTable: OptionTable<SplitOptions> = {
  format: { type: 'choice', choices: FORMATS, default: 'edi', description: 'The format of the input.' },
  count: { type: 'integer', description: 'The most units in one file.' },
  by: { type: 'choice', choices: ['type'], description: 'Gives each type files of its own.' },
  encoding: { type: 'string', description: 'The encoding of the input, which the files keep.' },
  ...delimiterOptionTable,
};

/** The parts of the input's name, as they can start and end other names. */
function namesAfter(file: string | undefined, format: string): { stem: string; extension: string } {
  const { name, ext } = parse(file ?? '');
  const safe = (text: string): string => text.replace(/[<>:"|?*\\\p{Cc}]/gu, '_');
  const usual = { swift: '.fin', idoc: '.idoc', hl7: '.hl7' }[format] ?? '.edi';
  return { stem: safe(name).replace(/^[. ]+/, '') || 'part', extension: /^\.\w+$/.test(ext) ? ext : usual };
}

class Splitter implements Driven {
  private readonly run: Run;
  private readonly batches: Batches;
  private readonly cutter: ByteStage;
  private readonly files: SplitFile[] = [];
  /** The first bytes, which may explain a failure. */
  private head = Buffer.alloc(0);

  constructor(private readonly options: SplitOptions & RunOptions) {
    const { format = 'edi', by, count = by ? Infinity : 1, file } = options;
    if (count < 1) throw errors.error('SPLIT_BAD_OPTION', `The count is ${count}, but a file holds at least 1.`);
    const rules: BatchRules = {
      count,
      byType: by === 'type',
      ...namesAfter(file, format),
      hasSeparators: format === 'swift',
      onFile: (each) => this.files.push(each),
      onFault: (fault) => this.fault(fault),
    };
    const run = (this.run = new Run(options));
    this.batches = new Batches(rules, run);
    if (format === 'swift' || format === 'idoc') this.cutter = createCutter(format, options, this.batches, run);
    else {
      const standard = format === 'edi' ? undefined : format;
      this.cutter = createCutter('edi', { ...options, standard }, this.batches, run);
    }
  }

  *write(chunk: unknown): Work {
    const bytes = Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk as string);
    if (this.head.length < HEAD_BYTES) this.head = Buffer.concat([this.head, bytes.subarray(0, HEAD_BYTES)]);
    for (let at = 0; at < bytes.length; at += SLICE_BYTES)
      yield* this.act(() => this.cutter.write(bytes.subarray(at, at + SLICE_BYTES)));
  }

  *end(): Work {
    yield* this.act(() => this.cutter.end());
    yield* this.act(() => this.batches.finish());
  }

  take(): SplitFile | undefined {
    return this.files.shift();
  }

  explain(error: unknown): unknown {
    if (!(error instanceof TransloomError) || error.kind !== 'data') return error;
    const { code, kind, location } = error.locate({ file: this.options.file });
    const reason = recogniseForeignFile(this.head)?.reason;
    return reason === undefined ? error : new TransloomError({ code, kind, location, reason, cause: error });
  }

  /** The run's other temporary files are those of files that were handed on, and outlast it. */
  dispose(): void {
    this.batches.dispose();
    for (const { content } of this.files) content.destroy();
  }

  /** The files that a step has made go out, even if it then failed. */
  private *act(step: () => void): Work {
    try {
      step();
    } finally {
      while (this.files.length > 0) yield;
    }
  }

  private fault(fault: Diagnostic): void {
    const code = fault.code === 'UNIT_CUT_SHORT' ? fault.code : 'UNIT_NO_HEADER';
    if (!this.options.onFault || recogniseForeignFile(this.head))
      throw errors.error(code, fault.reason, fault.location);
    this.run.fault(fault);
  }
}

/**
 * A stream from the bytes of an EDI, SWIFT or IDoc file to a `SplitFile` for each part. Their names start from the option
 * `file`. A unit that lacks its header or its end goes to `onFault` and into no file; without that, it ends the stream.
 */
export function createSplitter(options: SplitOptions & RunOptions = {}): Transform {
  checkStageOptions(splitOptionTable, options, 'splitter');
  return new StageStream(new Splitter(options), { reader: true }, options);
}
