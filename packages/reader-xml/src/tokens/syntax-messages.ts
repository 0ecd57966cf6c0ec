import { quote } from '@transloom/stream-core';

export const BARE_AMPERSAND = 'Expected an entity name and ";" after "&". Write an ampersand as "&amp;".';

/** Plainer words for saxes' messages, given the character that it stopped at. */
export function explainSyntax(message: string, found: string): string {
  switch (message) {
    case 'disallowed character.':
      return found === '<'
        ? 'Found "<" in an attribute value. Write it as "&lt;", or close the value with its quote.'
        : `XML does not allow the character ${quote(found)}. Remove it, or check the option "encoding".`;
    case 'disallowed character in tag name':
      return `Expected a name after "<", found ${quote(found)}. Write a less-than sign as "&lt;".`;
    case 'disallowed character in tag name.':
    case 'disallowed character in attribute name.':
    case 'disallowed character in closing tag.':
      return `Expected a name or the end of the tag, found ${quote(found)}.`;
    case 'malformed character entity.':
      return 'This reference does not stand for a character that XML allows.';
    case 'malformed comment.':
      return 'A comment cannot hold "--".';
    case 'documents may contain only one root.':
      return 'Found a second root element. An XML document has one, so wrap them in one element or split the file.';
    default:
      return `The XML is not well-formed: ${message}`;
  }
}
