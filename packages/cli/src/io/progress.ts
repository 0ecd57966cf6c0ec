const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

let shown = false;

/** Takes the progress line off the terminal, so that a message can be printed. */
export function clearProgress(): void {
  if (shown) process.stderr.write(CLEAR_LINE);
  shown = false;
}

/** Shows `status` on a terminal for as long as `work` takes, once that is more than a moment. */
export async function withProgress<Result>(
  status: (seconds: number) => string,
  work: Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work;
  const start = Date.now();
  const timer = setInterval(() => {
    const elapsed = Date.now() - start;
    if (elapsed < QUIET_MILLISECONDS) return;
    // A line that wraps could not be cleared again.
    process.stderr.write(CLEAR_LINE + status(elapsed / 1000).slice(0, (process.stderr.columns || 80) - 1));
    shown = true;
  }, REDRAW_MILLISECONDS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    clearProgress();
  }
}

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** `42% (21.0 of 50.0 MB), 35.2 MB/s`. */
export function describeReading(read: number, size: number | undefined, seconds: number): string {
  if (size && read >= size) return `Read all ${megabytes(size)} MB, writing`;
  const amount = size
    ? `${Math.floor((100 * read) / size)}% (${megabytes(read)} of ${megabytes(size)} MB)`
    : `${megabytes(read)} MB`;
  return `${amount}, ${megabytes(read / seconds)} MB/s`;
}
