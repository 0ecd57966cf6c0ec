import { type Location, type Output, quote, type RunContext, TextOutput } from '@transloom/stream-core';
import { loadLibrary } from '@transloom/stream-core/internal';
import type * as CsvStringify from 'csv-stringify/sync';
import { errors } from './errors.js';
import { isFormula } from './formulas.js';
import type { Settings } from './options.js';
import { PlainRows } from './plain-rows.js';

const ORDINARY = 0;
const NEEDS_QUOTES = 1;

/** Writes rows of values as lines. */
export class RowOutput {
  private readonly text: TextOutput;
  private readonly classes = new Uint8Array(128);
  private readonly stringify: typeof CsvStringify.stringify | undefined;
  private readonly plain: PlainRows | undefined;
  private place: Location = {};
  private warned = false;

  constructor(
    output: Output,
    private readonly context: RunContext,
    private readonly settings: Settings,
  ) {
    const { delimiter, lineEnd, charset } = settings;
    if (delimiter.length === 1 && delimiter < '\x80') {
      for (const special of `"\r\n${delimiter}`) this.classes[special.charCodeAt(0)] = NEEDS_QUOTES;
      const isPlain = charset.name === 'utf-8' && /^[\r\n]+$/.test(lineEnd);
      if (isPlain) this.plain = new PlainRows(output, settings);
    } else {
      // Loaded here because the usual delimiters take the fast path, which a property test holds equal to it.
      this.stringify = (
        loadLibrary('csv-stringify/sync', import.meta.url, () => require('csv-stringify/sync')) as typeof CsvStringify
      ).stringify;
    }
    this.text = new TextOutput(this.plain ?? output, charset, () => this.location());
    if (settings.bom) this.text.write('\uFEFF');
  }

  /** A missing value is empty. */
  write(values: readonly (string | undefined)[], place: Location): void {
    if (values.length > 1 && this.plain?.add(values)) return;
    const { delimiter, lineEnd, alwaysQuote } = this.settings;
    this.place = place;
    let line = '';
    if (this.stringify) {
      const row = Array.from(values, (value) => this.defuse(value ?? ''));
      line = this.stringify([row], { delimiter, quoted: alwaysQuote, quoted_empty: alwaysQuote, eof: false });
    } else {
      for (let index = 0; index < values.length; index++) {
        const value = this.defuse(values[index] ?? '');
        if (index > 0) line += delimiter;
        line += alwaysQuote || this.needsQuotes(value) ? `"${doubleQuotes(value)}"` : value;
      }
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
    for (let at = 0; at < value.length; at++) {
      const code = value.charCodeAt(at);
      if (code < 128 && this.classes[code] !== ORDINARY) return true;
    }
    return false;
  }

  private defuse(value: string): string {
    if (!this.settings.escapeFormulas || !isFormula(value)) return value;
    if (!this.warned) {
      this.warned = true;
      const reason =
        `A spreadsheet would run ${quote(value)} as a formula, so it and any like it get an apostrophe in front. ` +
        'Set the option "escapeFormulas" to false to write them unchanged.';
      this.context.warn(errors.diagnostic('CSV_FORMULA_ESCAPED', reason, this.location()));
    }
    return `'${value}`;
  }

  private location(): Location {
    const { line, column, rule } = this.place;
    return { line, column, rule };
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
