// Says in words how often a group is written and what a leaf reads.
import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import { keysOf, mergeAround } from './distinct.js';
import type { Reading } from './dropping.js';
import { type InputNode, lineOf } from './input-structure.js';
import { scopeAbove, scopeAt } from './moving.js';
import { onlyPath, writtenPaths } from './path-text.js';
import { type Ground, hasTotal, joinedIn, listOf, placesIn, valuesIn } from './reading.js';
import { ruleTree } from './rules.js';
import { binds, pathTo, type Scope, standsFor } from './scope.js';
import type { Address } from './tree.js';
import { nounOf, titleOf } from './wording.js';

const listed = (words: string[]): string => words.join(' and ');

/** How often a group is written, such as `for each service line`. There are no words for the engine's own choice. */
export function loopWords({ root, top }: Ground, address: Address): string | undefined {
  const rule = ruleTree.at(root, address);
  if (rule?.kind !== 'group' || address.length === 0) return undefined;
  const scope = scopeAt(root, address, top);
  const keys = keysOf(rule).map((value) => {
    const [place] = onlyPath(value) ? placesIn(value, scope) : [];
    return place ? titleOf(place) : value;
  });
  if (keys.length > 0) return `for each distinct ${listed(keys)}`;
  if (rule.loop === 'Agg') return 'once';
  const [place] = rule.context ? scope.places : [];
  if (rule.loop === 'False') return place?.node.repeats ? `for the first ${nounOf(place)}` : 'once';
  if (!place) return undefined;
  const isPicked = rule.context?.endsWith(']') && !place.node.qualifier;
  const isDeep = rule.context?.includes('**') && !lineOf(place).some(({ node }) => node.anyDepth);
  const noun = place.node.name === rule.name ? `${nounOf(place)} of the input` : nounOf(place);
  return `for each ${isPicked ? 'matching ' : ''}${noun}${isDeep ? ', at any depth' : ''}`;
}

function groupSentence(ground: Ground, address: Address, rule: GroupRule): string {
  if (address.length === 0) return `${rule.name} is written once.`;
  const words = loopWords(ground, address);
  const subject = rule.visible === false ? `What ${rule.name} holds is` : `${rule.name} is`;
  if (!words) {
    if (rule.context) return `${subject} written for each match of its context.`;
    return valuesIn(rule, address, scopeAt(ground.root, address, ground.top)).length === 0
      ? `Drag values onto ${rule.name}. It is then written once for each of the things that they belong to.`
      : `${subject} written as often as the values in it repeat.`;
  }
  const merge = mergeAround(ground, address);
  const keys = listed(merge?.keys.map(titleOf) ?? []);
  const [outer] = scopeAbove(ground.root, address, ground.top).places;
  const kept = rule.filter ? ', where its filter lets it' : '';
  if (words === 'once') {
    const each = keys || (outer && nounOf(outer));
    return `${subject} written once${each ? ` for each ${each}` : ''}${kept}.`;
  }
  const within = keys ? ` with the same ${keys}` : outer && rule.context !== '.' ? ` of its ${nounOf(outer)}` : '';
  return `${subject} written once ${words}${within}${kept}.`;
}

const TOTALS: [Reading, (path: string) => string][] = [
  ['sum', (path) => `@SUM(${path})`],
  ['join', (path) => `@JOIN(${path}, ', ')`],
  ['count', (path) => `@COUNT_OF(${path})`],
];

/** The one input node that a leaf reads, and how. `core` is that part of its value, without the functions around it. */
export function readingOf(
  { value, repeat }: LeafRule,
  scope: Scope,
): { place: InputNode; reading?: Reading; core: string } | undefined {
  const places = placesIn(value, scope);
  const chosen = places.find((place) => pathTo(place, scope) === value);
  if (chosen) return { place: chosen, reading: repeat ? 'repeat' : undefined, core: value };
  const [place] = places;
  const [path, other] = new Set(writtenPaths(value).map(({ text }) => text));
  if (!place || !path || other) return undefined;
  const plain = path.replaceAll('[1]', '');
  if (plain.includes('[') && plain !== pathTo(place, scope)) return undefined;
  const [total, write] = TOTALS.find(([, each]) => value.includes(each(path))) ?? [];
  if (write) return { place, reading: total, core: write(path) };
  if (joinedIn(value)) return { place, reading: 'join', core: path };
  return hasTotal(value)
    ? undefined
    : { place, reading: repeat ? 'repeat' : plain === path ? undefined : 'first', core: path };
}

const VERBS: Record<Reading, string> = {
  each: 'is the',
  first: 'is the first',
  sum: 'adds up every',
  count: 'counts every',
  join: 'joins every',
  repeat: 'is written for every',
};

function leafSentence(rule: LeafRule, scope: Scope): string | undefined {
  if (!rule.value.trim()) return 'Drag an input value onto it, or type an expression.';
  const { place, reading = 'each', core } = readingOf(rule, scope) ?? {};
  if (!place || rule.type === 'Variable') return undefined;
  const verb = reading === 'each' && core !== rule.value.trim() ? 'is worked out from the' : VERBS[reading];
  const sentence = `${rule.name} ${verb} ${titleOf(place)}.`;
  if (core?.startsWith('@IF(@EXISTS'))
    return `${sentence} Where there is no such level, it is read from the level above.`;
  const [own, [at]] = [listOf(place), scope.places];
  const isShared = own && at && binds(scope, own) && !standsFor(at, own) && at.node.repeats;
  return isShared ? `${sentence} It is the same for each ${nounOf(at)} of that ${nounOf(own)}.` : sentence;
}

/** What the rule at an address does. */
export function sentenceFor(ground: Ground, address: Address): string | undefined {
  const rule = ruleTree.at(ground.root, address);
  if (rule?.kind === 'leaf') return leafSentence(rule, scopeAt(ground.root, address, ground.top));
  return rule && groupSentence(ground, address, rule);
}
