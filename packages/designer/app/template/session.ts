import type { TemplateDocument } from '@transloom/gxp-loader';
import type { FunctionDescription, Rule } from '@transloom/mapping-core';
import { useMemo, useState } from 'react';
import type { Draft, FormatInfo, Problem } from '../../src/protocol.js';
import { loosely } from '../editing/names.js';
import { withRoot } from '../editing/parts.js';
import { ruleTree } from '../editing/rules.js';
import type { Address, Edit } from '../editing/tree.js';
import type { TargetStructure } from '../output/target-structure.js';
import { useTarget } from '../output/use-target.js';
import { type LiveCall, useCall } from '../state/use-call.js';
import { edit, useWorkspace } from '../state/workspace.js';
import { type EditedPart, groundOf, locateProblem, loopProblems, usePart } from './use-part.js';

/** How long typing must pause before the preview runs, in milliseconds. */
const PREVIEW_DELAY = 180;

/** What the views of one open template share. */
export interface Session extends EditedPart {
  path: string;
  document: TemplateDocument;
  change: (change: (document: TemplateDocument) => TemplateDocument, topic?: string) => void;
  selected: Address;
  rule: Rule;
  select: (address: Address) => void;
  apply: (edit: Edit<Rule>, topic?: string) => void;
  structure: LiveCall<'structure'>;
  /** What the output's structure file says of the rules. */
  target: TargetStructure;
  preview: LiveCall<'preview'>;
  /** Each has `ruleIndexes` if it belongs to a rule. */
  problems: Problem[];
  functions: FunctionDescription[];
  /** It has modules or data sources that the user has not allowed. */
  needsTrust: boolean;
  trust: () => void;
  /** Whether each edit starts the preview. */
  live: boolean;
  setLive: (live: boolean) => void;
  run: () => void;
}

export function findFormat(formats: readonly FormatInfo[], spelt: string): FormatInfo | undefined {
  // iWay spells `EDI X12`.
  const wanted = loosely(spelt.replace(/^edi[ _-]/i, ''));
  return formats.find(({ name, aliases = [] }) => [name, ...aliases].some((known) => loosely(known) === wanted));
}

/** All that the template can run or reach. Leave to run holds only for as long as this stays the same. */
function powersOf({
  functionModules = [],
  libraries = [],
  mapping: { dataSources = [], variables },
}: TemplateDocument): string | undefined {
  if (functionModules.length + dataSources.length + libraries.length === 0) return undefined;
  const addresses = dataSources.map(({ url }) => url);
  // An address can be computed from variables.
  const values = addresses.some((url) => url.trimStart().startsWith('@'))
    ? variables?.map(({ name, value }) => [name, value])
    : [];
  return JSON.stringify([
    functionModules.map(({ module }) => module),
    addresses,
    values,
    libraries.map(({ file }) => file),
  ]);
}

const isOneEmptyGroup = ([only, other]: Rule[]): boolean => !other && only?.kind === 'group' && only.rules.length === 0;

function usePreview(draft: Draft | undefined, revision: number): Pick<Session, 'preview' | 'live' | 'setLive' | 'run'> {
  const [live, setLive] = useState(true);
  const [asked, setAsked] = useState<Draft>();
  const latest = useMemo(() => draft && { ...draft }, [draft, asked, revision]);
  const preview = useCall('preview', live ? latest : draft && asked, PREVIEW_DELAY);
  const changeLive = (on: boolean): void => {
    setAsked(latest);
    setLive(on);
  };
  return { preview, live, setLive: changeLive, run: () => setAsked(draft && { ...draft }) };
}

export function useSession(path: string, document: TemplateDocument): Session {
  const revision = useWorkspace((workspace) => workspace.revision);
  // In a new template for rows, the empty row is where fields go.
  const [wanted, select] = useState<Address>(isOneEmptyGroup(document.mapping.root.rules) ? [0] : []);
  const [allowed, setAllowed] = useState<string>();

  const powers = powersOf(document);
  const needsTrust = powers !== undefined && powers !== allowed;
  const trusted = powers !== undefined && !needsTrust;
  const draft = useMemo(
    () => (needsTrust ? undefined : { path, document, trusted }),
    [path, document, needsTrust, trusted],
  );
  const running = usePreview(draft, revision);
  const { response, failure, request } = running.preview;

  const { input, sample } = document;
  const structure = useCall(
    'structure',
    useMemo(() => ({ path, side: input, sample }), [path, input, sample, revision]),
    60,
  );
  const edited = usePart(document.mapping, structure.response?.nodes);
  const { root, part } = edited;
  const selected = ruleTree.nearest(root, wanted);
  const target = useTarget(path, document, root, revision);
  const modules = trusted ? document.functionModules : undefined;
  const functions = useCall(
    'functions',
    useMemo(() => ({ path, modules }), [path, modules]),
  );

  const problems = useMemo(() => {
    const { mapping } = request?.document ?? document;
    const found = failure ?? response?.problems ?? [];
    return found.map((problem) => ({ ...problem, ruleIndexes: locateProblem(problem, mapping, part) }));
  }, [response, failure, part]);
  const { top } = edited;
  const allProblems = useMemo(
    () => [...problems, ...loopProblems(groundOf({ root, top, target }))],
    [problems, root, top, target],
  );

  const change: Session['change'] = (update, topic) =>
    edit(
      path,
      (content) => (content.kind === 'template' ? { ...content, document: update(content.document) } : content),
      topic,
    );
  const apply: Session['apply'] = (result, topic) => {
    const changed = result.root;
    if (changed !== root && changed.kind === 'group')
      change((before) => ({ ...before, mapping: withRoot(before.mapping, part, changed) }), topic);
    select(result.selected);
  };
  return {
    ...running,
    ...edited,
    showPart(other) {
      edited.showPart(other);
      select([]);
    },
    path,
    document,
    change,
    selected,
    rule: ruleTree.at(root, selected) ?? root,
    select,
    apply,
    structure,
    target,
    problems: allProblems,
    functions: functions.response ?? [],
    needsTrust,
    trust: () => setAllowed(powers),
  };
}
