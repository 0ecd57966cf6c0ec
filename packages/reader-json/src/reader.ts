import {
  type ByteStage,
  type EventSink,
  type NumberMarkOptions,
  type RunContext,
  TextInput,
} from '@transloom/stream-core';
import { lastLineBorder, lastObjectBorder } from './border.js';
import { Parser } from './parser.js';
import { TreeEvents } from './tree-events.js';

/** How to read JSON. */
export interface JsonReaderOptions extends NumberMarkOptions {
  /** Reads JSON Lines: any number of values, each an `Item`. */
  lines?: boolean;
  /** The default is UTF-8, or what a byte-order mark shows. */
  encoding?: string;
}

/** Starts one run. */
export function startReading(sink: EventSink, context: RunContext, options: JsonReaderOptions): ByteStage {
  const { lines = false, encoding } = options;
  const events = new TreeEvents(sink, context, lines);
  const parser = new Parser(events, context.limits, lines);
  const input = new TextInput({ encoding, warn: (warning) => context.warn(warning) }, (text) =>
    parser.tokenizer.write(text),
  );
  input.leaveLinesTo(parser.tokenizer);
  return {
    write: (bytes) => input.write(bytes),
    end() {
      input.end();
      parser.end();
      events.end();
    },
    share: () => ({
      state: () => (input.canBeCut && events.hasItems ? parser.state() : undefined),
      lastBorder: lines ? lastLineBorder : lastObjectBorder,
      place: () => parser.tokenizer,
      moveTo: (place) => parser.tokenizer.moveTo(place),
    }),
  };
}
