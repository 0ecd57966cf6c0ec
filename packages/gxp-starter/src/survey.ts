import { inferStructure, pathStep } from '@transloom/mapping-core';
import { type EventStage, isText, type Structure, type TreeNode } from '@transloom/stream-core';
import { readShapeNote, remembered } from '@transloom/stream-core/internal';

/** What the nodes at one path were like. */
export interface Sightings {
  /** Whether any held `text`, and for JSON their types, `empty` text, and whether they were an `item` or `single`. */
  forms: Set<string>;
  /** For each child's name, the other names that came right after it. */
  successors: Map<string, Set<string>>;
  /** The namespace of each step below them. */
  namespaces: Map<string, string>;
  /** The first of those steps that stood in several. */
  clash?: string;
  /** For JSON: how many were objects, and how many of those had each key. */
  objects: number;
  keys: Map<string, number>;
}

/** What a sample shows beyond its structure. */
export interface Findings {
  /** The number of nodes at each path. */
  counts: Map<string, number>;
  /** The first prefix of each namespace URI. */
  prefixes: Map<string, string>;
  sightings: Map<string, Sightings>;
}

interface OpenNode {
  path: string;
  seen: Sightings;
  lastName?: string;
}

function noSightings(): Sightings {
  return { forms: new Set(), successors: new Map(), namespaces: new Map(), objects: 0, keys: new Map() };
}

function noteNamespace(seen: Sightings, step: string, namespace = ''): void {
  const known = seen.namespaces.get(step);
  if (known === undefined) seen.namespaces.set(step, namespace);
  else if (known !== namespace) seen.clash ??= step;
}

function noteKey({ keys }: Sightings, key: string): void {
  keys.set(key, (keys.get(key) ?? 0) + 1);
}

function noteForms({ forms }: Sightings, { text, type, repeats }: TreeNode, isJson: boolean): void {
  if (text?.trim()) forms.add('text');
  if (!isJson) return;
  forms.add(type ?? 'object').add(repeats ? 'item' : 'single');
  if (type === 'string' && text === '') forms.add('empty');
}

/** A stage that learns what a sample holds. */
export function survey(isJson: boolean): EventStage & { structure(): Structure; findings: Findings } {
  const inference = inferStructure();
  const findings: Findings = { counts: new Map(), prefixes: new Map(), sightings: new Map() };
  const { counts, prefixes, sightings } = findings;
  const open: OpenNode[] = [];
  const enter = (node: TreeNode): void => {
    const { name, attributes = [] } = node;
    const parent = open.at(-1);
    const step = `/${pathStep(name)}`;
    const path = parent ? parent.path + step : pathStep(name);
    counts.set(path, (counts.get(path) ?? 0) + 1);
    const seen = remembered(sightings, path, noSightings);
    if (isJson && node.type === undefined) seen.objects++;
    noteForms(seen, node, isJson);
    for (const { namespace, prefix } of [node, ...attributes])
      if (namespace && prefix && !prefixes.has(namespace)) prefixes.set(namespace, prefix);
    for (const each of attributes) noteNamespace(seen, `@${pathStep(each.name)}`, each.namespace);
    if (parent) {
      const { successors } = parent.seen;
      const { lastName = name } = parent;
      if (isJson && parent.lastName !== name) noteKey(parent.seen, name);
      noteNamespace(parent.seen, step, node.namespace);
      if (lastName !== name) remembered(successors, lastName, () => new Set()).add(name);
      parent.lastName = name;
    }
    open.push({ path, seen });
  };
  // The JSON reader notes in instructions what names cannot show.
  const heedShape = (node: TreeNode): void => {
    const note = readShapeNote(node);
    const seen = open.at(-1)?.seen;
    if (note === 'array') seen?.forms.add('array');
    if (typeof note !== 'object') return;
    inference.node({ name: note.empty, repeats: true });
    if (seen) noteKey(seen, note.empty);
  };
  const visit = (node: TreeNode): void => {
    if (isText(node) && node.text?.trim()) open.at(-1)?.seen.forms.add('text');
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
      if (isJson) heedShape(node);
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
