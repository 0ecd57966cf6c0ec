import type { Rule } from '@transloom/mapping-core';
import { create } from 'zustand';
import { hasValue, type InputNode, type InputStructure } from '../editing/input-structure.js';
import { leaf, patchRule, ruleTree } from '../editing/rules.js';
import { type Address, freeName, parentOf } from '../editing/tree.js';
import { call } from '../state/api.js';
import { useWorkspace } from '../state/workspace.js';
import type { Session } from '../template/session.js';

/** It outlives a file, so that rules can be copied from one template to another. */
export const useClipboard = create<{ rules: Rule[] }>(() => ({ rules: [] }));

/** The rule that writes an input node: a leaf, or for a group its whole structure with a context. */
export async function ruleFor(input: InputNode, structure: InputStructure, isXml: boolean): Promise<Rule> {
  const { node, index, path } = input;
  if (node.children.length === 0) return leaf(node.name, path, node.attribute && isXml ? 'Attribute' : 'Element');
  return call('copyStructure', { nodes: structure.nodes, index, context: path });
}

/** Whether a template is still as it was when a call to the server began, so that the answer's addresses hold. */
export function isCurrent({ path, root }: Session): boolean {
  const content = useWorkspace.getState().files.get(path)?.history.present;
  return content?.kind === 'template' && content.document.mapping.root === root;
}

export const writesMarkup = ({ document }: Session): boolean => /xml|html/i.test(document.output.format);

/** Adds a rule for an input node, so that it has that address. */
export async function addInput(
  session: Session,
  structure: InputStructure,
  input: InputNode,
  address: Address,
): Promise<void> {
  const rule = await ruleFor(input, structure, writesMarkup(session));
  if (!isCurrent(session)) throw new Error('The template changed while the structure was being copied. Try again.');
  const parent = ruleTree.at(session.root, parentOf(address));
  const name = freeName(rule.name, parent?.kind === 'group' ? parent.rules.map((sibling) => sibling.name) : []);
  const { root } = ruleTree.insert(session.root, address, { ...rule, name });
  // The group stays selected, so that one field after another can be added to it from the keyboard.
  session.apply({ root, selected: rule.kind === 'leaf' ? parentOf(address) : address });
}

/**
 * Maps an input node onto a rule. A leaf takes it as its value, and a group as a new child. With `alternative`, a leaf
 * joins it to its value, and a group takes it as its context.
 */
export async function mapOnto(
  session: Session,
  structure: InputStructure,
  input: InputNode,
  address: Address,
  alternative: boolean,
): Promise<void> {
  const { root, apply } = session;
  const target = ruleTree.at(root, address);
  if (target?.kind === 'group' && alternative) apply(patchRule(root, address, { context: input.path }));
  else if (target?.kind === 'leaf' && hasValue(input)) {
    apply(
      patchRule(root, address, { value: alternative && target.value ? `${target.value} + ${input.path}` : input.path }),
    );
  } else await addInput(session, structure, input, ruleTree.placeAt(root, address));
}
