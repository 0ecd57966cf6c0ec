const LINGER_MILLISECONDS = 1000;

/** Ends the process once its messages are written. */
export function exit(): void {
  process.stderr.write('', () => process.exit());
}

/** A function module may have left a timer or a connection open, which would keep the process alive. */
export function exitIfLingering(): void {
  setTimeout(exit, LINGER_MILLISECONDS).unref();
}
