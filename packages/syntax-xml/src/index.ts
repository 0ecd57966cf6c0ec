export { commentText, splitComments } from './comments.js';
export { declaredEncoding } from './declared-encoding.js';
export { escapeCharacter, escapeName, isXmlName, restoreCharacters, restoreName } from './names.js';
export { mayBind, NamespaceScope } from './namespace-scope.js';
export { CHARACTER_TARGET, ESCAPED_MARK } from './vocabulary.js';
