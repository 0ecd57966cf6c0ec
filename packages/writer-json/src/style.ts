import { quote, type RunContext } from '@transloom/stream-core';
import type { Style } from './container.js';
import { errors } from './errors.js';
import { TextStore } from './held-text.js';

const WIDEST_INDENT = 10;
const MOST_KEYS_KEPT = 10_000;

/** The white space for an indent, where 0 means none at all. */
export function createStyle(indent: number, context: RunContext): Style {
  const newLines: string[] = [];
  const keys = new Map<string, string>();
  let hasWarned = false;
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
    onRegrouped(name, after, { line, column, rule }) {
      if (hasWarned) return;
      hasWarned = true;
      const reason =
        `${quote(name)} comes back after ${quote(after)} and joins its earlier array, so the order between them is lost. ` +
        'If that order matters, write XML, or group them with a dictionary or a template.';
      context.warn(errors.diagnostic('JSON_ORDER_LOST', reason, { line, column, rule }));
    },
  };
}
