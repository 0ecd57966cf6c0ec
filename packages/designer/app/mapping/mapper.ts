import type { Rule } from '@transloom/mapping-core';
import { create } from 'zustand';
import { forEachDistinct } from '../editing/distinct.js';
import {
  dropInNewGroup,
  type DropOptions,
  dropValue,
  forEach,
  type Reading,
  withDropped,
  withPoint,
} from '../editing/dropping.js';
import { loopWords } from '../editing/explaining.js';
import { hasValue, type InputNode, isSideInput } from '../editing/input-structure.js';
import { scopeAbove, scopeAt } from '../editing/moving.js';
import { rootOf } from '../editing/parts.js';
import { isField, listOf } from '../editing/reading.js';
import { insertRule, leaf, ruleTree } from '../editing/rules.js';
import { pathTo } from '../editing/scope.js';
import { type Address, after, type Edit, parentOf } from '../editing/tree.js';
import { outputNameOf } from '../editing/wording.js';
import { call } from '../state/api.js';
import { notify } from '../state/notices.js';
import { useWorkspace } from '../state/workspace.js';
import type { Session } from '../template/session.js';
import { groundOf } from '../template/use-part.js';
import { askForJoin, askForReading } from './asking.js';

/** It outlives a file, so that rules can be copied from one template to another. */
export const useClipboard = create<{ rules: Rule[] }>(() => ({ rules: [] }));

export const writesMarkup = ({ document }: Session): boolean => /xml|html/i.test(document.output.format);
const writesRows = ({ document }: Session): boolean => /csv|fixed|cdf/i.test(document.output.format);
const writesTrees = (session: Session): boolean =>
  writesMarkup(session) || /json/i.test(session.document.output.format);

/** The tree may show only part of the input, but loops are chosen from all of it. */
const inWhole = ({ top }: Session, input: InputNode): InputNode => top.structure.at(input.steps) ?? input;

/** The expression that reads an input node from inside the rule at an address. */
export function pathFrom(session: Session, address: Address, input: InputNode): string {
  return pathTo(inWhole(session, input), scopeAt(session.root, address, session.top));
}

/** The rule that writes an input node: a leaf, or for a group its whole structure with a context. */
export async function ruleFor(input: InputNode, isXml: boolean, path = input.path): Promise<Rule> {
  const { node, index, structure } = input;
  if (node.children.length === 0) return leaf(node.name, path, node.attribute && isXml ? 'Attribute' : 'Element');
  return call('copyStructure', { nodes: structure.nodes, index, context: path });
}

/** Whether a template is still as it was when a call to the server began, so that the answer's addresses hold. */
export function isCurrent({ path, root, part }: Session): boolean {
  const content = useWorkspace.getState().files.get(path)?.history.present;
  const present = content?.kind === 'template' ? rootOf(content.document.mapping, part) : undefined;
  return part.kind === 'pass' ? present === root : root.kind === 'group' && present?.rules === root.rules;
}

/** Applies an edit, and says so if a group around `address` is now written more or less often. */
function applyAndTell(session: Session, edit: Edit<Rule>, address: Address): void {
  session.apply(edit);
  const after = groundOf({ ...session, root: edit.root });
  for (let at = address; at.length > 0; at = parentOf(at)) {
    const [words, group] = [loopWords(after, at), ruleTree.at(edit.root, at)];
    if (!words || words === 'once' || words === loopWords(groundOf(session), at)) continue;
    notify(`${group?.name ?? ''} is now written once ${words}.`);
    return;
  }
}

/** The readings that the output's format can hold. */
export const canWrite = (session: Session, reading: Reading): boolean => reading !== 'repeat' || writesTrees(session);

/** What gives implied decimals their point, in an output that has none. */
export function pointFor({ document }: Session, { node: { decimals } }: InputNode): DropOptions['convert'] {
  return decimals && /csv|json|xml|html/i.test(document.output.format) ? withPoint(decimals) : undefined;
}

