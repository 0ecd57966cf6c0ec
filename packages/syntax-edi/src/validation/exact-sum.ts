import { withPointAt } from '@transloom/stream-core/internal';

const DECIMAL = /^(-?)(?=[.,]?\d)(\d{0,40})(?:[.,](\d{0,40}))?(?:E(-?\d{1,2}))?$/;

/** A sum of decimal numbers that is never rounded. */
export class ExactSum {
  private units = 0n;
  private places = 0;

  /** Adds or subtracts a number, and tells whether the text is one. */
  add(text: string, subtracts = false): boolean {
    const parts = DECIMAL.exec(text);
    if (!parts) return false;
    const { 1: sign, 2: whole = '', 3: fraction = '', 4: exponent = 0 } = parts;
    const places = fraction.length - Number(exponent);
    let units = BigInt(whole + fraction);
    if (places < this.places) units *= 10n ** BigInt(this.places - places);
    else if (places > this.places) {
      this.units *= 10n ** BigInt(places - this.places);
      this.places = places;
    }
    this.units += (sign === '-') === subtracts ? units : -units;
    return true;
  }

  /** Whether it differs from a number. Text that is no number differs from nothing. */
  differsFrom(text: string): boolean {
    const rest = new ExactSum();
    [rest.units, rest.places] = [this.units, this.places];
    return rest.add(text, true) && rest.units !== 0n;
  }

  toString(): string {
    const { units, places } = this;
    const digits = String(units < 0n ? -units : units);
    return (units < 0n ? '-' : '') + withPointAt(digits, digits.length - places);
  }
}
