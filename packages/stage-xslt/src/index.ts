import type { Transform } from 'node:stream';
import { createStageStream, type RunOptions } from '@transloom/stream-core';
import type { XsltOptions } from './options.js';
import { xsltProcessor, xsltWriter } from './stages.js';

export { xsltProcessor, xsltWriter, type XsltOptions };

/** A stream that takes batches of events and gives the bytes of a style sheet's result. */
export function createXsltWriter(options: XsltOptions & RunOptions): Transform {
  return xsltWriter.createStream(options);
}

/** A stream that takes batches of events and gives those of a style sheet's XML result. */
export function createXsltProcessor(options: XsltOptions & RunOptions): Transform {
  return createStageStream({ processors: [xsltProcessor(options)] }, options);
}