/** Gives the leaf at an address of `root` its value, after any question. Nothing comes back if that is cancelled. */
async function withInput(
  session: Session,
  input: InputNode,
  { root, selected: address }: Edit<Rule>,
  options: DropOptions,
): Promise<Rule | undefined> {
  const how = { ...options, convert: options.convert ?? pointFor(session, input) };
  if (isSideInput(input)) {
    const path = await askForJoin(input, scopeAt(root, address, session.top));
    if (!path) return undefined;
    const value = how.convert?.(path) ?? path;
    return ruleTree.update(root, address, (rule) => (rule.kind === 'leaf' ? withDropped(rule, value, how) : rule));
  }
  const [ground, place] = [groundOf({ ...session, root }), inWhole(session, input)];
  const { root: dropped, doubt } = dropValue(ground, address, place, how);
  if (!doubt) return dropped;
  const group = ruleTree.at(root, doubt.holder ?? parentOf(address))?.name ?? '';
  // A new leaf right under the root of a free tree has no group yet that could be written for each.
  const isNew = ruleTree.at(session.root, address) !== ruleTree.at(root, address);
  const addsGroup = isNew && address.length === 1 && writesTrees(session) && !session.document.output.structureFile;
  const readings = [
    ...(addsGroup ? (['each'] as const) : []),
    ...doubt.readings.filter((each) => canWrite(session, each)),
  ];
  const reading = await askForReading({ ...doubt, readings }, place, group);
  if (addsGroup && reading === 'each') return dropInNewGroup(ground, address, place, doubt.list, how);
  return reading && dropValue(ground, address, place, { ...how, reading }).root;
}

/** Maps an input node onto a part of the selected leaf's value, with the loops that it would get as the whole value. */
export async function mapIntoValue(session: Session, input: InputNode, combine: DropOptions['combine']): Promise<void> {
  const { root, selected } = session;
  const changed = await withInput(session, input, { root, selected }, { joins: true, combine });
  if (changed) applyAndTell(session, { root: changed, selected }, parentOf(selected));
}

/** Adds a leaf for each value, from an address on. */
async function addValues(session: Session, values: InputNode[], address: Address): Promise<void> {
  let root: Rule | undefined = session.root;
  for (const [index, input] of values.entries()) {
    const name = writesTrees(session) || writesRows(session) ? outputNameOf(input) : input.node.name;
    const blank = leaf(name, '', input.node.attribute && writesMarkup(session) ? 'Attribute' : 'Element');
    root &&= await withInput(session, input, insertRule(root, after(address, index), blank), {});
  }
  // The group stays selected, so that one field after another can be added to it from the keyboard.
  if (root) applyAndTell(session, { root, selected: parentOf(address) }, parentOf(address));
}

/** Adds a rule for an input node, so that it has that address. A flat output gets a group's values side by side. */
export async function addInput(session: Session, input: InputNode, address: Address): Promise<void> {
  if (input.node.children.length === 0) return addValues(session, [input], address);
  if (isSideInput(input)) throw new Error('Drag the values of a side input one by one.');
  if (writesRows(session) && address.length > 1) {
    const values = (place: InputNode): InputNode[] =>
      hasValue(place)
        ? [place]
        : place.structure
            .childrenOf(place)
            .filter(({ node }) => !node.isRecord && !node.several)
            .flatMap(values);
    return addValues(session, values(input), address);
  }
  const path = pathTo(inWhole(session, input), scopeAbove(session.root, address, session.top));
  const rule = await ruleFor(input, writesMarkup(session), path.startsWith('@') ? input.path : path);
  if (!isCurrent(session)) throw new Error('The template changed while the structure was being copied. Try again.');
  session.apply(insertRule(session.root, address, rule));
}

/** Has a group written for each member of an input list, or for each distinct value of an input field. */
function loopOver(session: Session, input: InputNode, address: Address): void {
  const [ground, place] = [groundOf(session), inWhole(session, input)];
  const edit =
    isField(place) && address.length > 0 ? forEachDistinct(ground, address, place) : forEach(ground, address, place);
  applyAndTell(session, edit, edit.selected);
}

/**
 * Maps an input node onto a rule. A leaf takes it as its value, and a group as a new child. With `alternative`, a leaf
 * joins it to its value, and a group loops over it. `convert` wraps the path that a leaf gets.
 */
export async function mapOnto(
  session: Session,
  input: InputNode,
  address: Address,
  alternative: boolean,
  convert?: DropOptions['convert'],
): Promise<void> {
  const { root, document } = session;
  const target = ruleTree.at(root, address);
  // An output whose shape is given has no room for a copy of a list.
  const hasShape = writesRows(session) || document.output.structureFile !== undefined;
  const isList = address.length > 0 && input.node.children.length > 0 && listOf(input) === input;
  if (target?.kind === 'group' && !isSideInput(input) && (alternative || (hasShape && isList))) {
    loopOver(session, input, address);
  } else if (target?.kind === 'leaf' && hasValue(input)) {
    const changed = await withInput(session, input, { root, selected: address }, { convert, joins: alternative });
    if (changed) applyAndTell(session, { root: changed, selected: address }, parentOf(address));
  } else if (target?.kind === 'leaf' && isList && !isSideInput(input)) {
    const counted = dropValue(groundOf(session), address, inWhole(session, input), {
      reading: 'count',
      keepsLoops: true,
    });
    session.apply({ root: counted.root, selected: address });
  } else await addInput(session, input, ruleTree.placeAt(root, address));
}
