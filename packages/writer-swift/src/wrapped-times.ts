// The rest of a time, on a line of its own after the hour. No field of an entry has a tag below 60.
const WRAPPED_TIME = /(?<=\d)\n(?=:[0-5]\d:[0-5]\d(?!\d))/g;
const WRAPPED_UNLESS_REFERENCE = new RegExp(`${WRAPPED_TIME.source}(?!:20:)`, 'g');
// After such a line, the reader waits for the next tag of any kind.
const FILE_HEADER = /\n:9[45]\d:/;

/** Follows a message's fields as the reader does, to know where it takes a line such as `:26:37` for narrative. */
export class WrappedTimes {
  private inEntry = false;
  private awaitsClosingBalance = false;

  /** Takes the next field, and returns its text with each such line joined to the one before. */
  join(tag: string, raw: string, inBraces: boolean): string {
    if (tag !== '86' && tag !== 'NS') this.inEntry = tag === '61';
    if (tag === '60F' || tag === '60M') this.awaitsClosingBalance = true;
    else if (tag === '62F' || tag === '62M') this.awaitsClosingBalance = false;
    if (!this.inEntry || !raw.includes('\n:') || FILE_HEADER.test(raw)) return raw;
    // An interim report has no balances, so a field 20 may start the next one straight after an entry.
    return raw.replace(inBraces || this.awaitsClosingBalance ? WRAPPED_TIME : WRAPPED_UNLESS_REFERENCE, '');
  }
}
