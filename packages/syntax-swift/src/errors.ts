import { defineErrors } from '@transloom/stream-core';

/** The codes of reading and of validation. */
export const errors = defineErrors({
  SWIFT_NO_MESSAGE: ['data', 'The input holds no SWIFT message.'],
  SWIFT_TRUNCATED: ['data', 'A message stops before its end.'],
  SWIFT_BAD_BLOCK: ['data', 'Something other than a block stands between the header blocks of a message.'],
  SWIFT_BAD_SEQUENCE: ['data', 'Fields 16R and 16S do not pair up.'],
  SWIFT_BAD_COMPONENT: ['data', 'Warning: a component or a whole field does not parse, and only Raw holds it.'],
  SWIFT_UNCLOSED_BLOCK: ['data', 'Warning: a closing brace is missing after the last field of a message.'],
  SWIFT_STRAY_TEXT: ['data', 'Warning: text outside any field is skipped.'],
  SWIFT_FIELD_IN_NARRATIVE: ['data', 'Warning: a line after an entry opens a field, but may be wrapped narrative.'],
  SWIFT_FIELD_IN_TEXT: ['data', 'Warning: a tag, an entry or a balance does not start a line, and is read as text.'],
  SWIFT_FIELD_MISPLACED: ['data', 'Warning: a field stands twice in one sequence, and may belong to the next.'],
  SWIFT_PARTIAL_STATEMENT: ['data', 'Warning: a statement lacks its field 20 or its closing balance.'],
  SWIFT_BAD_NOTATION: ['usage', "A dictionary gives a field format that is not in SWIFT's notation."],
  SWIFT_FIELD_FORMAT: ['data', 'A field breaks its format or its character set.'],
  SWIFT_FIELD_CODE: ['data', 'A field holds a code that its dictionary does not list.'],
  SWIFT_FIELD_MISSING: ['data', 'A mandatory field or sequence is missing.'],
  SWIFT_FIELD_UNEXPECTED: ['data', 'A field is out of order, repeats too often, or has an option that is not allowed.'],
  SWIFT_CURRENCY: ['data', 'A currency is not in ISO 4217, or an amount has more decimals than its currency.'],
  SWIFT_NETWORK_RULE: ['data', 'An MT103 or MT202 breaks one of the rules that the SWIFT network checks.'],
  SWIFT_BALANCE: ['data', "A statement's entries do not add up to its closing balance or its totals."],
  SWIFT_NO_LAYOUT: ['data', 'Warning: the dictionary has no layout for a message type, so its order is not checked.'],
});
