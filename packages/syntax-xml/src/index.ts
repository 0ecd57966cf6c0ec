export { commentText, splitComments } from './comments.js';
export { declaredEncoding } from './declared-encoding.js';
export { isInFolders, localPath, readPlainFile } from './folders.js';
export { escapeCharacter, escapeName, isXmlName, restoreCharacters, restoreName } from './names.js';
export { mayBind, NamespaceScope } from './namespace-scope.js';
export { type ValidationOptions, validationOptionTable } from './validation/options.js';
export { Validation } from './validation/validation.js';
export { CHARACTER_TARGET, ESCAPED_MARK, preservesSpace } from './vocabulary.js';
