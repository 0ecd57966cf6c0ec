import type { Structure } from '@transloom/stream-core';
import type { TargetFacts, TargetNode } from '../target-facts.js';

/** What an output can hold, with what each of its values must look like. */
export interface Target extends Structure, TargetFacts {
  attributes?: Target[];
  children?: Target[];
}

/** Each node of a target once, the root first, however often it is shared or holds itself. */
export function allNodes(root: Target): Set<Target> {
  const all = new Set([root]);
  for (const { attributes = [], children = [] } of all) for (const each of [...attributes, ...children]) all.add(each);
  return all;
}

/** A target as a list for the browser, the root first. */
export function listTarget(root: Target): TargetNode[] {
  const all = [...allNodes(root)];
  const indexes = new Map(all.map((node, index) => [node, index]));
  const indexesOf = (nodes: Target[] = []): number[] => nodes.flatMap((node) => indexes.get(node) ?? []);
  return all.map(({ name, description, repeats, required, form, codes, isSegment, byWriter, ...node }) => ({
    ...{ name, description, repeats, required, form, codes, isSegment, byWriter },
    attributes: indexesOf(node.attributes),
    children: indexesOf(node.children),
  }));
}
