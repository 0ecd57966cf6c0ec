// Says in words how often a group is written and what a leaf reads, and finds loops that cannot be what was meant.
import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import { deciderOf, isMergedWhole, isRepeatable, keyLeaves, mergeAround, varies } from './distinct.js';
import type { Reading } from './dropping.js';
import { type InputNode, lineOf } from './input-structure.js';
import { scopeAbove, scopeAt } from './moving.js';
import { onlyPath, writtenPaths } from './path-text.js';
import { type Ground, hasTotal, listOf, placesIn, rulesIn, valuesIn } from './reading.js';
import { ruleTree } from './rules.js';
import { binds, pathTo, type Scope, standsFor } from './scope.js';
import { type Address, parentOf } from './tree.js';
import { nounOf, titleOf } from './wording.js';

const listed = (words: string[]): string => words.join(' and ');

/** How often a group is written, such as `for each service line`. There are no words for the engine's own choice. */
export function loopWords({ root, top }: Ground, chosen: Address): string | undefined {
  const address = deciderOf(root, chosen);
  const rule = ruleTree.at(root, address);
  if (rule?.kind !== 'group' || address.length === 0) return undefined;
  const scope = scopeAt(root, address, top);
  const keys = keyLeaves(rule).map(({ name, value }) => {
    const [place] = onlyPath(value) ? placesIn(value, scope) : [];
    return place ? titleOf(place) : name;
  });
  if (keys.length > 0) return `for each distinct ${listed(keys)}`;
  if (rule.loop === 'Agg') return 'once';
  const [place] = rule.context ? scope.places : [];
  if (rule.loop === 'False') return place?.node.repeats ? `for the first ${nounOf(place)}` : 'once';
  if (!place) return undefined;
  const isPicked = rule.context?.endsWith(']') && !place.node.qualifier;
  const isDeep = rule.context?.includes('**') && !lineOf(place).some(({ node }) => node.anyDepth);
  return `for each ${isPicked ? 'matching ' : ''}${nounOf(place)}${place.node.name === rule.name ? ' of the input' : ''}${isDeep ? ', at any depth' : ''}`;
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
  const decider = deciderOf(ground.root, address);
  const merge = mergeAround(ground, decider);
  const [outer] = scopeAbove(ground.root, decider, ground.top).places;
  const within = merge?.keys.length
    ? ` with the same ${listed(merge.keys.map(titleOf))}`
    : outer &&
      (words === 'once' ? ` for each ${nounOf(outer)}` : rule.context === '.' ? '' : ` of its ${nounOf(outer)}`);
  const kept = rule.filter ? ', where its filter lets it' : '';
  return `${subject} written ${words === 'once' ? '' : 'once '}${words}${merge && words === 'once' ? '' : (within ?? '')}${kept}.`;
}

const TOTALS: Record<string, Reading> = { SUM: 'sum', JOIN: 'join', COUNT_OF: 'count' };

