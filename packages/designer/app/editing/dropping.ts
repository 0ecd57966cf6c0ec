// What a dropped value does: it gives its leaf an expression, and may say how often the group around it is written.
import type { GroupRule, LeafRule, Rule } from '@transloom/mapping-core';
import {
  isMergedWhole,
  isRepeatable,
  keysOf,
  mergeAround,
  mergeParts,
  varies,
  withoutDistinct,
  writtenOnce,
} from './distinct.js';
import { type InputNode, lineOf } from './input-structure.js';
import { withValue } from './leaf-value.js';
import { changeContext, scopeAbove, scopeAt } from './moving.js';
import { type Ground, joinedIn, listOf, placesIn, rulesIn, valuesIn } from './reading.js';
import { patchRule, ruleTree } from './rules.js';
import { binds, enter, openLists, pathTo, standsFor } from './scope.js';
import { type Address, type Edit, parentOf } from './tree.js';
import { nounOf } from './wording.js';

/** What a leaf does with several values: `each` has its group written for each, and `repeat` only the leaf. */
export type Reading = 'each' | 'first' | 'sum' | 'count' | 'join' | 'repeat';

/** A value of which one instance of its group has several. Only the user knows what is meant. */
export interface Doubt {
  list: InputNode;
  /** The group that could be written for each. */
  holder?: Address;
  readings: Reading[];
}

export interface DropOptions {
  reading?: Reading;
  /** Wraps the path, as in a change of date format. It puts `total` around the value once that is read as a number. */
  convert?: (path: string, total?: (value: string) => string) => string;
  /** Adds to the value that is there. */
  joins?: boolean;
  /** How it is added. The default is with `+`. */
  combine?: (present: string, added: string) => string;
  /** No group comes to be written for a deeper list, unless `reading` says so. */
  keepsLoops?: boolean;
}

const groupAt = (root: Rule, address: Address): GroupRule => ruleTree.at(root, address) as GroupRule;

/** The nearest group around a leaf that can be written several times. */
function holderOf(ground: Ground, address: Address): Address | undefined {
  for (let at = parentOf(address); at.length > 0; at = parentOf(at)) {
    if (isRepeatable(ground, at)) return at;
    if (groupAt(ground.root, at).context) return undefined;
  }
  return undefined;
}

/** Has a group written once for each member of a list. */
export function forEach(
  { root: before, top }: Ground,
  selected: Address,
  list: InputNode,
  context?: string,
): Edit<Rule> {
  const root = withoutDistinct(before, selected);
  const written = context ?? pathTo(list, scopeAbove(root, selected, top));
  const looping = groupAt(root, selected).loop === 'False' ? patchRule(root, selected, { loop: undefined }).root : root;
  return { root: changeContext(looping, selected, written.startsWith('@') ? list.path : written, top), selected };
}

/** Takes a group's context away. It is then written once, or as often as its own paths repeat. */
export function writtenFor(before: Ground, selected: Address, times: 'once' | 'auto'): Edit<Rule> {
  const plain = withoutDistinct(before.root, selected);
  const ground = { ...before, root: changeContext(plain, selected, undefined, before.top) };
  const [rule, merge] = [groupAt(ground.root, selected), mergeAround(ground, selected)];
  const changed: GroupRule =
    merge && times === 'once'
      ? writtenOnce(mergeParts(ground, rule, selected, scopeAt(ground.root, selected, ground.top), merge.keys))
      : { ...rule, loop: times === 'once' ? 'False' : undefined };
  return { root: ruleTree.update(ground.root, selected, () => changed), selected };
}

/** Whether writing a group for each of a list leaves what it already holds as it is meant. */
function canDescend({ root, top }: Ground, holder: Address, list: InputNode): boolean {
  const [group, scope, outer] = [groupAt(root, holder), scopeAt(root, holder, top), scopeAbove(root, holder, top)];
  const below = enter(outer, pathTo(list, outer));
  if (keysOf(group).length > 0) return false;
  if (!group.context) {
    // Without a context, its own paths may already make it loop.
    const own = valuesIn(group, holder, scope, (_, at) => isRepeatable({ root, top }, at));
    return own.every((place) => openLists(place, below).length === 0);
  }
  // A typed predicate picks some members, which the context of a deeper list would not.
  if (!scope.places.some((place) => pathTo(place, outer) === group.context || !group.context?.includes('[')))
    return false;
  const read = [...rulesIn(group, holder, scope)].flatMap(({ rule, scope: inside }) =>
    rule.kind === 'leaf' ? placesIn(rule.value, inside) : inside.places,
  );
  const isRead = read.some((place) => lineOf(place).some((each) => standsFor(each, list)));
  return !isRead && scope.places.some((place) => binds(below, place));
}

/** The list that a value has its group written for, where there can be no doubt about it. */
function listFor(ground: Ground, holder: Address, input: InputNode): InputNode | undefined {
  const [group, scope] = [groupAt(ground.root, holder), scopeAt(ground.root, holder, ground.top)];
  const lists = openLists(input, scope);
  const isNew = !group.context && valuesIn(group, holder, scope).length === 0;
  const list = lists.findLast(({ node }) => node.isRecord) ?? (isNew ? lists.at(-1) : undefined);
  if (list) return canDescend(ground, holder, list) ? list : undefined;
  const merge = group.context || keysOf(group).length > 0 ? undefined : mergeAround(ground, holder);
  return merge && varies(input, merge.keys) !== false ? scope.places[0] : undefined;
}

