import { type Wanted, wantEverything } from '@transloom/stream-core';
import type { KeepRule } from './keep-rules.js';

/** A reader's hint goes by local names alone. Where paths match by URI, a name is wanted if it is in any namespace. */
export function byLocalName(keepRules: readonly KeepRule[]): Wanted {
  const known = new Map<string, Wanted>();
  const named = (name: string, part: 'children' | 'attributes'): KeepRule[] => {
    const found = keepRules.flatMap((each) => [...each[part].values()].filter((child) => child.name === name));
    if (found.length === 0) for (const each of keepRules) each.ignore(name);
    return found;
  };
  return {
    attribute: (name) => named(name, 'attributes').length > 0,
    child(name) {
      const children = known.has(name) ? [] : named(name, 'children');
      if (children.length > 0)
        known.set(name, children.some(({ wantsText }) => wantsText) ? wantEverything : byLocalName(children));
      return known.get(name);
    },
  };
}
