import { defineErrors, type Location } from '@transloom/stream-core';

export const errors = defineErrors({
  EDI_NOT_EDI: ['data', 'The input, or what follows an interchange, does not start with a header segment.'],
  EDI_BAD_HEADER: ['data', 'An ISA, UNA or MSH does not give usable delimiters.'],
  EDI_BAD_TAG: ['data', 'A segment does not start with a tag.'],
  EDI_BAD_PAYLOAD: ['data', 'The payload of a BIN or BDS does not have its stated length.'],
  EDI_BAD_ENCODING: ['data', 'A segment holds bytes that its character set does not allow.'],
  EDI_WRONG_ACK: ['usage', 'That kind of acknowledgement does not answer this standard.'],
  EDI_TRANSPORT_HEADER: ['data', 'Warning: text before an interchange, such as the header of a mailbox, is skipped.'],
  EDI_GUESSED_ENCODING: ['data', 'Warning: text is not in the character set that was named or assumed.'],
  EDI_IRREGULAR_ISA: ['data', 'Warning: an ISA is not padded, or names a separator that cannot be one.'],
  EDI_TEXT_SPLIT: ['data', 'Warning: an X12 element that looks like text was split at a separator.'],
  EDI_NO_FINAL_DELIMITER: ['data', 'Warning: the last trailer has no segment delimiter.'],
  EDI_STRAY_RELEASE: ['data', 'Warning: an EDIFACT release character stood before an ordinary one, and was dropped.'],
  EDI_IRREGULAR_MSH: ['data', 'Warning: MSH-2 has lost its backslash, so `&` is taken as the escape character.'],
  EDI_MIXED_LINE_ENDS: ['data', 'Warning: an HL7 segment ends differently from its MSH.'],
});

/** Gives a warning, unless the same one has been given. */
export type Warn = (code: keyof typeof errors.codes, reason: string, location: Location) => void;
