import {
  type ByteStage,
  defineReader,
  type EventSink,
  getCharset,
  type RunContext,
  TextInput,
} from '@transloom/stream-core';
import { withNumberMarks } from '@transloom/stream-core/internal';
import { declaredEncoding, Validation } from '@transloom/syntax-xml';
import { lastBorder } from './border.js';
import { InternalSubset } from './dtd/internal-subset.js';
import { optionTable, type XmlReaderOptions } from './options.js';
import { FastTokenizer } from './plain/fast-tokenizer.js';
import { NameTable } from './tokens/name-table.js';
import { EventBuilder } from './tree/event-builder.js';

function startReading(sink: EventSink, context: RunContext, options: XmlReaderOptions): ByteStage {
  const builder = new EventBuilder(sink, context, options);
  const parts = { handler: builder, names: new NameTable(options.restoreNames ?? true), limits: context.limits };
  const entities = (builder.subset = new InternalSubset(parts));
  const tokenizer = new FastTokenizer({ ...parts, entities });
  const validation = Validation.start(options, context, 'input');
  const input = new TextInput(
    { encoding: options.encoding || undefined, declared: declaredEncoding, warn: (warning) => context.warn(warning) },
    (text) => {
      tokenizer.feed(text);
      validation?.add(text);
    },
  );
  input.leaveLinesTo(tokenizer);
  return {
    write: (bytes) => input.write(bytes),
    end() {
      input.end();
      tokenizer.finish();
      const hasDtd = entities.systemId !== undefined || Boolean(entities.dtd?.elements.size);
      validation?.end({ root: builder.root, hasDtd });
    },
    share: () =>
      validation
        ? undefined
        : {
            state: () => (input.canBeCut && tokenizer.isAtRest ? builder.state() : undefined),
            lastBorder,
            place: () => tokenizer.next(),
            moveTo: (place) => tokenizer.moveTo(place),
          },
    pump: () => validation?.pump() ?? false,
    dispose: () => validation?.dispose(),
  };
}

/** The XML reader's definition: its options and its stream-free core. */
export const xmlReader = defineReader<XmlReaderOptions>({
  name: 'XML reader',
  options: optionTable,
  stage(options) {
    if (options.encoding) getCharset(options.encoding);
    return withNumberMarks(options, (sink, context) => startReading(sink, context, options));
  },
});
