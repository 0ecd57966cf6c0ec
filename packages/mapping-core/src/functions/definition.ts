import { type Diagnostic, type EventSink, quote } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Mapping, ReplaceEntry, ReplaceTable } from '../mapping.js';
import type { Logger, MappingRunOptions } from '../options.js';

/** What the functions of one run share. */
export interface FunctionContext {
  readonly mapping: Mapping;
  readonly options: Readonly<MappingRunOptions>;
  readonly registers: Map<string, string>;
  readonly shared: Map<unknown, unknown>;
  readonly logger: Logger;
  /** Aborted when the run ends, however it does. */
  readonly signal: AbortSignal;
  /** Warns at the current rule and input. */
  warn(warning: Diagnostic): void;
  /** Adds something to release when the run ends. */
  onDispose(release: () => void | Promise<void>): void;
  /** The value of an expression that reads no input and does not wait, such as a data source's URL. */
  evaluate(expression: string): string;
  /** The pairs of a replace table. The first call for one that a database backs gives a promise. */
  replaceEntries(table: ReplaceTable): readonly ReplaceEntry[] | Promise<readonly ReplaceEntry[]>;
  /** Shows the mapper's output to a sink, as it is written. Call it from `prepare`. */
  observeOutput(sink: EventSink): void;
}

/** One parameter of a function. */
export interface Parameter {
  name: string;
  description?: string;
  optional?: boolean;
  /** The last parameter may be given any number of times. */
  repeats?: boolean;
  /** Bare words that it takes as constants, such as `ROUND_UP`. `true` and `false` are taken everywhere. */
  words?: readonly string[];
  /** It takes a bare letter as a constant, as in `@RTRIM(name, X)`. */
  letter?: boolean;
  /** It takes a variable's name, which needs no quotes, as in `@VARIABLE(total, GET)`. */
  variable?: boolean;
  /**
   * It is a number. Input that has a decimal comma or grouped digits arrives with a point and without groups. With
   * `tested`, one that could be read in two ways arrives as empty text, and does not stop the run.
   */
  number?: boolean | 'tested';
  /** The last parameter is an SQL statement: see `CallSite.statement`. */
  sql?: boolean;
}

/** An SQL statement, with the template's own text kept apart from every computed value. */
export interface Statement {
  /** The text before, between and after the values: one more than there are values. */
  texts: readonly string[];
  /** For each value, the quoting function that was around it. It has not been applied. */
  values: readonly ('QUOTE' | 'QUOTEGEN' | undefined)[];
}

/** One use of a function in a mapping. */
export interface CallSite {
  /** For each argument, its value if the template gives it as a constant. */
  constants: readonly (string | undefined)[];
  /** For a function with an `sql` parameter. The statement's values take that argument's place, one argument each. */
  statement?: Statement;
  mapping: Mapping;
  /** The output names from the root down to the rule. */
  rulePath: readonly string[];
}

/** Numbers and booleans become text. `null` and `undefined` leave the output node out, like `@NULL`. */
export type FunctionResult = string | number | bigint | boolean | null | undefined;

/** Computes a result. A missing node arrives as empty text. What it throws is given the rule and the input's place. */
export type Evaluate = (args: string[], context: FunctionContext) => FunctionResult | Promise<FunctionResult>;

/** A call and its right result. */
export interface FunctionExample {
  expression: string;
  result: string;
  /** An XML document that its paths read. */
  input?: string;
  /** Declarations that it needs. */
  mapping?: Omit<Mapping, 'root'>;
  /** Run options that it needs. */
  options?: MappingRunOptions;
}

/** What users and tools are told of a function. */
export interface FunctionDescription {
  /** Without the `@`. */
  name: string;
  aliases?: readonly string[];
  /** Everyday words for what it does, by which the designer's search finds it. */
  keywords?: readonly string[];
  category?: string;
  description?: string;
  parameters: readonly Parameter[];
  /** Further parameter lists, told apart by their length. */
  overloads?: readonly (readonly Parameter[])[];
  /** With `number`, `==` and `!=` compare its result as a number. */
  returns?: 'text' | 'number' | 'boolean';
  examples?: readonly FunctionExample[];
  /** It gives way to any other function of its name, whichever comes first, and in a predicate to an attribute. */
  yields?: boolean;
}

/** A function that expressions can call. It has `evaluate` or `prepare`. */
export interface FunctionDefinition extends FunctionDescription {
  /** Its result depends on its arguments alone, and it never waits, so the engine may call it more or less often. */
  pure?: boolean;
  /** It changes nothing that outlasts its run, so a run with rejects may be tried and done again. A pure one is. */
  repeatable?: boolean | ((site: CallSite) => boolean);
  evaluate?: Evaluate;
  /** Once this holds for an argument, those after it are neither evaluated nor passed. */
  stopsAt?: (argument: string) => boolean;
  /** Makes the evaluator for one use in one run: the place for a counter, or to compile a constant picture. */
  prepare?: (site: CallSite, context: FunctionContext) => Evaluate;
  /** Throws, when the mapping is loaded, if this use cannot work. */
  check?: (site: CallSite) => void;
  /** Lets a function package load the replace tables that a database backs. */
  loadReplaceTable?: (table: ReplaceTable, context: FunctionContext) => Promise<readonly ReplaceEntry[]>;
}

/** The arguments for a list of parameters. Those that no call can leave out are known to be there. */
type Arguments<Parameters> = Parameters extends readonly [infer First, ...infer Rest]
  ? First extends { optional: true } | { repeats: true } | { sql: true }
    ? string[]
    : [string, ...Arguments<Rest>]
  : string[];

/** Checks a function's definition, and returns it. */
export function defineFunction<const Parameters extends readonly Parameter[]>(
  definition: Omit<FunctionDefinition, 'parameters' | 'overloads' | 'evaluate'> & {
    parameters: Parameters;
    overloads?: undefined;
    evaluate: (args: Arguments<Parameters>, context: FunctionContext) => ReturnType<Evaluate>;
  },
): FunctionDefinition;
export function defineFunction(definition: FunctionDefinition): FunctionDefinition;
export function defineFunction(definition: FunctionDescription): FunctionDefinition {
  const { name, parameters, evaluate, prepare } = definition as Partial<FunctionDefinition>;
  if (typeof name !== 'string' || !/^[A-Za-z_]\w*$/.test(name)) {
    const reason = `A function's name is letters, digits and "_", without the "@". Found ${quote(String(name))}.`;
    throw errors.error('BAD_FUNCTION', reason);
  }
  if (!Array.isArray(parameters) || typeof (evaluate ?? prepare) !== 'function') {
    throw errors.error(
      'BAD_FUNCTION',
      `The function @${name} needs a list of "parameters" and an "evaluate" function.`,
    );
  }
  return definition;
}
