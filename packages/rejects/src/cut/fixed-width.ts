import { findFixedWidthUnits, withBlockWords } from '@transloom/reader-fixedwidth/internal';
import { START } from '../input/ledger.js';
import { Field } from '../input/pieces.js';
import type { Scanner } from '../input/scanner.js';
import { CHUNK_BYTES, passingChunksOf } from '../input/stored.js';
import type { Cut, Cutting } from './cut.js';

/** UTF-16 or UTF-32 with one byte in place of each two or four. */
function* narrowed(scanner: Scanner): Generator<Buffer> {
  for (let at = scanner.start; at < scanner.length; at += CHUNK_BYTES)
    yield Buffer.from(scanner.slice(at, at + CHUNK_BYTES).replace(/[^\0-\xff]/g, '?'), 'latin1');
}

/** The top-level records and loops that may repeat are the units. */
export function* cutFixedWidth({ ledger, options: given }: Cutting): Cut {
  const { pieces, scanner, context } = ledger;
  const isWide = scanner.width > 1 && (scanner.start > 0 || typeof given.encoding === 'string');
  const options = isWide ? { ...given, encoding: 'latin1' } : given;
  const found = { hasBlocks: false };
  if (isWide && scanner.start > 0) ledger.place(pieces.add('frame', 0), START);
  // Without line ends, the reader counts each record as a line.
  const finder = findFixedWidthUnits(options, context.limits, (kind, { offset, line, leftInBlock }) => {
    if (kind === 'end' && pieces.end === 1) ledger.place(pieces.add('frame', 0), START);
    const start = isWide ? (scanner.start + offset) * scanner.width : offset;
    const piece = kind === 'end' ? pieces.end : pieces.add(kind, start);
    ledger.place(piece, { line, column: 1 });
    pieces.set(piece, Field.leftInBlock, leftInBlock ?? 0);
    found.hasBlocks ||= leftInBlock !== undefined;
  });
  for (const chunk of isWide ? narrowed(scanner) : passingChunksOf(scanner.file)) {
    finder.write(chunk);
    yield;
  }
  finder.end();
  ledger.unitName = 'unit';
  const reblocked = (from: number, to: number): Iterable<Buffer> => {
    const part = { start: pieces.startOf(from), end: pieces.startOf(to), left: pieces.get(from, Field.leftInBlock) };
    return withBlockWords(options, { ...part, isLast: to === pieces.end }, (start, end) => scanner.bytes(start, end));
  };
  return found.hasBlocks ? { chunks: reblocked } : {};
}
