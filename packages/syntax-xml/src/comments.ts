/** The comments of a `header` or `footer` option, which parts them with `|`. */
export function splitComments(option: string | undefined): string[] {
  return option ? option.split('|') : [];
}

/** A text that cannot end the comment that holds it, in XML or in HTML: a space follows each dangerous hyphen. */
export function commentText(text: string): string {
  return text.replace(/-(?=-|$)/g, '- ').replace(/^(?=-?>)/, ' ');
}
