import { type Location, locationOf, type Output, quote, type RunContext, TextOutput } from '@transloom/stream-core';
import { errors } from './errors.js';
import { isFormula } from './formulas.js';
import type { Settings } from './options.js';
import { PlainRows } from './plain-rows.js';

const QUOTE_OR_LINE_END = /["\r\n]/;

/** Writes rows of values as lines, as csv-stringify does, which a property test holds it to. */
export class RowOutput {
  private readonly text: TextOutput;
  private readonly plain: PlainRows | undefined;
  private place: Location = {};
  private warned = false;

  constructor(
    output: Output,
    private readonly context: RunContext,
    private readonly settings: Settings,
  ) {
    const { delimiter, charset } = settings;
    if (delimiter.length === 1 && delimiter < '\x80' && charset.name === 'utf-8')
      this.plain = new PlainRows(output, settings);
    this.text = new TextOutput(this.plain ?? output, charset, () => locationOf(this.place));
    if (settings.bom) this.text.write('\uFEFF');
  }

  /** A missing value is empty. */
  write(values: readonly (string | undefined)[], place: Location): void {
    if (values.length > 1 && this.plain?.add(values)) return;
    const { delimiter, lineEnd, alwaysQuote } = this.settings;
    this.place = place;
    let line = '';
    for (let index = 0; index < values.length; index++) {
      const value = this.defuse(values[index] ?? '');
      if (index > 0) line += delimiter;
      line += alwaysQuote || this.needsQuotes(value) ? `"${doubleQuotes(value)}"` : value;
    }
    // Readers skip an empty line.
    if (values.length === 1 && line.trim() === '') line = `"${line}"`;
    this.text.write(line + lineEnd);
  }

  /** Hands on the rows that it holds. */
  flush(): void {
    this.plain?.flush();
  }

  private needsQuotes(value: string): boolean {
    const { delimiter } = this.settings;
    // The end of a value may make a long delimiter together with the start of the real one.
    return QUOTE_OR_LINE_END.test(value) || (value + delimiter.slice(0, -1)).includes(delimiter);
  }

  private defuse(value: string): string {
    if (!this.settings.escapeFormulas || !isFormula(value)) return value;
    if (!this.warned) {
      this.warned = true;
      const reason =
        `A spreadsheet would run ${quote(value)} as a formula, so it and any like it get an apostrophe in front. ` +
        'Set the option "escapeFormulas" to false to write them unchanged.';
      this.context.warn(errors.diagnostic('CSV_FORMULA_ESCAPED', reason, locationOf(this.place)));
    }
    return `'${value}`;
  }
}

const DOUBLED_AT_ONCE = 4096;

// One `replaceAll` over millions of quotes builds a rope many times the size of the value.
function doubleQuotes(value: string): string {
  if (!value.includes('"')) return value;
  let whole = '';
  for (let start = 0; start < value.length; start += DOUBLED_AT_ONCE) {
    const part = value.slice(start, start + DOUBLED_AT_ONCE);
    whole += part.split('"').join('""');
  }
  return whole;
}
