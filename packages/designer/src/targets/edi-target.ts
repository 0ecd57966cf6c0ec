import {
  type EdiDictionary,
  type EdiElement,
  type EdiNode,
  type EdiStandard,
  elementName,
  mayRepeat,
  nodeName,
  selectHeader,
  selectTransactionSet,
  type TransactionSet,
} from '@transloom/dictionary-model';
import { formOfElement } from './forms.js';
import type { Target } from './target.js';

/** The writer makes trailers itself. */
const TRAILERS = new Set(['SE', 'UNT']);
/** The envelope form and the writer's own counting fill these, and what is in them. */
const BY_WRITER = /^(ISA|GS|UNB|ST(0[23])?$|UNH(01)?$|UNH02_0[2-4]$|HL0[124]$|MSH(0[1-7]|1[0-2])(_|$))/;
/** The writer's own defaults, where a dictionary has them. */
const USUAL_VERSIONS = ['D96A', '2.5.1'];

function elementTargets(parent: string, layouts: EdiElement[][], isNested: boolean): Target[] {
  const all = layouts.flat().filter(({ usage }) => usage !== 'forbidden');
  const nameAt = (position: number): string => elementName(parent, position, isNested);
  const nameOf = (id: string): string | undefined => {
    const sibling = all.find((each) => each.id === id);
    return sibling && nameAt(sibling.position);
  };
  const firsts = all.filter((each, index) => all.findIndex(({ position }) => position === each.position) === index);
  return firsts
    .sort((a, b) => a.position - b.position)
    .map((first) => {
      const same = all.filter(({ position }) => position === first.position);
      const name = nameAt(first.position);
      const codes = new Map(
        same.flatMap((each) => each.codes ?? each.meanings ?? []).map((code) => [code.value, code]),
      );
      const components = same.flatMap((each) => (each.components ? [each.components] : []));
      return {
        name,
        description: first.name,
        // A second repetition is a copy of the rule.
        repeats: false,
        required: same.length === layouts.length && same.every(({ usage }) => usage === 'required'),
        byWriter: BY_WRITER.test(name) || undefined,
        form: formOfElement(first, nameOf),
        codes:
          codes.size > 0 ? [...codes.values()].map(({ value, description }) => ({ value, description })) : undefined,
        children: elementTargets(name, components, true),
      };
    });
}

/** Neighbours of one name, such as the REF segments of a claim, are one node. */
function runsOf(nodes: readonly EdiNode[]): [EdiNode, ...EdiNode[]][] {
  const runs: [EdiNode, ...EdiNode[]][] = [];
  for (const node of nodes.filter(({ id, usage }) => usage !== 'forbidden' && !TRAILERS.has(id))) {
    const last = runs.at(-1);
    if (last && nodeName(last[0]) === nodeName(node)) last.push(node);
    else runs.push([node]);
  }
  return runs;
}

function nodeTargets(nodes: readonly EdiNode[], known: Map<unknown, Target[]>): Target[] {
  const runs = runsOf(nodes);
  return runs.map((run) => {
    const [first, second] = run;
    const name = nodeName(first);
    const titles = [...new Set(run.flatMap((each) => each.name ?? []))];
    const target: Target = {
      name,
      description: titles.slice(0, 3).join('; ') + (titles.length > 3 ? '; …' : ''),
      repeats: second !== undefined || mayRepeat(first),
      required: run.some(({ usage }) => usage === 'required'),
    };
    if (first.kind === 'loop') {
      const lists = run.map((each) => (each.kind === 'loop' ? (each.children ?? []) : []));
      const children = nodeTargets(
        lists.reduce((a, b) => (b.length > a.length ? b : a)),
        known,
      );
      if (first.recursive) children.push({ ...target, required: false, children });
      return { ...target, children };
    }
    const layouts = run.map((each) => (each.kind === 'segment' ? (each.elements ?? []) : []));
    // Most segments stand at many places, with the same elements.
    const key = second ? run : first.elements;
    const children = known.get(key) ?? elementTargets(name, layouts, false);
    known.set(key, children);
    return { ...target, isSegment: true, byWriter: BY_WRITER.test(name) || undefined, children };
  });
}

function listsElements({ children = [] }: Pick<TransactionSet, 'children'> | { children?: EdiNode[] }): boolean {
  return children.every((node) => (node.kind === 'loop' ? listsElements(node) : Boolean(node.elements?.length)));
}

/** The message that a template writes, with the versions that its dictionary has for it. */
export interface EdiTarget {
  root: Target;
  type: string;
  version?: string;
  versions: string[];
}

/** One message in its envelopes. There is none if its type is in doubt, or its layout does not list the elements. */
export function ediTarget(
  dictionary: EdiDictionary,
  standard: EdiStandard,
  wanted: { type?: string; version?: string },
): EdiTarget | undefined {
  const offered = dictionary.transactionSets.filter((set) => set.standard === standard);
  const [only, other] = new Set(offered.map(({ id }) => id));
  const type = other === undefined ? only : wanted.type;
  if (type === undefined) return undefined;
  const versions = [...new Set(offered.flatMap(({ id, version }) => (id === type && version) || []))];
  const version = wanted.version ?? versions.find((each) => USUAL_VERSIONS.includes(each)) ?? versions[0];
  const set = selectTransactionSet(dictionary, { standard, type, version })?.transactionSet;
  if (!set || !listsElements(set)) return undefined;

  const known = new Map<unknown, Target[]>();
  const headers = selectHeader(dictionary, standard, standard === 'x12' ? version?.slice(0, 5) : '3')?.segments ?? [];
  const header = (tag: string): Target[] => {
    const layout = headers.find(({ id }) => id === tag) ?? { kind: 'segment', id: tag };
    return nodeTargets([{ ...layout, usage: 'required' }], known);
  };
  const once = (name: string, ...children: Target[]): Target => ({
    name,
    repeats: false,
    required: true,
    byWriter: true,
    children,
  });
  const message: Target = {
    name: standard === 'x12' ? 'Transaction' : 'Message',
    description: set.name,
    repeats: true,
    required: true,
    children: nodeTargets(set.children, known),
  };
  const roots = {
    x12: () => once('X12', once('Interchange', ...header('ISA'), once('Group', ...header('GS'), message))),
    edifact: () => once('EDIFACT', once('Interchange', ...header('UNB'), once('Group', message))),
    hl7: () => once('HL7', message),
  };
  // A CONTRL has the version of the syntax, which is not for the envelope to choose.
  const choice = type === 'CONTRL' ? { versions: [] } : { version, versions };
  return { root: roots[standard](), type, ...choice };
}
