import type { FunctionDescription } from '@transloom/mapping-core';

const FILLERS = new Set(['a', 'an', 'the']);

function wordsOf(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).filter(
    (word, _, all) => all.length === 1 || !FILLERS.has(word),
  );
}

/** How well a function fits, from 0 for its very name, or -1 if it does not. Words may come in any order. */
function rankOf(
  { name, aliases = [], keywords = [], category, description }: FunctionDescription,
  wanted: string[],
): number {
  const names = [name, ...aliases];
  const is = (text: string): boolean => wordsOf(text).join('') === wanted.join('');
  const has = (text: string): boolean => wanted.every((start) => wordsOf(text).some((word) => word.startsWith(start)));
  return [
    names.some(is),
    keywords.slice(0, 1).some(is),
    keywords.some(is),
    names.some((each) => wordsOf(each).join('').startsWith(wanted.join(''))),
    keywords.slice(0, 1).some(has),
    keywords.some(has),
    names.some((each) => wordsOf(each).join('').includes(wanted.join(''))),
    has([...names, ...keywords, category, description].join(' ')),
  ].indexOf(true);
}

/** The functions that fit what was typed, the best first. */
export function searchFunctions(functions: readonly FunctionDescription[], search: string): FunctionDescription[] {
  const wanted = wordsOf(search);
  if (wanted.length === 0) return [...functions];
  return functions
    .map((described) => ({ described, rank: rankOf(described, wanted) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.described.name.length - b.described.name.length)
    .map(({ described }) => described);
}
