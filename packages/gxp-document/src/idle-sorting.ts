import type { Rule } from '@transloom/mapping-core';
import { type Diagnostic, quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import { placeOf } from './mistakes.js';

/** Warns of each group that gives only half of what sorting needs, and so keeps the input's order. */
export function warnOfIdleSorting(rules: readonly Rule[], warn: (warning: Diagnostic) => void): void {
  for (const group of rules.filter((rule) => rule.kind === 'group')) {
    const { name, sort = [], sortType, source } = group;
    const isIdle = sort.length > 0 ? sortType === 'None' : sortType === 'Asc' || sortType === 'Des';
    if (isIdle) {
      const remedy = sort.length > 0 ? 'Set "sortType" to Asc or Des.' : 'Name a child to sort by in "sort".';
      const reason = `The group ${quote(name)} is not sorted. ${remedy}`;
      warn(errors.diagnostic('TEMPLATE_NOT_SORTED', reason, placeOf(source, 'sortType')));
    }
    warnOfIdleSorting(group.rules, warn);
  }
}
