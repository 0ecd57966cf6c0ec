import type { Pair, RejectSettings, RunSettings } from '@transloom/runner';
import { defaultLimits, type Limits, type RunOptions } from '@transloom/stream-core';
import { type Command, Option } from 'commander';
import {
  collect,
  collectLimit,
  collectOption,
  collectPair,
  parseCount,
  parseFolder,
  parseMoment,
  parseMost,
  parseSize,
  parseWholeNumber,
} from './flag-values.js';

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

export function addLimitFlag(command: Command): Command {
  return command.option(
    '--limit <name=value>',
    `change a limit: ${Object.keys(defaultLimits).join(', ')}`,
    collectLimit,
  );
}

export function addLoadFlags(command: Command): Command {
  return addLimitFlag(command.option('--strict', 'treat warnings as errors'));
}

export function addRunFlags(command: Command): Command {
  return addLoadFlags(command)
    .option('--memory <size>', 'waiting data to keep in memory before using temporary files, such as 64M', parseSize)
    .option('--temp-dir <folder>', 'where temporary files go', parseFolder);
}

export function addReaderFlag(command: Command): Command {
  return command.option('--in <name=value>', 'set an option of the reader', collectOption);
}

export function addWriterFlag(command: Command): Command {
  return command.option('--out <name=value>', 'set an option of the writer', collectOption);
}

export function addWriterFlags(command: Command): Command {
  return addWriterFlag(command).option(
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

export const ackOption = (description: string): Option =>
  new Option('--ack <kind>', description).choices(['997', '999', 'contrl', 'hl7']);

export function addRejectFlags(command: Command): Command {
  return command
    .option('--rejects <folder>', 'set bad transactions, messages or rows aside in this folder, and go on')
    .option('--max-rejects <limit>', 'fail when more units are bad: a number, or a share such as 5%', parseMost)
    .option('--unit <path>', 'the repeating record of XML or JSON that --rejects sets aside')
    .addOption(ackOption('with --rejects, also write an acknowledgement'))
    .option('--ack-output <file>', 'where the acknowledgement goes; with --out-dir, a folder');
}

/** The flags that `run` and `convert` share. */
export function addJobFlags(command: Command): Command {
  addOutputFlag(addWriterFlags(command))
    .option('--out-dir <folder>', 'write one file for each input into this folder')
    .option('-j, --jobs <count>', 'with --out-dir, how many files to work on at once (default: 1)', parseCount)
    .option('--threads <count>', 'how many threads share one input (default: by its size and the cores)', parseCount);
  return addRunFlags(addRejectFlags(command));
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
