import type { Transform } from 'node:stream';
import { errors } from '../errors.js';
import { checkOptions, type OptionTable } from '../options/option-table.js';
import { type RunOptions, runOptionTable } from '../options/run-options.js';
import type { TreeEvent } from '../tree/events.js';
import type { TreeNode } from '../tree/node.js';
import { eventsToTree, runStagesSync } from './run-stages.js';
import type { Reader, Writer } from './stage.js';
import { createStageStream } from './stage-stream.js';

/** What a reader, processor or writer is made from. */
export interface StageDefinition<Options, Made> {
  /** For messages, such as `CSV reader`. */
  readonly name: string;
  readonly options: OptionTable<Options>;
  /** Checks the options once. The result can start any number of runs. */
  stage(options?: Options): Made;
}

/** A reader with its stream and its one-call helper. */
export interface ReaderDefinition<Options = Record<string, unknown>> extends StageDefinition<Options, Reader> {
  createStream(options?: Options & RunOptions): Transform;
  read(input: Uint8Array | string, options?: Options & RunOptions): TreeNode;
}

/** A writer with its stream and its one-call helper. */
export interface WriterDefinition<Options = Record<string, unknown>> extends StageDefinition<Options, Writer> {
  createStream(options?: Options & RunOptions): Transform;
  write(tree: TreeNode, options?: Options & RunOptions): Buffer;
}

/** A definition as its author writes it: `stage` gets options whose names and types are already checked. */
export interface StageSource<Options, Made> extends Omit<StageDefinition<Options, Made>, 'stage'> {
  stage(options: Options): Made;
}

const withRunOptions = new WeakMap<OptionTable, OptionTable>();

/** Checks a stage's own options together with the run's. */
export function checkStageOptions(table: OptionTable, options: object, owner: string): void {
  let whole = withRunOptions.get(table);
  if (!whole) withRunOptions.set(table, (whole = { ...table, ...runOptionTable }));
  checkOptions(whole, options, owner);
}

function checked<Options extends object, Made>(source: StageSource<Options, Made>): (options?: Options) => Made {
  return (options = {} as Options) => {
    checkStageOptions(source.options, options, source.name);
    return source.stage(options);
  };
}

function eventsOf(tree: TreeNode): TreeEvent[] {
  if (typeof (tree as Partial<TreeNode> | undefined)?.name === 'string') return [{ type: 'node', node: tree }];
  const advice = tree instanceof Promise ? 'This is a promise of one: await it.' : 'readJson makes one of JSON text.';
  throw errors.error('BAD_EVENTS', `A writer takes a tree of nodes with "name", and "text" or "children". ${advice}`);
}

/** Gives a reader's core its option checks, its stream and its one-call helper. */
export function defineReader<Options extends object>(source: StageSource<Options, Reader>): ReaderDefinition<Options> {
  const stage = checked(source);
  return {
    ...source,
    stage,
    createStream: (options) => createStageStream({ reader: stage(options) }, options),
    read: (input, options) => eventsToTree(runStagesSync({ reader: stage(options) }, [input], options).events),
  };
}

/** Gives a writer's core its option checks, its stream and its one-call helper. */
export function defineWriter<Options extends object>(source: StageSource<Options, Writer>): WriterDefinition<Options> {
  const stage = checked(source);
  return {
    ...source,
    stage,
    createStream: (options) => createStageStream({ writer: stage(options) }, options),
    write: (node, options) => runStagesSync({ writer: stage(options) }, [eventsOf(node)], options).bytes,
  };
}