/** A group that was added to a merged node later has yet to be written only once. */
function withPartsMerged(ground: Ground, address: Address): Rule {
  let { root } = ground;
  const merge = mergeAround(ground, address);
  for (let at = parentOf(address); merge && at.length > merge.address.length; at = parentOf(at))
    if (!isMergedWhole(groupAt(root, at))) root = ruleTree.update(root, at, (rule) => writtenOnce(rule as GroupRule));
  return root;
}

/** Says whether a leaf, as the mapping stands, would have several values of an input node to choose from. */
export function doubtAt(ground: Ground, address: Address, input: InputNode): Doubt | undefined {
  const holder = holderOf(ground, address);
  const lists = openLists(input, scopeAt(ground.root, address, ground.top));
  const list = lists.findLast(({ node }) => node.several ?? (holder && !node.name.match(/^(Interchange|Group)$/)));
  const { valueType, example = '' } = input.node;
  const isNumber = valueType === undefined ? /^[-+]?[\d.,]+$/.test(example.trim()) : valueType === 'number';
  const totals: Reading[] = [...(isNumber ? (['sum'] as const) : []), 'join', 'count', 'repeat'];
  if (list) {
    const canLoop = holder && keysOf(groupAt(ground.root, holder)).length === 0;
    return { list, holder, readings: [...(canLoop ? (['each'] as const) : []), 'first', ...totals] };
  }
  const [merge, members] = [mergeAround(ground, address), listOf(input)];
  return merge && members && varies(input, merge.keys) ? { list: members, readings: totals } : undefined;
}

function expressionFor(ground: Ground, address: Address, input: InputNode, options: DropOptions): string {
  const { reading, convert = (path: string, total?: (value: string) => string) => total?.(path) ?? path } = options;
  const scope = scopeAt(ground.root, address, ground.top);
  const path = pathTo(input, scope, reading === 'first' ? openLists(input, scope) : []);
  if (reading === 'join') return `@JOIN(${convert(path)}, ', ')`;
  if (reading === 'count') return `@COUNT_OF(${path})`;
  return convert(path, reading === 'sum' ? (value) => `@SUM(${value})` : undefined);
}

/** A leaf with a dropped value, in place of its own or joined to that. */
export function withDropped(rule: LeafRule, value: string, { joins, combine }: DropOptions): LeafRule {
  if (!joins || !rule.value) return withValue(rule, value);
  return withValue(rule, combine?.(rule.value, value) ?? `${rule.value} + ${value}`);
}

/** Maps a value to the leaf at an address. With a `doubt` and no `reading`, it reads the first, and a run warns. */
export function dropValue(
  before: Ground,
  address: Address,
  input: InputNode,
  options: DropOptions = {},
): { root: Rule; doubt?: Doubt } {
  const target = ruleTree.at(before.root, address);
  if (target?.kind !== 'leaf') return { root: before.root };
  const { reading, joins } = options;
  // What the leaf read until now has no say in how its group loops.
  const bare = joins ? before.root : ruleTree.update(before.root, address, () => ({ ...target, value: '' }));
  const holder = holderOf(before, address);
  const list =
    holder && !target.repeat && !options.keepsLoops ? listFor({ ...before, root: bare }, holder, input) : undefined;
  let root = holder && list ? forEach(before, holder, list).root : before.root;
  const doubt = target.repeat ? undefined : doubtAt({ ...before, root }, address, input);
  if (reading === 'each' && doubt?.holder) root = forEach({ ...before, root }, doubt.holder, doubt.list).root;
  root = withPartsMerged({ ...before, root }, address);
  const value = expressionFor({ ...before, root }, address, input, options);
  const change = (rule: Rule): Rule => {
    if (rule.kind === 'group') return rule;
    const changed = withDropped(rule, value, options);
    return reading === 'repeat' ? { ...changed, repeat: true } : changed;
  };
  return { root: ruleTree.update(root, address, change), doubt };
}

/** Puts a leaf into a new group that is written for each member of a list, and maps a value to it. */
export function dropInNewGroup(
  ground: Ground,
  address: Address,
  input: InputNode,
  list: InputNode,
  options: DropOptions,
): Rule {
  const words = nounOf(list).replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());
  const name = list.node.description ? words : list.node.name;
  const root = ruleTree.update(ground.root, address, (rule) => ({ kind: 'group', name, rules: [rule] }));
  return dropValue({ root, top: ground.top }, [...address, 0], input, { ...options, reading: 'each' }).root;
}

/** A conversion that goes around the value, or around its total. */
const around =
  (wrap: (value: string) => string): DropOptions['convert'] =>
  (path, total) =>
    wrap(total?.(path) ?? path);

/** For an output that does not know that 12345 stands for 123.45. */
export const withPoint = (decimals: number): DropOptions['convert'] =>
  around((value) => `@IF(${value} == '', '', @DIVIDE(${value}, ${10 ** decimals}))`);

/**
 * Has a leaf read its several values in another way. `core` is where it reads them now, and the rest of it stays,
 * unless `convert` takes its place.
 */
export function withReading(
  ground: Ground,
  address: Address,
  { place, core }: { place: InputNode; core: string },
  reading: Reading,
  convert?: DropOptions['convert'],
): Rule {
  const rule = ruleTree.at(ground.root, address);
  if (rule?.kind !== 'leaf') return ground.root;
  const { root } = patchRule(ground.root, address, { repeat: undefined });
  // What a join does to each value is what another reading does to its result.
  const text = core === rule.value ? core : (joinedIn(rule.value) ?? rule.value);
  convert ??= around((value) => text.split(core).join(value));
  return dropValue({ ...ground, root }, address, place, { reading, convert, keepsLoops: true }).root;
}
