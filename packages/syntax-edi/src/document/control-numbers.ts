/** The control numbers seen in one envelope. Numbers that count up by one, as nearly all do, take no memory. */
export class SeenNumbers {
  private first = NaN;
  private last = NaN;
  private readonly others = new Set<number | string>();

  /** Notes a number, and tells whether it had been seen. */
  repeats(text: string): boolean {
    const number = /^\d{1,15}$/.test(text) ? Number(text) : NaN;
    const key = Number.isNaN(number) ? text : number;
    if (this.others.has(key) || (number >= this.first && number <= this.last)) return true;
    if (key === number && Number.isNaN(this.first)) this.first = this.last = number;
    else if (number === this.last + 1) this.last = number;
    else this.others.add(key);
    return false;
  }
}
