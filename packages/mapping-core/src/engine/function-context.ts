import { quote } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { FunctionContext } from '../functions/definition.js';
import { type FunctionTable, isDefinition } from '../functions/function-table.js';
import type { Mapping, ReplaceEntry, ReplaceTable } from '../mapping.js';
import type { Logger, MappingRunOptions } from '../options.js';

/** What the context needs of the run. */
export interface FunctionHost extends Pick<FunctionContext, 'warn' | 'observeOutput'> {
  evaluate: (expression: string, context: FunctionContext) => string;
}

// Data goes to standard output, so logs must not.
const log = (message: string): void => void process.stderr.write(`${message}\n`);
const DEFAULT_LOGGER: Logger = { debug: () => undefined, info: log, warn: log, error: log };

/** What the functions of one run share, and what they leave to be released. */
export class RunFunctionContext implements FunctionContext {
  readonly registers: Map<string, string>;
  readonly shared: Map<unknown, unknown>;
  readonly logger: Logger;
  private ending: AbortController | undefined;
  private readonly releases: (() => void | Promise<void>)[] = [];
  private readonly loadedTables = new Map<ReplaceTable, ReturnType<FunctionContext['replaceEntries']>>();

  constructor(
    readonly mapping: Mapping,
    readonly options: MappingRunOptions,
    private readonly functions: FunctionTable,
    private readonly host: FunctionHost,
  ) {
    this.registers = options.registers ?? new Map<string, string>();
    this.shared = options.shared ?? new Map<unknown, unknown>();
    this.logger = options.logger ?? DEFAULT_LOGGER;
  }

  get signal(): AbortSignal {
    return (this.ending ??= new AbortController()).signal;
  }

  // These are properties, so that a function can take them out of its context.
  readonly warn: FunctionContext['warn'] = (warning) => this.host.warn(warning);
  readonly observeOutput: FunctionContext['observeOutput'] = (sink) => this.host.observeOutput(sink);
  readonly evaluate: FunctionContext['evaluate'] = (expression) => this.host.evaluate(expression, this);
  readonly onDispose: FunctionContext['onDispose'] = (release) => void this.releases.push(release);

  readonly replaceEntries: FunctionContext['replaceEntries'] = (table) =>
    table.database ? remembered(this.loadedTables, table, () => this.load(table)) : table.entries;

  dispose(): Promise<void> | undefined {
    this.ending?.abort();
    if (this.releases.length === 0) return undefined;
    const releasing = this.releases.splice(0).map(async (release) => release());
    return Promise.all(releasing).then(() => undefined);
  }

  private async load(table: ReplaceTable): Promise<readonly ReplaceEntry[]> {
    const provider = [...this.functions.values()].filter(isDefinition).findLast((each) => each.loadReplaceTable);
    if (!provider?.loadReplaceTable) {
      const reason = `The replace table ${quote(table.name)} needs a database. Add "sqlFunctions" to the functions.`;
      throw errors.error('BAD_RULE', reason);
    }
    const entries = [...table.entries, ...(await provider.loadReplaceTable(table, this))];
    this.loadedTables.set(table, entries);
    return entries;
  }
}
