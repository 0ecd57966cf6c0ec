import { inferStructure, pathStep } from '@transloom/mapping-core';
import { type EventStage, isText, type Structure, type TreeNode } from '@transloom/stream-core';

/** What a sample shows beyond its structure. */
export interface Findings {
  /** The number of nodes at each path. */
  counts: Map<string, number>;
  /** The first prefix of each namespace URI. */
  prefixes: Map<string, string>;
  /** The paths of nodes that hold text. */
  withText: Set<string>;
  /** The first path whose nodes stand apart, with siblings of another name between them. */
  scattered?: string;
}

interface OpenNode {
  path: string;
  names?: Set<string>;
  lastName?: string;
}

/** A stage that learns what a sample holds. */
export function survey(): EventStage & { structure(): Structure; findings: Findings } {
  const inference = inferStructure();
  const findings: Findings = { counts: new Map(), prefixes: new Map(), withText: new Set() };
  const { counts, prefixes, withText } = findings;
  const open: OpenNode[] = [];
  const enter = (node: TreeNode): void => {
    const { name, text, attributes = [] } = node;
    const parent = open.at(-1);
    const path = parent ? `${parent.path}/${pathStep(name)}` : pathStep(name);
    counts.set(path, (counts.get(path) ?? 0) + 1);
    if (text?.trim()) withText.add(path);
    for (const { namespace, prefix } of [node, ...attributes])
      if (namespace && prefix && !prefixes.has(namespace)) prefixes.set(namespace, prefix);
    if (parent && parent.lastName !== name) {
      if (parent.names?.has(name)) findings.scattered ??= path;
      (parent.names ??= new Set()).add(name);
      parent.lastName = name;
    }
    open.push({ path });
  };
  const visit = (node: TreeNode): void => {
    if (isText(node) && node.text?.trim()) withText.add(open.at(-1)?.path ?? '');
    if (node.kind) return;
    enter(node);
    node.children?.forEach(visit);
    open.pop();
  };
  return {
    findings,
    structure: () => inference.structure(),
    open(node) {
      inference.open(node);
      enter(node);
    },
    node(node) {
      inference.node(node);
      visit(node);
    },
    close() {
      inference.close();
      open.pop();
    },
    end: () => undefined,
  };
}
