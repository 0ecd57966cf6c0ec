import { detached } from '@transloom/stream-core/internal';

/** Turns the values of one type from their spelling in a document into that of the named form, and back. */
export interface Codec {
  readonly kind: 'number' | 'date' | 'text';
  /** What a named value looks like, for messages and doc comments: `a date such as 2026-01-31`. */
  readonly expected: string;
  /** Gives nothing for text that is not of the type. */
  readonly read: (sent: string) => string | undefined;
  /** Gives nothing for a value that the type cannot hold exactly. */
  readonly write: (value: string) => string | undefined;
}

/** The text of an ISA, which the writer pads again. */
export const PADDED_TEXT: Codec = {
  kind: 'text',
  expected: 'text',
  read: (sent) => sent.trimEnd(),
  write: (value) => value,
};

// Dates come from the input, which may hold any number of them.
const MOST_REMEMBERED = 2000;

/** A conversion that remembers its results, since a document uses few dates many times. */
export function remembering(convert: (text: string) => string | undefined): (text: string) => string | undefined {
  const known = new Map<string, string>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    result = convert(text);
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (result !== undefined) known.set(detached(text), result);
    return result;
  };
}
