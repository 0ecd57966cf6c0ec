import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  SWIFT_BAD_TREE: ['data', 'A node has no place in a SWIFT message, or stands in the wrong one.'],
  SWIFT_BAD_VALUE: ['data', 'A component is missing, does not fit its field, or disagrees with Raw.'],
  SWIFT_UNSAFE_VALUE: ['data', 'A value would be read as another field, block or message.'],
  SWIFT_WRAPPED_TIME: ['data', 'Warning: a line of narrative starts with the rest of a time, which looks like a tag.'],
  SWIFT_LONE_DASH: ['data', 'Warning: a line of text is only a dash, which looks like the end of a message.'],
  SWIFT_FRAMING_IN_TEXT: ['data', 'Warning: text holds characters that frame a message or a block.'],
  SWIFT_NOT_STANDARD: ['data', 'Warning: a field built from components is too long, or has a foreign character.'],
});
