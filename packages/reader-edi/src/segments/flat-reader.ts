import type { EventSink, TreeNode } from '@transloom/stream-core';
import type { TextBytes } from '@transloom/stream-core/internal';
import type { EnvelopeAssembler } from '@transloom/syntax-edi';
import type { Chunk } from '../interchange/chunk.js';
import { COMPONENT, ELEMENT, ORDINARY, TERMINATOR } from './marks.js';
import { type Name, TagNames } from './names.js';
import type { RawSegment } from './raw-segment.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const LETTER_A = 0x41;
const LONGEST_CHUNK = 32 * 1024;

// V8 scans a constant array faster than one in a field, so all runs take turns with these copies.
const BYTES = new Uint8Array(LONGEST_CHUNK + 1);
const KINDS = new Uint8Array(256);
const copied: { bytes?: Uint8Array; kinds?: Uint8Array; end: number } = { bytes: undefined, kinds: undefined, end: 0 };

function copy(bytes: Uint8Array, kinds: Uint8Array): void {
  KINDS.set((copied.kinds = kinds));
  BYTES.set((copied.bytes = bytes));
  BYTES[bytes.length] = 0;
  // Up to the last terminator, so every scan ends, and no segment that is cut makes V8 compile the loop anew.
  copied.end = bytes.length - 1;
  while (copied.end >= 0 && KINDS[BYTES[copied.end] ?? 0] !== TERMINATOR) copied.end--;
}

function endOfValue(start: number): number {
  let at = start;
  while (KINDS[BYTES[at] ?? 0] === ORDINARY) at++;
  return at;
}

/**
 * The fast path for a message without a layout, and a sink that reads all of it. Nothing there looks into a segment
 * before it is sent, so the nodes of a simple one are made while it is scanned.
 */
export class FlatReader {
  private readonly names = TagNames.shared();
  /** The offset of the delimiter that ends the last composite. */
  private end = 0;

  constructor(
    private readonly sink: EventSink,
    private readonly assembler: EnvelopeAssembler<RawSegment>,
    private readonly segment: RawSegment,
    /** In X12 a separator may be part of a text, which takes a closer look. */
    private readonly takesComposites: boolean,
  ) {}

  /** Sends segments until one needs more, and returns where that starts. `stride` leads past a terminator. */
  read(chunk: Chunk, from: number, stride: number): number {
    const { bytes } = chunk;
    const { kinds } = this.segment.splitter;
    if (bytes.length > LONGEST_CHUNK) return from;
    if (copied.bytes !== bytes || copied.kinds !== kinds) copy(bytes, kinds);
    return chunk.skipSpace(this.readCopy(chunk, from, stride));
  }

  private readCopy(chunk: Chunk, from: number, stride: number): number {
    const { safeLength } = this.segment;
    const { source, bytes } = chunk;
    const { end } = copied;
    let start = from;
    // The sink may have read another document meanwhile.
    while (start < end && copied.bytes === bytes) {
      let at = endOfValue(start);
      let kind = KINDS[BYTES[at] ?? 0];
      const name =
        kind === ELEMENT && (BYTES[start] ?? 0) >= LETTER_A ? this.names.find(BYTES, start, at - start) : undefined;
      if (name === undefined || name.isService) break;
      const { size } = name;
      const nodes = size.start<TreeNode>();
      let count = 0;
      for (let position = 1; kind === ELEMENT; position++) {
        const first = at + 1;
        at = endOfValue(first);
        kind = KINDS[BYTES[at] ?? 0];
        let node: TreeNode | undefined;
        if (kind === COMPONENT) {
          if (!this.takesComposites) break;
          node = this.readComposite(source, first, at, name.part(position));
          at = this.end;
          kind = KINDS[BYTES[at] ?? 0];
        } else if (at > first) node = { name: name.part(position).text, text: source.cut(first, at), repeats: false };
        if (node !== undefined) count = size.add(nodes, count, node);
      }
      if (kind !== TERMINATOR || at - start > safeLength) break;
      const children = size.finish(nodes, count);
      const segment = { name: name.text, children, repeats: true, line: chunk.line, column: chunk.columnAt(start) };
      start = at + stride;
      for (let code = BYTES[start]; code === LINE_FEED || code === CARRIAGE_RETURN; code = BYTES[start]) {
        chunk.countBreak(start++, code);
      }
      this.assembler.skip();
      this.sink.node(segment);
    }
    return start;
  }

  /** Reads on from the separator after the first component. It gives nothing for an element that is empty. */
  private readComposite(source: TextBytes, from: number, firstEnd: number, element: Name): TreeNode | undefined {
    const { size } = element;
    const nodes = size.start<TreeNode>();
    let count = 0;
    let part = 1;
    let at = firstEnd;
    for (let start = from; ; part++) {
      if (at > start) {
        count = size.add(nodes, count, { name: element.part(part).text, text: source.cut(start, at), repeats: false });
      }
      if (KINDS[BYTES[at] ?? 0] !== COMPONENT) break;
      start = at + 1;
      at = endOfValue(start);
    }
    this.end = at;
    if (at - firstEnd >= part) return { name: element.text, children: size.finish(nodes, count), repeats: false };
    // Only separators follow the first component, and `A:` means the same as `A`.
    return firstEnd > from ? { name: element.text, text: source.cut(from, firstEnd), repeats: false } : undefined;
  }
}
