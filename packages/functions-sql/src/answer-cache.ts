const MOST_CHARACTERS = 8 * 1024 * 1024;
/** What an entry costs beside its text, in characters. */
const ENTRY_SIZE = 64;

/**
 * The answers that were used last. It keeps two generations and drops the older one whole, so a hit costs one look-up
 * and no reordering.
 */
export class AnswerCache {
  private recent = new Map<string, string>();
  private older = new Map<string, string>();
  private size = 0;

  constructor(private readonly mostCharacters = MOST_CHARACTERS) {}

  get(key: string): string | undefined {
    const recent = this.recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.older.get(key);
    if (older !== undefined) this.set(key, older);
    return older;
  }

  set(key: string, answer: string): void {
    if (this.size >= this.mostCharacters / 2)
      [this.older, this.recent, this.size] = [this.recent, new Map<string, string>(), 0];
    this.recent.set(key, answer);
    this.size += key.length + answer.length + ENTRY_SIZE;
  }
}
