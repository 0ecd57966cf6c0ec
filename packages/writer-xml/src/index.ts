import type { Transform } from 'node:stream';
import type { RunOptions, TreeNode } from '@transloom/stream-core';
import type { XmlWriterOptions } from './options.js';
import { xmlWriter } from './writer.js';

export { iwayEmbeddedRequestWriter, iwayRequestWriter, type IwayRequestOptions } from './iway-request/writer.js';
export { xmlWriter, type XmlWriterOptions };

/** A stream that takes batches of events and gives the bytes of an XML document. */
export function createXmlWriter(options?: XmlWriterOptions & RunOptions): Transform {
  return xmlWriter.createStream(options);
}

/** Writes a small tree as an XML document. */
export function writeXml(tree: TreeNode, options?: XmlWriterOptions & RunOptions): Buffer {
  return xmlWriter.write(tree, options);
}
