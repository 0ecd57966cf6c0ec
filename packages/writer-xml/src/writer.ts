import { defineWriter, getCharset } from '@transloom/stream-core';
import { EmptyNodeFilter } from './empty-nodes.js';
import { optionTable, type XmlWriterOptions } from './options.js';
import { checkLayout } from './prolog.js';
import { Serializer } from './serializer.js';

/** The XML writer's definition: its options and its stream-free core. */
export const xmlWriter = defineWriter<XmlWriterOptions>({
  name: 'XML writer',
  options: optionTable,
  stage(options) {
    checkLayout(options);
    const charset = getCharset(options.encoding || 'utf-8');
    const { optimization = 'doNotOptimize' } = options;
    return (output, context) => {
      const serializer = new Serializer(output, context, options, charset);
      if (optimization === 'doNotOptimize') return serializer;
      return new EmptyNodeFilter(serializer, optimization === 'removeAllEmptyNodes');
    };
  },
});
