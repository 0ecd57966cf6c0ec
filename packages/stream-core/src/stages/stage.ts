import type { ReaderSharing, Sharing } from '../sharing/sharing.js';
import type { EventSink } from '../tree/events.js';
import type { RunContext } from './run-context.js';

/** A synchronous, stream-free step of a pipeline. It reports bad input by throwing. */
export interface Stage {
  /** The input has ended. */
  end(): void;
  /**
   * Does a bounded piece of the work that the stage holds. It is called after each chunk of input and after `end`.
   * Return `true` to be called again once the output has drained, or a promise to be called again once it settles.
   */
  pump?(): boolean | Promise<unknown>;
  /** Releases what the stage opened. It is called once, however the run ends. */
  dispose?(): void | Promise<void>;
  /** Lets threads share the input. It is for Transloom's own stages, and any release may change it. */
  share?(): Sharing | undefined;
}

/** A stage that takes bytes. It may keep a chunk, and must not change it. */
export interface ByteStage extends Stage {
  write(bytes: Buffer): void;
  share?(): ReaderSharing | undefined;
}

/** A stage that takes events. */
export interface EventStage extends Stage, EventSink {}

/** A stage that takes plain objects. */
export interface ObjectStage extends Stage {
  write(object: Record<string, unknown>): void;
}

/** Takes a writer's output. Strings become UTF-8, and are joined for each batch, so small ones are cheap. */
export interface Output {
  write(data: string | Buffer): void;
}

/** Starts one run of a reader: bytes in, events out. */
export type Reader = (sink: EventSink, context: RunContext) => ByteStage;

/** Starts one run of a stage that turns plain objects into events. */
export type ObjectReader = (sink: EventSink, context: RunContext) => ObjectStage;

/** Starts one run of a stage with events on both sides, such as a mapper. */
export type Processor = (sink: EventSink, context: RunContext) => EventStage;

/** Starts one run of a writer: events in, bytes out. */
export type Writer = (output: Output, context: RunContext) => EventStage;

/**
 * Stages that call each other directly. With a reader the input is bytes, and with a writer the output is; otherwise
 * that side is batches of events.
 */
export interface Stages {
  reader?: Reader;
  /** Without a reader, lets the input be plain objects in place of events. */
  objects?: ObjectReader;
  processors?: readonly Processor[];
  writer?: Writer;
  /** Sees the input's bytes before the reader does. */
  onInput?: (bytes: Buffer) => void;
}
