import type { DescribedNode } from '@transloom/reader-edi';
import type { Diagnostic } from '@transloom/stream-core';
import { unicodeEscapes } from '@transloom/stream-core/internal';
import type { Summary } from './summary.js';

/** A fault or a warning. */
export interface Note extends Diagnostic {
  severity: 'fault' | 'warning';
}

/** A segment, a record or a value, with what was found in it. */
export interface Item extends DescribedNode {
  children?: Item[];
  notes?: Note[];
}

/** Turns an outline into text, piece by piece. */
export interface View {
  /** The summary of a long input is not yet whole. */
  start(summary: Summary): string;
  open(container: DescribedNode): string;
  item(item: Item): string;
  /** One that belongs to no item in reach. */
  note(note: Note): string;
  close(): string;
  end(summary: Summary): string;
}

/** Control characters, and those that reorder text or break its lines. */
export const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

const LONGEST_SHOWN = 1000;

/** Text from the input as people may safely be shown it. */
export function visible(text: string): string {
  const more = text.length - LONGEST_SHOWN;
  const shown = more > 0 ? `${text.slice(0, LONGEST_SHOWN).toWellFormed()}… (${more} more characters)` : text;
  return shown.replace(
    UNSAFE,
    (character) => ({ '\n': '\\n', '\r': '\\r', '\t': '\\t' })[character] ?? unicodeEscapes(character),
  );
}

/** A note that stands apart says where it belongs. */
export function placedReason({ reason, location: { line, column } }: Note): string {
  return line === undefined ? reason : `${reason} (line ${line}${column === undefined ? '' : `, column ${column}`})`;
}
