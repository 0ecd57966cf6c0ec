import { type Format, FormatRegistry, formats } from '@transloom/format-registry';
import { mistakesError, presentProblems, problemsOf } from '@transloom/gxp-document';
import type { Diagnostic, Location } from '@transloom/stream-core';
import type { LoadOptions, TemplateProblem } from './options.js';
import { DiskFiles, type TemplateFiles } from './template-files.js';

/** One load of a template. It gathers mistakes, so that all are reported at once. */
export class Loading {
  readonly problems: TemplateProblem[] = [];
  formats: FormatRegistry;

  constructor(
    readonly options: LoadOptions,
    readonly files: TemplateFiles = new DiskFiles(options.directory ?? '.', options.policy),
    /** The text of the template's file, for excerpts. */
    private readonly text?: string,
  ) {
    this.formats = options.formats ?? formats;
  }

  /** The registry may serve other templates too, so they go into a copy. */
  addFormats(added: readonly Format[]): void {
    if (added.length === 0) return;
    const all = [...this.formats.list(), ...added];
    this.formats = new FormatRegistry();
    for (const format of all) this.formats.register(format);
  }

  /** Does one step. If it fails, that is noted as a mistake at `place`, unless it knows its own. */
  async attempt<Result>(place: Location, step: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      this.problems.push(...problemsOf(error, place));
      return undefined;
    }
  }

  readonly warn = (warning: Diagnostic): void => this.options.onWarning?.(warning);

  listProblems(): TemplateProblem[] {
    return presentProblems(this.problems, this.options.file, this.text);
  }

  /** The result of a load without mistakes. */
  finish<Result>(result: Result | undefined): Result {
    if (result !== undefined && this.problems.length === 0) return result;
    throw mistakesError(this.listProblems(), this.options.file);
  }
}
