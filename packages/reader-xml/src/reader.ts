import {
  type ByteStage,
  defineReader,
  type EventSink,
  getCharset,
  type RunContext,
  TextInput,
} from '@transloom/stream-core';
import { declaredEncoding } from '@transloom/syntax-xml';
import { InternalSubset } from './dtd/internal-subset.js';
import { optionTable, type XmlReaderOptions } from './options.js';
import { NameTable } from './tokens/name-table.js';
import { Tokenizer } from './tokens/tokenizer.js';
import { EventBuilder } from './tree/event-builder.js';

function startReading(sink: EventSink, context: RunContext, options: XmlReaderOptions): ByteStage {
  const builder = new EventBuilder(sink, context, options);
  const parts = { handler: builder, names: new NameTable(options.restoreNames ?? true), limits: context.limits };
  const entities = (builder.subset = new InternalSubset(parts));
  const tokenizer = new Tokenizer({ ...parts, entities });
  const input = new TextInput({ encoding: options.encoding || undefined, declared: declaredEncoding }, (text) => {
    tokenizer.feed(text);
  });
  return {
    write: (bytes) => input.write(bytes),
    end() {
      input.end();
      tokenizer.finish();
    },
  };
}

/** The XML reader's definition: its options and its stream-free core. */
export const xmlReader = defineReader<XmlReaderOptions>({
  name: 'XML reader',
  options: optionTable,
  stage(options) {
    if (options.encoding) getCharset(options.encoding);
    return (sink, context) => startReading(sink, context, options);
  },
});
