// For Transloom's other packages, above all to cut EDI as the reader does. Any release may change it.
import type { Delimiters, EnvelopedStandard } from '@transloom/syntax-edi';
import { TransloomError } from '@transloom/stream-core';
import { ignore } from '@transloom/stream-core/internal';
import { SegmentDecoder } from './input/segment-decoder.js';
import { type Header, readHeader } from './interchange/headers.js';

export { firstStandard } from './detect.js';
export { watchingLiterals } from './hl7/literal-watch.js';
export { PAYLOAD_START_LENGTH, readPayloadStart } from './interchange/payload.js';
export {
  ADVICE_LENGTH,
  findHeader,
  HEADER_LOOKAHEAD,
  isTransportHeader,
  LONGEST_LEAD,
} from './interchange/transport-header.js';
export type { Header };

/** The header that a text starts with. It gives `false` if there is no usable one, and nothing if it is too short. */
export function tryHeader(
  standard: EnvelopedStandard,
  head: string,
  { chosen, isBytes }: { chosen: Partial<Delimiters>; isBytes: boolean },
): Header | false | undefined {
  const decoder = new SegmentDecoder(isBytes ? 'bytes' : 'text', ignore);
  try {
    const header = readHeader(standard, head, { chosen, decoder, warn: ignore, location: {} });
    // What follows a garbled tag is no separator.
    const named = header?.delimiters.elementDelimiter ?? '';
    return header && named < '\x80' ? { ...header, separator: named } : header;
  } catch (error) {
    if (error instanceof TransloomError) return false;
    throw error;
  }
}
