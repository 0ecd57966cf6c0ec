import { existsSync } from 'node:fs';
import type { RejectSettings, RunSettings } from '@transloom/runner';
import { defaultLimits, didYouMean, type Limits, type RunOptions } from '@transloom/stream-core';
import { type Command, InvalidArgumentError } from 'commander';
import { withTableRead } from './table-flag.js';

/** A `name=value` from a flag that may be repeated. */
export type Pair = [name: string, value: string];

export interface WriterFlags {
  out?: Pair[];
  controlNumbers?: string;
}

/** The flags of every command that reads data. */
export interface RunFlags {
  debug?: boolean;
  strict?: boolean;
  limit?: Partial<Limits>;
  memory?: number;
  tempDir?: string;
}

/** The flags that say how an input is read. */
export interface InputFlags {
  from?: string;
  dictionary?: string[];
  in?: Pair[];
}

/** The flags of commands that evaluate expressions. */
export interface MappingFlags {
  var?: Pair[];
  register?: Pair[];
  now?: number;
  timeZone?: string;
  seed?: number;
  with?: Pair[];
  unread?: boolean;
}

/** The flags that say where results go. */
export interface OutputFlags {
  output?: string;
  outDir?: string;
  overwrite?: boolean;
  jobs?: number;
  threads?: number;
}

/** The flags that set bad units aside. */
export interface RejectFlags {
  rejects?: string;
  maxRejects?: string;
  unit?: string;
  ack?: RejectSettings['ack'];
  ackOutput?: string;
}

/** The flags of `run` and `convert`. */
export type JobFlags = RunFlags & InputFlags & MappingFlags & OutputFlags & WriterFlags & RejectFlags;

/** Ends a command's help with examples, each given without the leading `transloom`. */
export function withExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  $ transloom ${example}`).join('\n');
  return command.addHelpText('after', `\n${examples.length > 1 ? 'Examples' : 'Example'}:\n${lines}`);
}

/** Parses a repeatable `name=value` flag. */
export function collectPair(text: string, earlier: Pair[] = []): Pair[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

function collectOption(text: string, earlier: Pair[] = []): Pair[] {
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

function collectLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = '', value = ''] = collectPair(text).flat();
  const names = Object.keys(defaultLimits);
  const known = names.find((each) => each.toLowerCase() === name.toLowerCase().replaceAll('-', ''));
  if (known) return { ...earlier, [known]: parseSize(value) };
  throw new InvalidArgumentError(
    `There is no such limit.${didYouMean(name, names) || ` There are: ${names.join(', ')}.`}`,
  );
}

function parseFolder(text: string): string {
  // Otherwise the mistake would show only once a long run needs the folder.
  if (!existsSync(`${text}/.`)) throw new InvalidArgumentError('There is no such folder.');
  return text;
}

function parseMoment(text: string): number {
  const moment = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  // `Date` would read 30 February as a day in March.
  const day = text.slice(0, 'yyyy-mm-dd'.length);
  if (!Number.isNaN(moment) && new Date(day).toISOString().startsWith(day)) return moment;
  throw new InvalidArgumentError('It takes a date and time with a zone, such as 2026-03-01T09:30:00Z.');
}

export function addLimitFlag(command: Command): Command {
  return command.option(
    '--limit <name=value>',
    `change a limit: ${Object.keys(defaultLimits).join(', ')}`,
    collectLimit,
  );
}

export function addRunFlags(command: Command): Command {
  return addLimitFlag(command.option('--strict', 'treat warnings as errors'))
    .option('--memory <size>', 'waiting data to keep in memory before using temporary files, such as 64M', parseSize)
    .option('--temp-dir <folder>', 'where temporary files go', parseFolder);
}

export function addReaderFlag(command: Command): Command {
  return command.option('--in <name=value>', 'set an option of the reader', collectOption);
}

export function addWriterFlag(command: Command): Command {
  return command.option('--out <name=value>', 'set an option of the writer', collectOption);
}

export function addControlNumbersFlag(command: Command): Command {
  return command.option(
    '--control-numbers <file>',
    'take EDI control numbers from this file, so that none is used twice',
  );
}

export function addInputFlags(command: Command): Command {
  return addReaderFlag(command)
    .option('--from <format>', 'the format of the input (default: detected from its content)')
    .option('--dictionary <file>', 'a dictionary file, archive.ebx#entry or "standard"; may be repeated', collect);
}

export function addMappingFlags(command: Command): Command {
  return command
    .option('--var <name=value>', 'give a variable its starting value', collectPair)
    .option('--register <name=value>', 'set a register, for @SREG', collectPair)
    .option('--now <time>', 'fix the clock of @DATE and @TIME, such as 2026-03-01T09:30:00Z', parseMoment)
    .option('--time-zone <zone>', 'the zone in which the clock is read, such as Europe/Paris')
    .option('--seed <number>', 'make @RANDOM repeatable', parseWholeNumber);
}

export function addOutputFlag(command: Command): Command {
  return command.option('-o, --output <file>', 'write to a file, which appears only when all is written');
}

export function addBatchFlags(command: Command): Command {
  return addOutputFlag(command)
    .option('--out-dir <folder>', 'write one file for each input into this folder')
    .option('-j, --jobs <count>', 'with --out-dir, how many files to work on at once (default: 1)', parseCount)
    .option('--threads <count>', 'how many threads share one input (default: by its size and the cores)', parseCount);
}

/** What the flags of `addRunFlags` ask of a run. */
export function runOptionsOf({ limit, memory, tempDir }: RunFlags): RunOptions {
  return { limits: limit, memoryBudget: memory, tempDirectory: tempDir };
}

/** What the flags of `addRunFlags` and `addMappingFlags` ask of a job's runs, on any thread or machine. */
export function settingsOf(flags: RunFlags & MappingFlags & RejectFlags & WriterFlags): RunSettings {
  const { now, timeZone, seed, limit: limits, memory: memoryBudget, tempDir: tempDirectory } = flags;
  const [variables, registers] = [flags.var, flags.register].map((pairs) => Object.fromEntries(pairs ?? []));
  const { maxRejects: most, unit, ack, controlNumbers } = flags;
  const lookups = flags.with && Object.fromEntries(flags.with);
  return {
    variables,
    registers,
    now,
    timeZone,
    seed,
    limits,
    memoryBudget,
    tempDirectory,
    lookups,
    unread: flags.unread,
    rejects: flags.rejects === undefined ? undefined : { most, unit, ack, controlNumbers },
  };
}
