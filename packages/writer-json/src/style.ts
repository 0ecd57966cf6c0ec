import { type Location, quote, type RunContext } from '@transloom/stream-core';
import { NameOrder } from '@transloom/stream-core/internal';
import type { Style } from './container.js';
import { errors } from './errors.js';
import { TextStore } from './held-text.js';

const WIDEST_INDENT = 10;
const MOST_KEYS_KEPT = 10_000;

/** The white space for an indent, where 0 means none at all. */
export function createStyle(indent: number, context: RunContext): Style {
  const newLines: string[] = [];
  /** For each level, and within it for the first member and the others. */
  let leads: (NameOrder<string> | undefined)[] = [];
  let leadCount = 0;
  const newLine = (level: number): string =>
    indent === 0 ? '' : (newLines[level] ??= `\n${' '.repeat(Math.min(indent, WIDEST_INDENT) * level)}`);
  const warned = new Set<string>();
  const warnOnce = (code: keyof typeof errors.codes, { line, column, rule }: Location, reason: () => string): void => {
    if (warned.has(code)) return;
    warned.add(code);
    context.warn(errors.diagnostic(code, reason(), { line, column, rule }));
  };
  return {
    store: new TextStore(context),
    newLine,
    lead(name, level, isFirst) {
      const order = (leads[2 * level + Number(isFirst)] ??= new NameOrder());
      const known = order.guess(name) ?? order.find(name);
      if (known) return known.value;
      if (++leadCount % MOST_KEYS_KEPT === 0) leads = [];
      // Joining gives one flat string, which is quicker to copy than a sum of its parts.
      const parts = [isFirst ? '{' : ',', newLine(level), JSON.stringify(name), indent === 0 ? ':' : ': '];
      return order.add(name, parts.join('')).value;
    },
    onRegrouped(name, after, place) {
      const reason = (): string =>
        `${quote(name)} comes back after ${quote(after)} and joins its earlier array, so the order between them is lost. ` +
        'If that order matters, write XML, or group them with a dictionary or a template.';
      warnOnce('JSON_ORDER_LOST', place, reason);
    },
    onMerged(name, namespaces, place) {
      const reason = (): string =>
        `${quote(name)} comes in ${namespaces.map((uri) => (uri ? `the namespace "${uri}"` : 'no namespace')).join(' and in ')}, ` +
        'and both go under one key. To keep them apart, write XML, or rename one with a style sheet.';
      warnOnce('JSON_NAMESPACES_MERGED', place, reason);
    },
  };
}
