import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  XML_BAD_CHARACTER: ['data', 'A value holds a character that XML cannot carry.'],
  XML_BAD_TREE: ['data', 'The tree is not one XML document: it has no root or several, or repeats an attribute.'],
  XML_BAD_NAMESPACE: ['data', 'A node binds a prefix in a way that XML does not allow.'],
  XML_BAD_REQUEST: ['data', 'The tree does not describe an iWay XML Request.'],
  XML_BAD_WRITER_OPTION: ['usage', 'An option of the XML writer has a value that XML does not allow.'],
  XML_COMMENT_CHANGED: ['data', 'Warning: a space was put into a comment, which cannot hold "--".'],
  XML_INDENTED_TEXT: ['data', 'Warning: text came after its element had been indented, so it has extra white space.'],
});
