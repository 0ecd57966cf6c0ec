import type { Limits, Location } from '@transloom/stream-core';
import type { Assembler } from '@transloom/syntax-edi';
import type { errors } from '../errors.js';
import type { RawSegment } from '../segments/raw-segment.js';
import type { SegmentDecoder } from './segment-decoder.js';

/** Gives a warning, unless the same one has been given. */
export type Warn = (code: keyof typeof errors.codes, reason: string, location: Location) => void;

/** What a tokenizer works with. */
export interface TokenizerParts<A = Assembler<RawSegment>> {
  /** Loaded anew for each segment. */
  segment: RawSegment;
  assembler: A;
  decoder: SegmentDecoder;
  limits: Limits;
  warn: Warn;
}

/** Cuts raw text into segments and hands them to the assembler. */
export interface Tokenizer {
  push(text: string): void;
  end(): void;
}
