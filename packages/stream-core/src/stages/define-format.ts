import type { Transform } from 'node:stream';
import { remembered } from '../collections.js';
import { errors } from '../errors.js';
import {
  DEFAULT_FORM,
  type ObjectForm,
  type ObjectOptions,
  objectOptionTable,
  objectReader,
} from '../objects/object-reader.js';
import { checkOptions, type OptionTable } from '../options/option-table.js';
import { type RunOptions, runOptionTable } from '../options/run-options.js';
import type { TreeNode } from '../tree/node.js';
import { type Chunk, eventsToTree, runStagesSync } from './run-stages.js';
import type { Reader, Stages, Writer } from './stage.js';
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

/** What a writer's one-call helper takes: a tree, or plain objects. */
export type WriterInput = TreeNode | Iterable<object>;

/** The options that every writer's stream and one-call helper take beside its own. */
export interface WriteOptions extends RunOptions, ObjectOptions {}

/** A writer with its stream, which takes batches of events or plain objects, and its one-call helper. */
export interface WriterDefinition<Options = Record<string, unknown>> extends StageDefinition<Options, Writer> {
  createStream(options?: Options & WriteOptions): Transform;
  write(input: WriterInput, options?: Options & WriteOptions): Buffer;
}

/** A definition as its author writes it: `stage` gets options whose names and types are already checked. */
export interface StageSource<Options, Made> extends Omit<StageDefinition<Options, Made>, 'stage'> {
  stage(options: Options): Made;
}

/** A writer as its author writes it. */
export interface WriterSource<Options> extends StageSource<Options, Writer> {
  /** How it takes plain objects. Left out, each is a node at `Items/Item`. */
  objects?(options: Options): ObjectForm;
}

const isNodeKey = (key: string): boolean =>
  /^(?:name|text|children|attributes|kind|repeats|type|namespaces?|prefix|line|column|rule|structure)$/.test(key);

const withRunOptions = new WeakMap<OptionTable, OptionTable>();

/** Checks a stage's own options together with the run's. */
export function checkStageOptions(table: OptionTable, options: object, owner: string): void {
  const whole = remembered(withRunOptions, table, () => ({ ...table, ...runOptionTable }));
  checkOptions(whole, options, owner);
}

function checked<Options extends object, Made>(source: StageSource<Options, Made>): (options?: Options) => Made {
  return (options = {} as Options) => {
    checkStageOptions(source.options, options, source.name);
    return source.stage(options);
  };
}

/** A record may have a `name` too. As a tree, it would lose its other values. */
function isTree(input: Partial<TreeNode> | undefined): input is TreeNode {
  if (typeof input?.name !== 'string') return false;
  return (input.text ?? input.children ?? input.attributes) !== undefined || Object.keys(input).every(isNodeKey);
}

function chunksOf(input: WriterInput | undefined): Iterable<Chunk> {
  const isObject = typeof input === 'object' && !ArrayBuffer.isView(input);
  if (isObject && Symbol.iterator in Object(input)) return input as Iterable<object>;
  const node = input as Partial<TreeNode> | undefined;
  if (isTree(node)) return [[{ type: 'node', node }]];
  let advice = 'Put a single object into an array.';
  if (input instanceof Promise) advice = 'This is a promise of one: await it.';
  else if (Symbol.asyncIterator in Object(input)) advice = "Pipe an async iterable into the writer's stream.";
  else if (!isObject) advice = 'readJson makes a tree of JSON text.';
  const reason = `A writer takes a tree of nodes with "name", and "text" or "children", or an array of objects. ${advice}`;
  throw errors.error('BAD_EVENTS', reason);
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
export function defineWriter<Options extends object>(source: WriterSource<Options>): WriterDefinition<Options> {
  const table = { ...source.options, ...objectOptionTable };
  const stages = (options = {} as Options & WriteOptions): Stages => {
    checkStageOptions(table, options, source.name);
    return { writer: source.stage(options), objects: objectReader(source.objects?.(options) ?? DEFAULT_FORM, options) };
  };
  return {
    ...source,
    stage: checked(source),
    createStream: (options) => createStageStream(stages(options), options),
    write: (input, options) => runStagesSync(stages(options), chunksOf(input), options).bytes,
  };
}
