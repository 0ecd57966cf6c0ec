import { type Charset, defineWriter, getCharset, parseLineEnd, type Writer } from '@transloom/stream-core';
import { eventsTo } from '@transloom/stream-core/internal';
import { Validation } from '@transloom/syntax-xml';
import { EmptyNodeFilter } from './empty-nodes.js';
import { withNullTag } from './null-tag.js';
import { optionTable, type XmlWriterOptions } from './options.js';
import { checkLayout, doctypeOf } from './prolog.js';
import { Serializer } from './serializer.js';

function writerOf(options: XmlWriterOptions, charset: Charset): Writer {
  const { optimization = 'doNotOptimize' } = options;
  return (output, context) => {
    const validation = Validation.start(options, context, 'output');
    const serializer = new Serializer(output, context, options, charset, validation);
    if (optimization === 'doNotOptimize' && !validation) return serializer;
    const sink =
      optimization === 'doNotOptimize'
        ? serializer
        : new EmptyNodeFilter(serializer, optimization === 'removeAllEmptyNodes');
    return {
      ...eventsTo(sink),
      end() {
        serializer.end();
        validation?.end({ root: serializer.root, hasDtd: doctypeOf(options, '') !== undefined });
      },
      pump: () => serializer.pump() || (validation?.pump() ?? false),
      // An empty container that waits is told of by the stage that opened it.
      share: () => (validation ? undefined : serializer.share()),
      dispose: () => validation?.dispose(),
    };
  };
}

/** The XML writer's definition: its options and its stream-free core. */
export const xmlWriter = defineWriter<XmlWriterOptions>({
  name: 'XML writer',
  options: optionTable,
  stage(options) {
    checkLayout(options);
    const lineEnd = parseLineEnd(options.lineEnd ?? 'lf', 'XML writer', { mayBeNone: true });
    return writerOf({ ...withNullTag(options), lineEnd }, getCharset(options.encoding || 'utf-8'));
  },
});
