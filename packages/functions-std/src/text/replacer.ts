import type { ReplaceEntry } from '@transloom/mapping-core';
import { GrowingText } from '@transloom/stream-core/internal';

/** The pairs of a replace table, indexed so that a large table costs no more for each value than a small one. */
export class Replacer {
  private readonly replacements = new Map<string, string>();
  private readonly wholeOnly = new Map<string, string>();
  /** By first code unit, the lengths of the matches that start with it, longest first. */
  private readonly lengths = new Map<number, number[]>();
  /** The matches that were given different replacements. */
  readonly ambiguous = new Set<string>();

  /** Of two pairs with the same match, the first holds. */
  constructor(entries: readonly ReplaceEntry[]) {
    for (const { match, replace, wholeOnly } of entries) {
      if (wholeOnly) {
        if (!this.wholeOnly.has(match)) this.wholeOnly.set(match, replace);
        continue;
      }
      if (!this.replacements.has(match)) this.replacements.set(match, replace);
      else if (this.replacements.get(match) !== replace) this.ambiguous.add(match);
      if (match === '') continue;
      const lengths = this.lengths.get(match.charCodeAt(0)) ?? [];
      if (lengths.includes(match.length)) continue;
      this.lengths.set(
        match.charCodeAt(0),
        [...lengths, match.length].sort((a, b) => b - a),
      );
    }
  }

  /** The replacement of a whole value, if it has one. */
  whole(text: string): string | undefined {
    return this.replacements.get(text) ?? this.wholeOnly.get(text);
  }

  /** The text with every match replaced, or `undefined` when nothing matches. */
  within(text: string): string | undefined {
    if (text === '') return this.whole(text);
    const result = new GrowingText();
    let copied = 0;
    for (let at = 0; at < text.length; at = Math.max(at + 1, copied)) {
      const match = this.longestAt(text, at);
      if (match === undefined) continue;
      result.add(text.slice(copied, at));
      result.add(this.whole(match) ?? '');
      copied = at + match.length;
    }
    return copied === 0 ? undefined : result.take() + text.slice(copied);
  }

  private longestAt(text: string, at: number): string | undefined {
    const lengths = this.lengths.get(text.charCodeAt(at));
    if (!lengths) return undefined;
    for (const length of lengths) {
      const candidate = text.slice(at, at + length);
      if (this.replacements.has(candidate)) return candidate;
    }
    return undefined;
  }
}
