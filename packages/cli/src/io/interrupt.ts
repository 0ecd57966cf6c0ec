import { clearProgress } from './progress.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const CLEAN_UP_MILLISECONDS = 2000;

/**
 * Runs work that writes files. A signal aborts it, so that it removes its drafts, and then ends the process as that
 * signal would have.
 */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  let die: (() => void) | undefined;
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, onSignal);
  };
  function onSignal(name: NodeJS.Signals): void {
    stopListening();
    clearProgress();
    die = () => process.kill(process.pid, name);
    setTimeout(die, CLEAN_UP_MILLISECONDS);
    controller.abort();
  }
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    return await work(controller.signal);
  } finally {
    stopListening();
    die?.();
  }
}
