import { locationOf, quote, type RunContext } from '@transloom/stream-core';
import { FirstTimes, NameOrder } from '@transloom/stream-core/internal';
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
  const warnings = new FirstTimes();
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
      if (!warnings.isNew('order')) return;
      const reason =
        `${quote(name)} comes back after ${quote(after)} and joins its earlier array, so the order between them is lost. ` +
        'If that order matters, write XML, or group them with a dictionary or a template.';
      context.warn(errors.diagnostic('JSON_ORDER_LOST', reason, locationOf(place)));
    },
    onMerged(name, namespaces, place) {
      if (!warnings.isNew('namespaces')) return;
      const reason =
        `${quote(name)} comes in ${namespaces.map((uri) => (uri ? `the namespace "${uri}"` : 'no namespace')).join(' and in ')}, ` +
        'and both go under one key. To keep them apart, write XML, or rename one with a style sheet.';
      context.warn(errors.diagnostic('JSON_NAMESPACES_MERGED', reason, locationOf(place)));
    },
  };
}
