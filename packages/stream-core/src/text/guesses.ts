const LONGEST_PAUSE = 255;

/** What came next at one place of a document: the last time, and the last time that it was something else. */
export class NextGuess<Item> {
  likely: Item | undefined = undefined;
  other: Item | undefined = undefined;

  /** Notes that something other than the likely one has come. */
  correct(item: Item): void {
    this.other = this.likely;
    this.likely = item;
  }
}

/** Spaces out the attempts of a fast path at a place where it keeps failing. */
export class Backoff {
  private pause = 0;

  /** `left` is how many times pass before the first attempt. */
  constructor(private left = 0) {}

  /** Whether to try this time. */
  isDue(): boolean {
    if (this.left === 0) return true;
    this.left--;
    return false;
  }

  note(hasWorked: boolean): void {
    this.left = hasWorked ? 0 : this.pause;
    this.pause = hasWorked ? 0 : Math.min(2 * this.pause + 1, LONGEST_PAUSE);
  }
}
