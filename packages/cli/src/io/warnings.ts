import { WarningLog } from '@transloom/runner';
import { counted } from '@transloom/stream-core/internal';
import type { RunFlags } from '../flags.js';
import { describe, printMessage } from './messages.js';

/** Prints the first few warnings of each kind, and counts the rest. With `--strict`, the first one ends the run. */
export class Warnings extends WarningLog {
  constructor(
    { strict, debug }: RunFlags,
    private readonly print: (message: string) => void = printMessage,
  ) {
    const policy = {
      strict,
      strictNote: '--strict makes this warning an error.',
      shownOfAKind: debug ? Infinity : undefined,
    };
    super(policy, (warning) => print(describe('warning', warning)));
  }

  /** Says how many were not shown. */
  finish(): void {
    for (const [code, hidden] of this.leftOut())
      this.print(`warning: Left out ${counted(hidden, 'more warning')} of the kind ${code}. --debug shows all.`);
  }
}
