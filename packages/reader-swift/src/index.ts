import type { Transform } from 'node:stream';
import type { RunOptions, TreeNode } from '@transloom/stream-core';
import { swiftReader, type SwiftReaderOptions } from './reader.js';

export { swiftReader, type SwiftReaderOptions };
export { swiftStructure } from './structure.js';

/** A stream from the bytes of SWIFT MT messages or bank statements to batches of events. */
export function createSwiftReader(options?: SwiftReaderOptions & RunOptions): Transform {
  return swiftReader.createStream(options);
}

/** Reads a small file of SWIFT MT messages into a tree. */
export function readSwift(input: Uint8Array | string, options?: SwiftReaderOptions & RunOptions): TreeNode {
  return swiftReader.read(input, options);
}

const FIRST_BLOCK = /^[^<"]*?\{(?:1:[AFL]\d\d|2:[IO]\d{3}|4:\s*:\d\d)/;
// eslint-disable-next-line no-control-regex -- DOS-PCC starts a message with the byte 0x01.
const FIRST_FIELDS = /^(?:[^<"]*?(?:[\r\n\x01]|@@))?:(?:20|16R|15A|25):[^]*?(?:[\r\n]|@@):\d\d[A-Z]?:/;

/** Whether the start of a text is that of a SWIFT MT message or a bank statement. */
export function looksLikeSwift(head: string): boolean {
  return FIRST_BLOCK.test(head) || FIRST_FIELDS.test(head.trimStart());
}
