import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ProcessWarnings } from '../diagnostics/process-warnings.js';
import { counted } from '../diagnostics/wording.js';
import { errors } from '../errors.js';
import type { Limits } from '../options/limits.js';
import { DEFAULT_MEMORY_BUDGET, resolveLimits, type RunOptions } from '../options/run-options.js';
import { TempFile } from './temp-file.js';

/** What the stages of one run share. The run adds the input's name to each place, so stages need not. */
export interface RunContext {
  readonly file: string | undefined;
  readonly limits: Readonly<Limits>;
  readonly memoryBudget: number;
  readonly signal: AbortSignal | undefined;
  warn(warning: Diagnostic): void;
  /** Reports a validation fault. The run goes on. */
  fault(fault: Diagnostic): void;
  createTempFile(): TempFile;
}

/** The context of stages that are set up only to be looked at. */
export const idleContext = (): RunContext => new Run({ onWarning: () => undefined });

/** A context that differs from another in some parts. */
export function contextWith(context: RunContext, own: Partial<RunContext>): RunContext {
  const { file, limits, memoryBudget, signal } = context;
  return {
    file,
    limits,
    memoryBudget,
    signal,
    warn: (warning) => context.warn(warning),
    fault: (fault) => context.fault(fault),
    createTempFile: () => context.createTempFile(),
    ...own,
  };
}

/** The context that a run's options make. */
export class Run implements RunContext {
  readonly file: string | undefined;
  readonly limits: Limits;
  readonly memoryBudget: number;
  readonly signal: AbortSignal | undefined;
  private readonly tempFiles = new Set<TempFile>();
  private processWarnings: ProcessWarnings | undefined;
  private readonly faults: Diagnostic[] = [];
  private faultCount = 0;

  constructor(private readonly options: RunOptions) {
    this.file = options.file;
    this.limits = resolveLimits(options.limits);
    this.memoryBudget = options.memoryBudget ?? DEFAULT_MEMORY_BUDGET;
    this.signal = options.signal;
  }

  warn(warning: Diagnostic): void {
    if (this.options.onWarning) this.options.onWarning(this.inFile(warning));
    else (this.processWarnings ??= new ProcessWarnings()).emit(this.inFile(warning));
  }

  fault(fault: Diagnostic): void {
    if (this.options.onFault) this.options.onFault(this.inFile(fault));
    else if (++this.faultCount <= this.limits.faults) this.faults.push(this.inFile(fault));
  }

  createTempFile(): TempFile {
    const file: TempFile = new TempFile(this.options.tempDirectory, () => this.tempFiles.delete(file));
    this.tempFiles.add(file);
    return file;
  }

  throwIfFaults(): void {
    const { faultCount, faults } = this;
    if (faultCount === 0) return;
    const kept = faultCount > faults.length ? ` The limit "faults" keeps the first ${faults.length}.` : '';
    const reason = `Validation found ${counted(faultCount, 'fault')}.${kept}`;
    throw errors.error('VALIDATION_FAILED', reason, {}, { problems: faults });
  }

  dispose(): void {
    for (const file of this.tempFiles) file.close();
  }

  private inFile(diagnostic: Diagnostic): Diagnostic {
    const { location } = diagnostic;
    return { ...diagnostic, location: { ...location, file: location.file ?? this.file } };
  }
}
