/** Whether the start of a text is a JSON object or array, or the first of several. */
export function looksLikeJson(head: string): boolean {
  return /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[-\d"[\]{]|true|false|null|$))/.test(head);
}

/** Whether the start of a text is a JSON object or array on one line, and another on a later line. */
export function looksLikeJsonLines(head: string): boolean {
  // Within one document, a closing bracket is never followed by an opening one without a comma.
  return looksLikeJson(head) && /[}\]][ \t]*[\r\n]\s*[{[]/.test(head);
}