/** The one input node that a leaf reads, and how, if its value is what a drag writes. */
export function readingOf(
  { value, repeat }: LeafRule,
  scope: Scope,
): { place: InputNode; reading?: Reading } | undefined {
  const places = placesIn(value, scope);
  const chosen = places.find((place) => pathTo(place, scope) === value);
  if (chosen) return { place: chosen, reading: repeat ? 'repeat' : undefined };
  const [[place], [path]] = [places, writtenPaths(value)];
  if (!place || !path) return undefined;
  const written = path.text.replaceAll('[1]', '');
  if (written.includes('[') && written !== pathTo(place, scope)) return undefined;
  if (path.text === value.trim())
    return { place, reading: repeat ? 'repeat' : written === path.text ? undefined : 'first' };
  const total = /^@(\w+)\(X(?:, ', ')?\)$/.exec(value.replace(path.text, 'X'))?.[1];
  return total !== undefined && total in TOTALS ? { place, reading: TOTALS[total] } : undefined;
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
  const { place, reading = 'each' } = readingOf(rule, scope) ?? {};
  if (!place || rule.type === 'Variable') return undefined;
  const sentence = `${rule.name} ${VERBS[reading]} ${titleOf(place)}.`;
  if (reading === 'each' && rule.value.startsWith('@IF(@EXISTS'))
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

/** Something that runs without a warning, but is seldom what was meant. */
export interface Misgiving {
  address: Address;
  severity: 'warning' | 'info';
  reason: string;
}

const hasRepeatedValues = ({ node: { column } }: InputNode): boolean =>
  column !== undefined && new Set(column).size < column.length;

function groupMisgiving(
  ground: Ground,
  address: Address,
  rule: GroupRule,
  scope: Scope,
): Omit<Misgiving, 'address'> | undefined {
  const [list] = scope.places;
  if (!list || !rule.context || rule.loop === 'Agg' || rule.loop === 'False' || address.length === 0) return undefined;
  const [noun, outer] = [nounOf(list), scopeAbove(ground.root, address, ground.top)];
  if (binds(outer, list)) return undefined;
  const inside = [...rulesIn(rule, address, scope)];
  const read = inside.flatMap((each) => [
    ...placesIn(each.rule.filter, each.scope),
    ...(each.rule.kind === 'leaf' ? placesIn(each.rule.value, each.scope) : []),
  ]);
  const isOwn = (place: InputNode): boolean =>
    lineOf(place).some((each) => scope.places.some((at) => standsFor(at, each)));
  const isSeveral = scope.places.some(({ node }) => node.several);
  if (
    isSeveral &&
    read.length > 0 &&
    !read.some(isOwn) &&
    !rule.use &&
    !rule.unique?.length &&
    !rule.context.includes('[')
  ) {
    const reason = `${rule.name} is written for each ${noun}, but reads nothing of it, so the same values come several times. Change "Written" if that is not meant.`;
    return { severity: 'warning', reason };
  }
  const inner = inside.find(
    (each) =>
      each.address !== address &&
      each.scope.anchor.join() === scope.anchor.join() &&
      ground.mayRepeat?.(each.address) &&
      valuesIn(each.rule, each.address, each.scope).some(isOwn),
  );
  const isFlat = list.node.children.every((index) => !scope.structure.nodes[index]?.children.length);
  const key =
    inner && isFlat && valuesIn(rule, address, scope, (_, at) => isRepeatable(ground, at)).find(hasRepeatedValues);
  if (key) {
    const reason = `Several of ${noun} have the same ${titleOf(key)}, but each gets its own ${rule.name}, with one ${inner.rule.name}. To gather them, set "Written" to each distinct value.`;
    return { severity: 'warning', reason };
  }
  const { lacking, anyDepth } = list.node;
  const parent = list.parent && listOf(list.parent);
  if (!lacking || anyDepth || !parent || parent !== list.parent || binds(outer, parent) || read.every(isOwn))
    return undefined;
  const times = lacking === 1 ? '' : ` That happens ${lacking} times in the sample.`;
  return { severity: 'info', reason: `One ${nounOf(parent)} has no ${noun}, so it gives no ${rule.name}.${times}` };
}

function leafMisgiving(
  ground: Ground,
  address: Address,
  rule: LeafRule,
  scope: Scope,
): Omit<Misgiving, 'address'> | undefined {
  const merge =
    rule.value && !rule.repeat && rule.type !== 'Variable' && !hasTotal(rule.value) && mergeAround(ground, address);
  const parent = ruleTree.at(ground.root, parentOf(address));
  if (!merge || !parent || !(isMergedWhole(parent) || keyLeaves(parent).length > 0)) return undefined;
  if (!placesIn(rule.value, scope).some((place) => varies(place, merge.keys))) return undefined;
  const reason = `${rule.name} has several values for one ${listed(merge.keys.map(titleOf))}, and each is written. Add them up or join them under "When there are several".`;
  return { severity: 'warning', reason };
}

export function misgivingsIn(ground: Ground): Misgiving[] {
  return [...rulesIn(ground.root, [], scopeAt(ground.root, [], ground.top))].flatMap(({ rule, address, scope }) => {
    const found =
      rule.kind === 'group'
        ? groupMisgiving(ground, address, rule, scope)
        : leafMisgiving(ground, address, rule, scope);
    return found ? [{ ...found, address }] : [];
  });
}
