import type { Transform } from 'node:stream';
import type { RunOptions, TreeNode } from '@transloom/stream-core';
import type { XmlReaderOptions } from './options.js';
import { xmlReader } from './reader.js';

export { looksLikeXml } from './detect.js';
export type { Dtd, DtdAttribute } from './dtd/dtd.js';
export { type DtdOptions, readDtd } from './dtd/read-dtd.js';
export { iwayResponseReader } from './iway-response.js';
export type { LocatedAttribute } from './tree/namespaces.js';
export { xmlReader, type XmlReaderOptions };

/** A stream that takes the bytes of an XML document and gives batches of events. */
export function createXmlReader(options?: XmlReaderOptions & RunOptions): Transform {
  return xmlReader.createStream(options);
}

/** Reads a small XML document into a tree. */
export function readXml(input: Uint8Array | string, options?: XmlReaderOptions & RunOptions): TreeNode {
  return xmlReader.read(input, options);
}
