import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import type { XmlWriterOptions } from './options.js';

// How iWay stores this parameter is not documented, so every likely spelling is taken: a switch, the label of an
// optimization, or its place in the list.
const MEANINGS: [RegExp, XmlWriterOptions][] = [
  [/^(?:|0|none|donotoptimi[sz]e)$/, {}],
  [/^(?:true|yes|on)$/, { selfClose: true }],
  [/^(?:false|no|off)$/, { selfClose: false }],
  [/^(?:1|removeall(?:empty)?(?:nodes)?)$/, { optimization: 'removeAllEmptyNodes' }],
  [/^(?:2|remove(?:empty)?groups?(?:nodes)?)$/, { optimization: 'removeEmptyGroupNodes' }],
];

/** The options with `nullTag` turned into what it stands for. */
export function withNullTag(options: XmlWriterOptions): XmlWriterOptions {
  const { nullTag = '' } = options;
  const meaning = MEANINGS.find(([pattern]) => pattern.test(nullTag.toLowerCase().replace(/[ _-]/g, '')))?.[1];
  if (!meaning) {
    const reason = `The XML writer's option "nullTag" takes true, false or an optimization, not ${quote(nullTag)}.`;
    throw errors.error('XML_BAD_WRITER_OPTION', reason);
  }
  const { selfClose = meaning.selfClose, optimization = meaning.optimization } = options;
  return { ...options, selfClose, optimization };
}
