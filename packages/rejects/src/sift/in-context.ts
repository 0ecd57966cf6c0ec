import { hash } from 'node:crypto';
import type { Diagnostic, Location, TreeNode, Writer } from '@transloom/stream-core';
import { HeldValues, idleSink, ignore } from '@transloom/stream-core/internal';
import type { Runs } from './runs.js';
import type { Selection } from './selection.js';

// A rule may look at other units, so that a trial of one alone proves nothing. What is here looks at them all in one run.

/** Stands for a value that could not be computed. An error that quotes it only follows from an earlier one. */
const FAILED = '\uFFFC';

export const isSame = (a: Diagnostic, b: Diagnostic): boolean =>
  a.code === b.code && a.location.rule === b.location.rule;

/** A writer that is shown each node, and each name of a file, with the rule and the place that it comes from. */
function watching(see: (text: string, place: Location) => void): Writer {
  const open: Location[] = [];
  const enter = ({ name, text, attributes, rule, line, column }: TreeNode): void => {
    const parent = open.at(-1);
    const place = { ...(line === undefined ? parent : { line, column }), rule: rule ?? parent?.rule };
    open.push(place);
    see(JSON.stringify([name, text, attributes]), place);
  };
  const node = (each: TreeNode): void => {
    enter(each);
    each.children?.forEach(node);
    open.pop();
  };
  const startFile = (name: string, _: boolean, place: Location): void => see(name, place);
  return () => ({ open: enter, node, close: () => open.pop(), end: ignore, startFile, endFile: ignore });
}

const blind: Writer = () => ({ ...idleSink, startFile: ignore, endFile: ignore });

/**
 * Runs the mapping over all units without stopping at a bad value, and sets aside each that fails both there and alone.
 * Tells whether the mapping is what raised `error`, and whether the reader got through the input.
 */
export async function sweep(
  runs: Runs,
  error: Diagnostic,
  mostRejects: number,
): Promise<{ isOfMapping: boolean; wasRead: boolean }> {
  const { ledger } = runs;
  const errors = new HeldValues<Diagnostic>(ledger.context);
  const onBadValue = (bad: Diagnostic): string => {
    const { code, reason, location } = bad;
    if (!reason.includes(FAILED)) errors.add({ code, reason, location });
    return FAILED;
  };
  const selection = runs.select();
  const last = await runs.rehearse(selection, { onBadValue }, blind);
  if (last?.location.rule !== undefined) onBadValue(last);
  let isOfMapping = false;
  for (const each of errors) {
    isOfMapping ||= isSame(each, error);
    const { piece, diagnostic } = selection.trace(each);
    if (piece === undefined || ledger.pieces.kindOf(piece) !== 'unit' || ledger.pieces.isSetAside(piece)) continue;
    const alone = await runs.trial(runs.select(piece));
    if (alone.some((problem) => isSame(problem.diagnostic, each))) ledger.setAside(piece, [diagnostic]);
    ledger.checkLimit(mostRejects);
  }
  errors.close();
  return { isOfMapping, wasRead: !last || last.location.rule !== undefined };
}

/** For each unit that is asked about, a digest of what its rule, and the rules inside that, hand to the writer. */
async function digests(
  runs: Runs,
  selection: Selection,
  rules: ReadonlyMap<number, string>,
): Promise<Map<number, string>> {
  const found = new Map<number, string>();
  const asked = [...new Set(rules.values())];
  const { file } = runs.ledger.context;
  const see = (text: string, place: Location): void => {
    const isWithin = (rule: string | undefined): boolean => `${place.rule ?? ''}/`.startsWith(`${rule ?? ''}/`);
    if (!asked.some(isWithin)) return;
    const { piece = 0 } = selection.trace({ code: '', reason: '', location: { ...place, file } });
    if (isWithin(rules.get(piece))) found.set(piece, hash('sha256', `${found.get(piece) ?? ''}${text}`, 'base64'));
  };
  await runs.rehearse(selection, { onBadValue: () => FAILED }, watching(see));
  return found;
}

/** Of the units whose rule's output the writer refused in a trial, those for which that is the same among all units. */
export async function refusedAmongAll(runs: Runs, rules: ReadonlyMap<number, string>): Promise<number[]> {
  const refused: number[] = [];
  for (const [unit, digest] of await digests(runs, runs.select(), rules)) {
    const alone = await digests(runs, runs.select(unit), new Map([[unit, rules.get(unit) ?? '']]));
    if (alone.get(unit) === digest) refused.push(unit);
  }
  return refused;
}
