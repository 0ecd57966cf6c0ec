const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<([\w.:-]+)((?:"[^"]*"|'[^']*'|[^"'>])*)>/g;

/** Tells an element from the others by its name, its naming attribute, and how many such came before it. */
function anchors(): (tag: string, attributes: string) => string {
  const counts = new Map<string, number>();
  return (tag, attributes) => {
    const [name] = ['Name', 'ID', 'Key', 'Type'].flatMap(
      (key) => new RegExp(`\\s${key}\\s*=\\s*["']([^"']*)`, 'i').exec(attributes)?.[1] ?? [],
    );
    const anchor = `${tag} ${name ?? ''}`;
    counts.set(anchor, (counts.get(anchor) ?? 0) + 1);
    return `${anchor} ${counts.get(anchor) ?? 0}`;
  };
}

/**
 * Carries the comments of a dictionary's old text, which its model does not hold, into the new. Each stays before its
 * element. Where that is gone or renamed, it moves on to the next one, or to the end.
 */
export function carryComments(before: string, after: string): string {
  const positions = new Map<string, number>();
  const [oldAnchor, newAnchor] = [anchors(), anchors()];
  for (const { 1: tag, 2: attributes = '', index } of after.matchAll(MARKUP))
    if (tag) positions.set(newAnchor(tag, attributes), index);

  const inserts = new Map<number, string[]>();
  let waiting: string[] = [];
  for (const [text, tag, attributes = ''] of before.matchAll(MARKUP)) {
    const position = tag ? positions.get(oldAnchor(tag, attributes)) : undefined;
    if (text.startsWith('<!--')) waiting.push(text);
    else if (position !== undefined) {
      inserts.set(position, waiting);
      waiting = [];
    }
  }
  const carried = after.replace(MARKUP, (text, _tag, _attributes, position: number) => {
    const indent = /^[ \t]*/.exec(after.slice(after.lastIndexOf('\n', position) + 1, position))?.[0] ?? '';
    return [...(inserts.get(position) ?? []), text].join(`\n${indent}`);
  });
  return carried + waiting.map((comment) => `${comment}\n`).join('');
}
