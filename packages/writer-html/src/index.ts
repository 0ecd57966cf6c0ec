import type { Transform } from 'node:stream';
import type { RunOptions, TreeNode } from '@transloom/stream-core';
import type { HtmlWriterOptions } from './options.js';
import { htmlWriter } from './writer.js';

export { htmlWriter, type HtmlWriterOptions };

/** A stream that takes batches of events and gives the bytes of an HTML page. */
export function createHtmlWriter(options?: HtmlWriterOptions & RunOptions): Transform {
  return htmlWriter.createStream(options);
}

/** Writes a small tree as an HTML page. */
export function writeHtml(tree: TreeNode, options?: HtmlWriterOptions & RunOptions): Buffer {
  return htmlWriter.write(tree, options);
}
