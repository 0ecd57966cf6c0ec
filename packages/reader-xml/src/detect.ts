/** Whether the start of a text looks like XML. */
export function looksLikeXml(head: string): boolean {
  return /^\s*<(?:\?[\p{L}_]|!--|!DOCTYPE\s|[\p{L}_][\p{L}\p{N}_.:-]*[\s/>])/u.test(head);
}
