// Finds loops that run without a warning of the engine, but are seldom what was meant.
import type { GroupRule, LeafRule } from '@transloom/mapping-core';
import { isMergedWhole, isRepeatable, keysOf, mergeAround, varies } from './distinct.js';
import { type InputNode, lineOf } from './input-structure.js';
import { scopeAbove, scopeAt } from './moving.js';
import { type Ground, hasTotal, listOf, placesIn, rulesIn, valuesIn } from './reading.js';
import { ruleTree } from './rules.js';
import { binds, type Scope, standsFor } from './scope.js';
import { type Address, parentOf } from './tree.js';
import { nounOf, titleOf } from './wording.js';

/** What the designer has to say about one rule. */
export interface Misgiving {
  address: Address;
  severity: 'warning' | 'info';
  reason: string;
}

/** A group that is written for each member of a list. */
interface Loop {
  ground: Ground;
  rule: GroupRule;
  address: Address;
  scope: Scope;
  list: InputNode;
  /** What the rules in it read, and whether that is in the list's members. */
  read: InputNode[];
  isOwn: (place: InputNode) => boolean;
}

function repeatsItsParent({ rule, scope, list, read, isOwn }: Loop): string | undefined {
  const isMeant = Boolean(rule.use ?? rule.unique?.length ?? rule.context?.includes('['));
  if (isMeant || read.length === 0 || read.some(isOwn) || !scope.places.some(({ node }) => node.several))
    return undefined;
  return `${rule.name} is written for each ${nounOf(list)}, but reads nothing of it, so the same values come several times. Change "Written" if that is not meant.`;
}

/** Flat rows that were meant to be gathered, as the lines of one invoice are. */
function splitsItsLines({ ground, rule, address, scope, list, isOwn }: Loop): string | undefined {
  if (list.node.children.some((index) => scope.structure.nodes[index]?.children.length)) return undefined;
  const inner = [...rulesIn(rule, address, scope)].findLast(
    (each) =>
      each.address !== address &&
      each.rule.kind === 'group' &&
      each.scope.anchor.join() === scope.anchor.join() &&
      ground.mayRepeat?.(each.address) &&
      valuesIn(each.rule, each.address, each.scope).some(isOwn),
  );
  const key = valuesIn(rule, address, scope, (_, at) => isRepeatable(ground, at)).find(
    ({ node: { column = [] } }) => new Set(column).size < column.length,
  );
  if (!inner || !key) return undefined;
  return `The same ${titleOf(key)} is in more than one ${nounOf(list)}, yet each gives its own ${rule.name}, with one ${inner.rule.name}. To gather them, set "Written" to each distinct value.`;
}

/** A HIPAA guide may hold one list twice, as the 277 has a subscriber's claims in Loop_2200D and a dependent's in 2200E. */
function missesItsTwin({ ground, rule, scope, list }: Loop): string | undefined {
  const { name, description } = list.node;
  if (!/^Loop_\d{4}[A-Z]$/.test(name)) return undefined;
  const isTwin = ({ node }: InputNode): boolean =>
    node.inSample === true &&
    node.name !== name &&
    node.name.startsWith(name.slice(0, -1)) &&
    node.description === description;
  const twin = scope.structure.all().find(isTwin);
  if (
    !twin ||
    valuesIn(ground.root, [], scopeAt(ground.root, [], ground.top)).some((place) => binds({ places: [place] }, twin))
  )
    return undefined;
  return `${rule.name} is written for ${name} only. The sample has a ${nounOf(twin)} in ${twin.node.name} too, which needs a group of its own.`;
}

function leavesParentsOut({ rule, list, read, isOwn }: Loop, outer: Scope): string | undefined {
  const { parent, node } = list;
  if (
    !node.lacking ||
    node.anyDepth ||
    !parent ||
    listOf(parent) !== parent ||
    binds(outer, parent) ||
    read.every(isOwn)
  )
    return undefined;
  const times = node.lacking === 1 ? '' : ` That happens ${node.lacking} times in the sample.`;
  return `One ${nounOf(parent)} has no ${nounOf(list)}, so it gives no ${rule.name}.${times}`;
}

function aboutGroup(ground: Ground, address: Address, rule: GroupRule, scope: Scope): Misgiving[] {
  const [list] = scope.places;
  if (!list || !rule.context || rule.loop === 'Agg' || rule.loop === 'False' || address.length === 0) return [];
  const outer = scopeAbove(ground.root, address, ground.top);
  if (binds(outer, list)) return [];
  const read = [...rulesIn(rule, address, scope)].flatMap((each) => [
    ...placesIn(each.rule.filter, each.scope),
    ...(each.rule.kind === 'leaf' ? placesIn(each.rule.value, each.scope) : []),
  ]);
  const isOwn = (place: InputNode): boolean =>
    lineOf(place).some((each) => scope.places.some((at) => standsFor(at, each)));
  const loop = { ground, rule, address, scope, list, read, isOwn };
  const warning = repeatsItsParent(loop) ?? splitsItsLines(loop) ?? missesItsTwin(loop);
  const reason = warning ?? leavesParentsOut(loop, outer);
  return reason ? [{ address, severity: warning ? 'warning' : 'info', reason }] : [];
}

function aboutLeaf(ground: Ground, address: Address, rule: LeafRule, scope: Scope): Misgiving[] {
  if (!rule.value || rule.repeat || rule.type === 'Variable' || hasTotal(rule.value)) return [];
  const parent = ruleTree.at(ground.root, parentOf(address));
  const merge = (isMergedWhole(parent) || keysOf(parent).length > 0) && mergeAround(ground, address);
  if (!merge || !placesIn(rule.value, scope).some((place) => varies(place, merge.keys))) return [];
  const reason = `${rule.name} has several values for one ${merge.keys.map(titleOf).join(' and ')}, and each is written. Choose what is meant under "When there are several".`;
  return [{ address, severity: 'warning', reason }];
}

/** Senders choose among qualifiers for what is one date to a reader, such as a service's day or the start of its period. */
function aboutDate(address: Address, rule: LeafRule, scope: Scope): Misgiving[] {
  const [place, ...others] = placesIn(rule.value, scope);
  if (place?.node.valueType !== 'date' || others.some((other) => !standsFor(other, place))) return [];
  const kind = lineOf(place).findLast(({ node }) => node.qualifier);
  const all = kind?.parent && scope.structure.childrenOf(kind.parent).find(({ node }) => node.name === kind.node.name);
  if (!kind?.parent || !kind.node.inSample || (kind.node.lacking ?? 0) <= (all?.node.lacking ?? 0)) return [];
  const reason = `${rule.name} is empty where the ${nounOf(kind.parent)} has no ${nounOf(kind)}, although it has a ${kind.node.name} of another kind.`;
  return [{ address, severity: 'info', reason }];
}

export function misgivingsIn(ground: Ground): Misgiving[] {
  return [...rulesIn(ground.root, [], scopeAt(ground.root, [], ground.top))].flatMap(({ rule, address, scope }) =>
    rule.kind === 'group'
      ? aboutGroup(ground, address, rule, scope)
      : [...aboutLeaf(ground, address, rule, scope), ...aboutDate(address, rule, scope)],
  );
}
