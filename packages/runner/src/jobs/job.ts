import type { Transform } from 'node:stream';
import type { Format, FormatParameter, LoadOptions, TemplateRunOptions } from '@transloom/gxp-loader';
import type { Limits, Stages } from '@transloom/stream-core';
import type { Input } from '../io/input.js';

/** A `name=value`, as from a flag that may be repeated. */
export type Pair = [name: string, value: string];

/** How a job is loaded. These have the names of the command line's flags. */
export interface JobOptions {
  from?: string;
  dictionary?: string[];
  in?: Pair[];
  out?: Pair[];
  var?: Pair[];
  limit?: Partial<Limits>;
  /** The JSON side of a conversion is in the named form. */
  named?: boolean;
  /** The file that keeps an EDI writer's control numbers. A template cannot name one, since it is written to. */
  controlNumbers?: string;
  /** An acknowledgement is written too. It takes `controlNumbers` even where the output has no use for them. */
  ack?: string;
}

/** Says which job to load. It is plain data, so that a thread can be sent it. */
export type JobSpec =
  | { template: string; options: JobOptions }
  | { to: string; options: JobOptions }
  | { archive: Uint8Array; options: Omit<LoadOptions, 'functions' | 'formats' | 'onWarning'> };

/** As much of an input as tells its format. */
export type InputHead = Pick<Input, 'name' | 'head'>;

/** A template, a style sheet or a conversion. It is loaded once, and run on each input. */
export interface Job {
  /** The ending of the files that it writes. */
  extension: string;
  /** Their type, where a host has to name it. */
  mediaType?: string;
  /** Its groups name the files that it writes, so a run needs the setting `packFiles`. */
  namesFiles?: boolean;
  /** It runs the user's code or a style sheet, which may hold its thread for any length of time. */
  mayBlock?: boolean;
  createStream(input: InputHead, options: TemplateRunOptions): Transform | Promise<Transform>;
  /** The stages of such a stream, where threads might share its input. */
  stages?(input: InputHead, options: TemplateRunOptions): Stages | Promise<Stages>;
  /** Whether what it was loaded from has changed, so that a thread must load it again. */
  isStale?(): Promise<boolean>;
  /** The input to use when none is named. */
  openSample?(): Promise<Input>;
  /** Plain data about the run that has these options. A thread sends it with each piece of output. */
  factsOf?(options: TemplateRunOptions): unknown;
}

/** The ending of the output files that a batch names. */
export const extensionOf = ({ extensions, name }: Format): string => extensions?.[0] ?? `.${name}`;

/** The pairs of `--in` or `--out`, as a template's parameters. */
export function parametersOf(pairs: readonly Pair[] = []): FormatParameter[] {
  return pairs.map(([name, value]) => ({ name, value }));
}

/** The value of an option of `--in` or `--out`, whose name is given in lower case. The last one wins. */
export function optionOf(wanted: string, pairs: readonly Pair[] = []): string | undefined {
  return pairs.findLast(([name]) => name.toLowerCase() === wanted)?.[1];
}
