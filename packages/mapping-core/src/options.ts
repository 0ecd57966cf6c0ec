import type { Limits, OptionTable, TreeEvent, TreeNode, TransloomError } from '@transloom/stream-core';

/** Where functions log. `console` fits. */
export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (message: string) => void>;

/** An input value that a rule read. */
export interface TracedInput {
  path: string;
  value: string;
  line?: number;
  column?: number;
}

/** How one output value came about. */
export interface Trace {
  /** The node as the next stage gets it. For an attribute, the node that has it. */
  node: TreeNode;
  attribute?: string;
  /** The rule, as the index of each rule on the way down from the root. */
  ruleIndexes: number[];
  inputs: TracedInput[];
}

/** The content of a side input: a tree, a reader's stream, or a function that opens one for each run. */
export type LookupInput = TreeNode | AsyncIterable<TreeEvent[]> | (() => AsyncIterable<TreeEvent[]>);

/** The values at one path of the input that no rule read. */
export interface UnreadPath {
  path: string;
  count: number;
  /** The first of them, and its line. */
  example: string;
  line?: number;
}

/** What may differ from run to run. */
export interface MappingRunOptions {
  /** The side inputs, by the names that the mapping declares. */
  lookups?: Readonly<Record<string, LookupInput>>;
  /** Gets, when the run ends, each path that held values which no rule read. It slows the run. */
  onUnread?: (unread: UnreadPath[]) => void;
  /** For a run with rejects: gets each error about a value, and gives the text to go on with in its place. */
  onBadValue?: (error: TransloomError) => string;
  /** Starting values for the mapping's variables and constants. */
  variables?: Readonly<Record<string, string>>;
  /** What `@SREG` and its kin read and change. Pass a map in, and read it back after the run. */
  registers?: Map<string, string>;
  /** Gets the type of each register that `@SET_SREG` sets. */
  registerTypes?: Map<string, string>;
  /** The clock of `@DATE` and `@TIME`. */
  clock?: () => Date;
  /** The IANA time zone in which the clock is read. The default is the machine's. */
  timeZone?: string;
  /** Makes `@RANDOM` repeatable. */
  seed?: number;
  /** The key of `@IWENCR` and of encrypted passwords. */
  secretKey?: string;
  /** Gets what custom functions log. */
  logger?: Logger;
  /** A map that the run's functions share. */
  shared?: Map<unknown, unknown>;
  /** The folder that relative file names in data sources start from. */
  baseDirectory?: string;
  /** Gives the input's whole text, for `@INPUT_CONTENT`. It is called after the input has ended. */
  inputContent?: () => string;
  /** Gets the origin of each output value. It slows the run. */
  onTrace?: (trace: Trace) => void;
  /** Ignores the files that groups name, and writes all as one document, as a preview does. */
  joinFiles?: boolean;
  /** The limits of the run, for functions to read. */
  limits?: Partial<Limits>;
}

export const mappingRunOptionTable: OptionTable<MappingRunOptions> = {
  lookups: { type: 'object', description: 'The side inputs.' },
  onUnread: { type: 'object', description: 'Gets the paths that no rule read.' },
  onBadValue: { type: 'object', description: 'Replaces a value that cannot be computed.' },
  variables: { type: 'object', description: 'Starting values of variables.' },
  registers: { type: 'object', description: 'The registers.' },
  registerTypes: { type: 'object', description: 'Gets the type of each register that is set.' },
  clock: { type: 'object', description: 'The clock.' },
  timeZone: { type: 'string', description: 'The time zone in which the clock is read.' },
  seed: { type: 'integer', description: 'The seed of random numbers.' },
  secretKey: { type: 'string', description: 'The encryption key.' },
  logger: { type: 'object', description: 'Gets what functions log.' },
  shared: { type: 'object', description: 'A map that functions share.' },
  baseDirectory: { type: 'string', description: 'Where relative file names start.' },
  inputContent: { type: 'object', description: 'Gives the text of the input.' },
  onTrace: { type: 'object', description: 'Gets the origin of each output value.' },
  joinFiles: { type: 'boolean', description: 'Writes one document even where groups name files.' },
  limits: { type: 'object', description: 'The limits of the run.' },
};
