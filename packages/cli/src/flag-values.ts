import { existsSync, readFileSync } from 'node:fs';
import type { Pair } from '@transloom/runner';
import { decodeText, defaultLimits, didYouMean, encodingOfTable, type Limits } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';
import { InvalidArgumentError } from 'commander';

const LAST_PORT = 65_535;
const FILE_NAME = /^[^=]*(?:[/\\][^=]*|\.[a-z]+)$/i;

/** The value of an option, with the table itself in place of its file, so that it reaches any thread or machine. */
function withTableRead(name: string, value: string): string {
  if (name.toLowerCase() !== 'encoding' || !FILE_NAME.test(value)) return value;
  try {
    return encodingOfTable(decodeText(readFileSync(value), { encoding: 'latin1' }));
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

/** Parses a repeatable `name=value` flag. */
export function collectPair(text: string, earlier: Pair[] = []): Pair[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

/** Parses a repeatable option of a reader or a writer. */
export function collectOption(text: string, earlier: Pair[] = []): Pair[] {
  return [...earlier, ...collectPair(text).map(([name, value]): Pair => [name, withTableRead(name, value)])];
}

/** Parses a repeatable flag. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Parses a whole number from 0. */
export function parseWholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It takes a whole number.');
  return Number(text);
}

/** Parses a whole number from 1. */
export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It takes a whole number from 1.');
  return Number(text);
}

/** Parses a size such as `64M`. K, M and G are powers of 1024. */
export function parseSize(text: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  if (number === undefined)
    throw new InvalidArgumentError('It takes a number, which K, M or G may follow, such as 64M.');
  return Math.round(Number(number) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()));
}

/** Parses a repeatable `--limit`. */
export function collectLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = '', value = ''] = collectPair(text).flat();
  const names = Object.keys(defaultLimits);
  const known = names.find((each) => each.toLowerCase() === name.toLowerCase().replaceAll('-', ''));
  if (known) return { ...earlier, [known]: parseSize(value) };
  throw new InvalidArgumentError(
    `There is no such limit.${didYouMean(name, names) || ` There are: ${names.join(', ')}.`}`,
  );
}

/** Parses the name of a folder that exists. */
export function parseFolder(text: string): string {
  // Otherwise the mistake would show only once a long run needs the folder.
  if (!existsSync(`${text}/.`)) throw new InvalidArgumentError('There is no such folder.');
  return text;
}

/** Parses a date and time with a zone, into milliseconds since 1970. */
export function parseMoment(text: string): number {
  const moment = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  // `Date` would read 30 February as a day in March.
  const day = text.slice(0, 'yyyy-mm-dd'.length);
  if (!Number.isNaN(moment) && new Date(day).toISOString().startsWith(day)) return moment;
  throw new InvalidArgumentError('It takes a date and time with a zone, such as 2026-03-01T09:30:00Z.');
}

/** Parses a number or a share of rejects. */
export function parseMost(text: string): string {
  if (/^(?:\d+|(?:100|\d\d?(?:\.\d+)?)%)$/.test(text)) return text;
  throw new InvalidArgumentError('It takes a whole number, or a share such as 5%.');
}

/** Parses the number of a port. */
export function parsePort(text: string): number {
  const port = parseWholeNumber(text);
  if (port > LAST_PORT) throw new InvalidArgumentError(`It takes a number up to ${LAST_PORT}.`);
  return port;
}
