import { pathStep } from '@transloom/mapping-core';
import type { Structure } from '@transloom/stream-core';
import { allowsUnlisted } from '@transloom/stream-core/internal';
import type { StructureNode } from '../protocol.js';

type Pair = [declared: Structure | undefined, seen: Structure | undefined];

/**
 * Pairs up what a dictionary declares with what a sample has, in the dictionary's order. A name that only
 * the sample has follows the one that it follows there.
 */
function pairUp(declared: readonly Structure[] = [], seen: readonly Structure[] = []): Pair[] {
  const rows = new Map(declared.map((each): [string, Pair[]] => [each.name, [[each, undefined]]]));
  const first: Pair[] = [];
  let last = first;
  for (const each of seen) {
    const row = rows.get(each.name);
    if (row) row[0] = [row[0]?.[0], each];
    else last.push([undefined, each]);
    last = row ?? last;
  }
  return [first, ...rows.values()].flat();
}

/**
 * One list of nodes for the browser, the root first. `narrow` may give a closer structure for a place in the sample,
 * such as that of its one transaction set.
 */
export function toGraph(
  [root, sample]: Pair,
  narrow: (path: string) => Structure | undefined = () => undefined,
): StructureNode[] {
  const nodes: StructureNode[] = [];
  const shared = new Map<Structure, number>();
  // A queue, because a schema can be deeper than the stack.
  const unfinished: { node: StructureNode; pair: Pair; path: string }[] = [];

  const add = ([listed, seen]: Pair, parent: { path: string; pair: Pair } | undefined, attribute?: true): number[] => {
    const path = seen ? `${parent?.path ?? ''}/${seen.name}` : '';
    const declared = (seen && !attribute ? narrow(path) : undefined) ?? listed;
    const source = declared ?? seen;
    if (!source) return [];
    const known = seen ? undefined : shared.get(source);
    if (known !== undefined) return [known];
    if (!seen) shared.set(source, nodes.length);
    const { name, description, namespace, repeats, required, type, open } = source;
    const example = seen?.example ?? source.example;
    const node = {
      name,
      description,
      namespace,
      repeats,
      required,
      type,
      open,
      example,
      step: pathStep(name),
      attribute,
      inSample: seen && true,
      ruledOut: (!listed && parent?.pair[0] && !allowsUnlisted(parent.pair[0], name)) || undefined,
      children: [],
    };
    unfinished.push({ node, pair: [declared, seen], path });
    return [nodes.push(node) - 1];
  };

  add([sample && root?.name !== sample.name ? undefined : root, sample], undefined);
  for (const parent of unfinished) {
    const [declared, seen] = parent.pair;
    parent.node.children = [
      ...pairUp(declared?.attributes, seen?.attributes).flatMap((each) => add(each, parent, true)),
      ...pairUp(declared?.children, seen?.children).flatMap((each) => add(each, parent)),
    ];
  }
  return nodes;
}

/** The structure that a node of such a list stands for. */
export function fromGraph(nodes: readonly StructureNode[], index: number): Structure | undefined {
  const structures = nodes.map((node): Structure => ({ ...node, children: undefined }));
  for (const [at, structure] of structures.entries()) {
    const pick = (attributes: boolean): Structure[] =>
      nodes[at]?.children
        .filter((child) => Boolean(nodes[child]?.attribute) === attributes)
        .flatMap((child) => structures[child] ?? []) ?? [];
    Object.assign(structure, { attributes: pick(true), children: pick(false) });
  }
  return structures[index];
}
