const LINGER_MILLISECONDS = 1000;

/** Ends the process once its messages are written. */
export function exit(): void {
  process.stderr.write('', () => process.exit());
}

/** Where a stuck thread would keep the process from exiting, lets the signal that stopped it end it. */
export async function dieIfStuck(signal: NodeJS.Signals): Promise<void> {
  if (!(await import('@transloom/runner')).hasStuckThread()) return;
  await new Promise((resolve) => process.stderr.write('', resolve));
  process.removeAllListeners(signal).kill(process.pid, signal);
}

/** A function module may have left a timer or a connection open, which would keep the process alive. */
export function exitIfLingering(): void {
  setTimeout(exit, LINGER_MILLISECONDS).unref();
}
