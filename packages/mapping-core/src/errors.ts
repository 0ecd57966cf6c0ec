import { defineErrors, didYouMean, quote } from '@transloom/stream-core';

export const errors = defineErrors({
  BAD_MAPPING: ['usage', 'A mapping has several mistakes, which the error lists.'],
  BAD_EXPRESSION: ['usage', 'An expression does not parse.'],
  BAD_RULE: ['usage', 'A rule or a declaration cannot work as it stands.'],
  BAD_PATH: ['usage', 'A path cannot match: the structure rules it out, or it has nowhere to start.'],
  BAD_CALL: ['usage', 'A function is unknown, or its arguments do not fit.'],
  BAD_FUNCTION: ['usage', 'A custom function is not well defined.'],
  BAD_SECRET: ['usage', 'There is no encryption key, or an encrypted value does not open with it.'],
  NEEDS_FOLDER: ['usage', 'A group names a file for each instance, but the run has only one output.'],
  UNKNOWN_VARIABLE: ['usage', 'No variable of that name is declared.'],
  AMBIGUOUS_NUMBER: ['data', 'Under a decimal comma, the point in a number could be grouping or a decimal point.'],
  OTHER_DECIMAL_MARK: ['data', 'Warning: a number has a decimal point, although its input declares a comma.'],
  NOT_A_NUMBER: ['data', 'A value that must be a number is not one.'],
  NOT_A_BOOLEAN: ['data', 'A condition or a Boolean value is neither true nor false.'],
  FUNCTION_FAILED: ['data', 'A function threw an error, or returned what is not a value.'],
  OUT_OF_ORDER: ['data', 'A node came long after its structure said that no more could, so output may be wrong.'],
  UNREAD_MATCHES: ['data', 'Warning: a rule took the first of several matches.'],
  UNEVEN_LISTS: ['data', 'Warning: a group paired two lists by position, and they may not belong together.'],
  UNREAD_LOOP: ['data', 'Warning: rules read a loop in one place, and the input also has it in another.'],
  PATH_NEVER_MATCHED: ['data', 'Warning: a path matched nothing in the whole run.'],
  COMPARED_AS_TEXT: ['data', 'Warning: a number was compared with a value such as 1,5, which is not one.'],
  NO_TEXT: ['data', 'Warning: a rule read the value of a node that holds only other nodes.'],
});

/** What to say of a name that is none of those that a mapping declares. */
export function notDeclared(what: string, name: string, declared: readonly { name: string }[] = []): string {
  const names = declared.map((each) => each.name);
  return `No ${what} ${quote(name)} is declared.${didYouMean(name, names)}`;
}
