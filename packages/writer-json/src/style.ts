import { type Location, quote, type RunContext } from '@transloom/stream-core';
import type { Style } from './container.js';
import { errors } from './errors.js';
import { TextStore } from './held-text.js';

const WIDEST_INDENT = 10;
const MOST_KEYS_KEPT = 10_000;

/** The white space for an indent, where 0 means none at all. */
export function createStyle(indent: number, context: RunContext): Style {
  const newLines: string[] = [];
  const keys = new Map<string, string>();
  const warned = new Set<string>();
  const warnOnce = (code: keyof typeof errors.codes, { line, column, rule }: Location, reason: () => string): void => {
    if (warned.has(code)) return;
    warned.add(code);
    context.warn(errors.diagnostic(code, reason(), { line, column, rule }));
  };
  return {
    store: new TextStore(context),
    newLine: (level) =>
      indent === 0 ? '' : (newLines[level] ??= `\n${' '.repeat(Math.min(indent, WIDEST_INDENT) * level)}`),
    key(name) {
      let key = keys.get(name);
      if (key === undefined) {
        if (keys.size >= MOST_KEYS_KEPT) keys.clear();
        keys.set(name, (key = JSON.stringify(name) + (indent === 0 ? ':' : ': ')));
      }
      return key;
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
