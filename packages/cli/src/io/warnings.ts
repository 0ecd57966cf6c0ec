import { type Diagnostic, type ErrorKind, TransloomError } from '@transloom/stream-core';
import type { RunFlags } from '../flags.js';
import { count, describe, printMessage } from './messages.js';

const SHOWN_OF_A_KIND = 10;

/** Prints the first few warnings of each kind, and counts the rest. With `--strict`, the first one ends the run. */
export class Warnings {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly flags: RunFlags,
    private readonly print: (message: string) => void = printMessage,
  ) {}

  get total(): number {
    return [...this.counts.values()].reduce((sum, each) => sum + each, 0);
  }

  /** Takes a warning about the data. */
  readonly onWarning = (warning: Diagnostic): void => this.add(warning, 'data');

  /** Takes a warning about a template or a dictionary. */
  readonly onLoadWarning = (warning: Diagnostic): void => this.add(warning, 'usage');

  /** Says how many were not shown. */
  finish(): void {
    if (this.flags.debug) return;
    for (const [code, seen] of this.counts) {
      if (seen <= SHOWN_OF_A_KIND) continue;
      this.print(
        `warning: Left out ${count(seen - SHOWN_OF_A_KIND, 'more warning')} of the kind ${code}. --debug shows all.`,
      );
    }
  }

  private add(warning: Diagnostic, kind: ErrorKind): void {
    const { code, reason, location, excerpt } = warning;
    if (this.flags.strict) {
      throw new TransloomError({
        code,
        kind,
        location,
        excerpt,
        reason: `${reason} --strict makes this warning an error.`,
      });
    }
    const seen = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, seen);
    if (seen <= SHOWN_OF_A_KIND || this.flags.debug) this.print(describe('warning', warning));
  }
}
