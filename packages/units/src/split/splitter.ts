import { parse } from 'node:path';
import { addAbortSignal, Transform, type TransformCallback } from 'node:stream';
import {
  type ByteStage,
  checkStageOptions,
  type Diagnostic,
  type OptionTable,
  resolveLimits,
  type RunOptions,
  TransloomError,
} from '@transloom/stream-core';
import { ProcessWarnings, recogniseForeignFile } from '@transloom/stream-core/internal';
import { type DelimiterOptions, delimiterOptionTable } from '@transloom/syntax-edi';
import { createCutter } from '../cut/create-cutter.js';
import { errors } from '../errors.js';
import { Batches } from './batches.js';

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

class Splitter extends Transform {
  private readonly batches: Batches;
  private readonly cutter: ByteStage;
  private isFull = false;
  /** The first bytes, which may explain a failure. */
  private head = Buffer.alloc(0);
  private resumeOnRead: (() => void) | undefined;
  private readonly processWarnings = new ProcessWarnings();

  constructor(private readonly options: SplitOptions & RunOptions) {
    super({ readableObjectMode: true });
    const { format = 'edi', by, count = by ? Infinity : 1, file, tempDirectory, signal } = options;
    if (count < 1) throw errors.error('SPLIT_BAD_OPTION', `The count is ${count}, but a file holds at least 1.`);
    this.batches = new Batches({
      count,
      byType: by === 'type',
      ...namesAfter(file, format),
      tempDirectory,
      hasSeparators: format === 'swift',
      onFile: (each) => (this.isFull = !this.push(each)),
      onWarning: (warning) => this.warn(this.inFile(warning)),
      onFault: (fault) => this.fault(this.inFile(fault)),
    });
    const context = { limits: resolveLimits(options.limits) };
    if (format === 'swift' || format === 'idoc') this.cutter = createCutter(format, options, this.batches, context);
    else {
      const standard = format === 'edi' ? undefined : format;
      this.cutter = createCutter('edi', { ...options, standard }, this.batches, context);
    }
    if (signal) addAbortSignal(signal, this);
  }

  override _transform(chunk: Buffer, encoding: BufferEncoding, done: TransformCallback): void {
    let rest = chunk;
    if (this.head.length < HEAD_BYTES) this.head = Buffer.concat([this.head, chunk.subarray(0, HEAD_BYTES)]);
    this.isFull = false;
    const error = this.attempt(() => {
      for (; rest.length > 0 && !this.isFull; rest = rest.subarray(SLICE_BYTES))
        this.cutter.write(rest.subarray(0, SLICE_BYTES));
    });
    if (error || rest.length === 0) done(error);
    else this.resumeOnRead = () => this._transform(rest, encoding, done);
  }

  override _flush(done: TransformCallback): void {
    done(
      this.attempt(() => {
        this.cutter.end();
        this.batches.finish();
      }),
    );
  }

  override _read(size: number): void {
    const resume = this.resumeOnRead;
    this.resumeOnRead = undefined;
    resume?.();
    super._read(size);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.batches.dispose();
    done(error);
  }

  private attempt(step: () => void): Error | undefined {
    try {
      step();
      return undefined;
    } catch (error) {
      if (!(error instanceof TransloomError) || error.kind !== 'data') return error as Error;
      const { code, kind, location } = error.locate({ file: this.options.file });
      const reason = recogniseForeignFile(this.head)?.reason;
      return reason === undefined ? error : new TransloomError({ code, kind, location, reason, cause: error });
    }
  }

  private inFile(diagnostic: Diagnostic): Diagnostic {
    return { ...diagnostic, location: { ...diagnostic.location, file: this.options.file } };
  }

  private warn(warning: Diagnostic): void {
    if (this.options.onWarning) this.options.onWarning(warning);
    else this.processWarnings.emit(warning);
  }

  private fault(fault: Diagnostic): void {
    const code = fault.code === 'UNIT_CUT_SHORT' ? fault.code : 'UNIT_NO_HEADER';
    if (!this.options.onFault || recogniseForeignFile(this.head))
      throw errors.error(code, fault.reason, fault.location);
    this.options.onFault(fault);
  }
}

/**
 * A stream from the bytes of an EDI, SWIFT or IDoc file to a `SplitFile` for each part. Their names start from the option
 * `file`. A unit that lacks its header or its end goes to `onFault` and into no file; without that, it ends the stream.
 */
export function createSplitter(options: SplitOptions & RunOptions = {}): Transform {
  checkStageOptions(splitOptionTable, options, 'splitter');
  return new Splitter(options);
}
