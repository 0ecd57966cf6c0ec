import type { EventSink, Limits } from '@transloom/stream-core';
import type { Assembler } from '@transloom/syntax-edi';
import type { Warn } from '../errors.js';
import type { RawSegment } from '../segments/raw-segment.js';
import type { SegmentDecoder } from './segment-decoder.js';

/** Stands before the assembler, where a bad segment must not end the run. */
export interface Mender {
  add(segment: RawSegment): void;
  /** Gets what loading a segment threw. It throws that on unless reading can go on. */
  recover(error: unknown, raw: string): void;
}

/** What a tokenizer works with. */
export interface TokenizerParts<A = Assembler<RawSegment>> {
  /** Loaded anew for each segment. */
  segment: RawSegment;
  assembler: A;
  decoder: SegmentDecoder;
  limits: Limits;
  warn: Warn;
  mender?: Mender;
  /** The sink behind the assembler, if whole segments may be sent straight to it. */
  sink?: EventSink;
}

/** Cuts raw text into segments and hands them to the assembler. */
export interface Tokenizer {
  push(text: string): void;
  end(): void;
}
