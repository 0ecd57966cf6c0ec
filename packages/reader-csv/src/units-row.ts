import { isNumberOrDate } from './detect.js';

const MEASURES = '[kmcdµμ]?(?:g|m|l|s|w|wh|v|a|pa|hz)|[kmg]b|t|h|d|min|hrs?|hours|days|lbs?|oz|ft|in|mi|gal|bar|°[cf]?';
const COUNTS = 'pcs?|pieces|ea|each|stk|units';
const MONEY = '[kmt]?(?:\\p{Sc}|usd|eur|gbp|chf|jpy|cny|cad|aud|inr|sek|nok|dkk|pln)';
const ONE_UNIT = `(?:${MEASURES}|${COUNTS}|${MONEY}|[%‰])[23²³]?\\.?`;
const UNIT = new RegExp(`^(?:in )?${ONE_UNIT}(?:/${ONE_UNIT})?$`, 'iu');
const BRACKETED = /^(?:\[[\p{L}\p{Sc}%°][^\]]{0,15}\]|\([\p{L}\p{Sc}%°][^)]{0,15}\))$/u;
const NO_UNIT = /^(?:[-–]?|\[-?\]|\(-\))$/;
const LABEL = /^units?:?$/i;

/**
 * A value that shows a row to hold units and no data, judged with the row below it. Units stand above numbers, and
 * nothing else is there but a label and dashes.
 */
export function signOfUnits(row: readonly string[], next: readonly string[]): string | undefined {
  const cells = row.map((value, index) => ({ value: value.trim(), below: next[index]?.trim() ?? '' }));
  if (LABEL.test(cells[0]?.value ?? '')) cells.shift();
  const filled = cells.filter(({ value }) => !NO_UNIT.test(value));
  const allUnits = filled.every(
    ({ value, below }) => BRACKETED.test(value) || (UNIT.test(value) && (below === '' || isNumberOrDate(below))),
  );
  if (!allUnits) return undefined;
  // Dashes in every column are rather a row of missing values.
  const lacksName = cells.some(({ value, below }) => value === '' && below !== '');
  const signs = filled.length === 0 && lacksName ? cells : filled;
  return signs.find(({ value, below }) => value !== '' && isNumberOrDate(below))?.value;
}
