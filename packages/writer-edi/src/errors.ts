import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  EDI_BAD_NAME: ['data', 'A node is not an envelope, a loop, a segment, or a part of the segment that holds it.'],
  EDI_BAD_CONTENT: ['data', 'A node holds text, attributes or repetitions that EDI has no place for.'],
  EDI_DELIMITER_IN_VALUE: ['data', 'A value holds a delimiter or a line break, and there is no way to escape it.'],
  EDI_DELIMITER_CLASH: ['data', 'The delimiters of the tree and of the options cannot work together.'],
  EDI_ISA_TOO_WIDE: ['data', 'A value does not fit its place in the ISA.'],
  EDI_PAYLOAD_MISMATCH: ['data', 'A payload does not have the length that its segment states, or is not base64.'],
  EDI_NO_SEGMENTS: ['data', 'There is no segment to write.'],
  EDI_BAD_ENVELOPE_OPTION: ['usage', 'An option for the envelopes is wrong, or lacks the sender or the receiver.'],
  EDI_UNKNOWN_GROUP: ['data', 'The writer cannot make the GS of a transaction set whose GS01 it does not know.'],
  EDI_BAD_CONTROL_FILE: ['usage', 'The file of control numbers holds something else.'],
  EDI_NOT_WRITTEN: ['data', 'With `validateFirst`, validation found faults, which the error lists.'],
  EDI_BLANK_ENVELOPE_FIELD: ['data', 'Warning: a mandatory element of a header has no value, and was left blank.'],
  EDI_ORDER_IN_DOUBT: ['data', 'Warning: JSON without loops cannot say in which order its segments belong.'],
  EDI_ESCAPE_IN_DOUBT: ['data', 'Warning: a mapped value is written with an HL7 escape that the input had as text.'],
  EDI_BLANK_ISA_FIELD: ['data', 'Warning: an ISA element has no value and no default, and was left blank.'],
  EDI_BEYOND_CHARACTER_SET: ['data', 'Warning: text was written in another encoding than the UNB or MSH-18 names.'],
});
