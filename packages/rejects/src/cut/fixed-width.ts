import { findFixedWidthUnits } from '@transloom/reader-fixedwidth/internal';
import { passingChunksOf } from '../input/scanner.js';
import type { Cut, Cutting } from './cut.js';

/** The top-level records and loops that may repeat are the units. */
export function* cutFixedWidth({ ledger, options }: Cutting): Cut {
  const { pieces, scanner, context } = ledger;
  // Without line ends, the reader counts each record as a line.
  const finder = findFixedWidthUnits(options, context.limits, (kind, offset, line) => {
    if (kind === 'end' && pieces.end === 1) ledger.place(pieces.add('frame', 0), [1, 1]);
    ledger.place(kind === 'end' ? pieces.end : pieces.add(kind, offset), [line, 1]);
  });
  for (const chunk of passingChunksOf(scanner.file)) {
    finder.write(chunk);
    yield;
  }
  finder.end();
  ledger.unitName = 'unit';
  return {};
}
