import { defineErrors } from '@transloom/stream-core';

export const errors = defineErrors({
  XML_SYNTAX: ['data', 'The input is not well-formed XML.'],
  XML_NAMESPACE: ['data', 'A namespace prefix is not declared, or a declaration is not allowed.'],
  XML_ENTITY: ['data', 'An entity is not declared, refers to itself, or stands for another file.'],
  XML_DTD_SYNTAX: ['data', 'A document type definition is not well-formed.'],
  XML_NOT_A_RESPONSE: ['data', 'The input is not an iWay XML Response.'],
  XML_SPACE_DROPPED: ['data', 'Warning: white space that was taken for indentation stood in mixed content.'],
  XML_OUTSIDE_STRUCTURE: ['data', 'Warning: an element repeats, or comes late, where its structure rules that out.'],
});
