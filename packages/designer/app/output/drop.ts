import type { TemplateSide } from '@transloom/gxp-loader';
import type { Rule } from '@transloom/mapping-core';
import type { DateForm, TargetNode } from '../../src/target-facts.js';
import { type DropOptions, dropValue, type Reading, withReading } from '../editing/dropping.js';
import { hasValue, type InputNode } from '../editing/input-structure.js';
import { placesIn } from '../editing/reading.js';
import { patchRule, ruleTree } from '../editing/rules.js';
import { type Address, after, type Edit, parentOf } from '../editing/tree.js';
import { mapOnto, pointFor } from '../mapping/mapper.js';
import { notify } from '../state/notices.js';
import type { Session } from '../template/session.js';
import { groundOf } from '../template/use-part.js';
import { choose } from './choice.js';
import { type Conversion, conversionsOf, formInWords, type Source, unlessEmpty } from './conversions.js';
import { elementsOf, ruleOfElement, segmentAt, withElement } from './elements.js';
import { parameterOf } from './envelope.js';
import { literalOf, TargetStructure } from './target-structure.js';

const valueOf = (rule: Rule | undefined): string => (rule?.kind === 'leaf' ? rule.value : '');

function sourceOf({ node }: InputNode, side: TemplateSide): Source {
  const { example, type, valueType, decimals } = node;
  const isTyped = type === 'number' || valueType === 'number';
  const mark = parameterOf(side, 'decimalMark') ?? (isTyped ? (example?.includes(',') ? ',' : '.') : undefined);
  return { example, mark, implied: decimals, isYearFirst: valueType?.startsWith('date') };
}

async function askElement(session: Session, input: InputNode, address: Address): Promise<Edit<Rule> | undefined> {
  const { root } = session;
  const target = session.target.over(root);
  const [whole, rule] = [target.at(address), ruleTree.at(root, address)];
  const options = (whole ? elementsOf(target, whole) : []).map((element) => ({
    line: element.line,
    label: element.node.name,
    note: element.node.description,
    required: element.line.every(({ required, byWriter }) => required && !byWriter),
    detail: valueOf(ruleOfElement(rule, element)) ? 'mapped' : formInWords(element.node.form),
  }));
  const { name, example } = input.node;
  const text = `Where does ${name}${example ? `, such as “${example}”,` : ''} go?`;
  const chosen = await choose(`Which element of ${whole?.name ?? ''}?`, text, options);
  return chosen && withElement(root, address, chosen.line);
}

async function askConversion(
  source: Source,
  node: TargetNode | undefined,
  ask: typeof choose,
): Promise<(Conversion & { warning?: string }) | undefined> {
  const { form, name = '' } = node ?? {};
  const [only, ...others] = conversionsOf(source, form);
  if (!only || !form) return only;
  const wanted = `${name} takes ${formInWords(form) ?? ''}.`;
  if (others.length > 0) {
    const title = source.example ? `What does ${source.example} mean?` : 'How is the input written?';
    return ask(title, `${wanted} Your answer holds for every value of this input.`, [only, ...others]);
  }
  if (!only.isUnknown) return only;
  return { ...only, warning: `${wanted} “${source.example ?? ''}” does not look like one, so it is copied as it is.` };
}

/** A date whose format a sibling names: the form that the sibling's code asks for, if it has one already. */
function formByCode(form: DateForm, sibling: Rule | undefined): DateForm | undefined {
  if (!valueOf(sibling)) return form;
  const [day] = Object.entries(form.format?.codes ?? {}).find(([, code]) => code === literalOf(valueOf(sibling))) ?? [];
  return day === undefined ? undefined : { kind: 'date', day };
}

function withFormatCode(
  target: TargetStructure,
  { root, selected }: Edit<Rule>,
  name: string,
  code: string,
): Edit<Rule> {
  const parent = target.at(parentOf(selected));
  const line = parent ? target.childrenOf(parent).filter((each) => each.name === name) : [];
  const own = ruleTree.at(root, selected);
  const added = withElement(root, parentOf(selected), line);
  const changed = patchRule(added.root, added.selected, { value: `'${code}'` }).root;
  // In X12 the code comes first, so a rule that was made for it has moved the date's.
  const moved = ruleTree.at(changed, selected) === own ? 0 : 1;
  return { root: changed, selected: after(selected, moved) };
}

/** How an input's values get the form that a leaf takes. */
interface Fit {
  convert: DropOptions['convert'];
  /** Gives a date the code of its format, in a sibling. */
  withCode: (place: Edit<Rule>) => Edit<Rule>;
  warning?: string;
}

/** Nothing comes back if a question is cancelled. */
async function fitFor(session: Session, input: InputNode, place: Edit<Rule>, ask = choose): Promise<Fit | undefined> {
  const target = session.target.over(place.root);
  const node = target.at(place.selected);
  const format = node?.form?.kind === 'date' ? node.form.format : undefined;
  const parent = ruleTree.at(place.root, parentOf(place.selected));
  const sibling = parent?.kind === 'group' ? parent.rules.find(({ name }) => name === format?.name) : undefined;
  const form = format && node?.form?.kind === 'date' ? formByCode(node.form, sibling) : node?.form;
  const conversion = await askConversion(sourceOf(input, session.document.input), node && { ...node, form }, ask);
  if (!conversion) return undefined;
  const { convert, writes = '', warning } = conversion;
  const code = valueOf(sibling) ? undefined : format?.codes[writes];
  return {
    convert: convert && !node?.required ? unlessEmpty(convert) : (convert ?? pointFor(session, input)),
    withCode: (now) => (format && code ? withFormatCode(target.over(now.root), now, format.name, code) : now),
    warning,
  };
}

/** A drop that came before the output's structure must not go unconverted. */
async function withTarget(session: Session): Promise<Session> {
  const { load } = session.target;
  return load ? { ...session, target: new TargetStructure(await load(), session.root) } : session;
}

/**
 * What a drop of an input node on a rule does. A segment asks which of its elements is meant, and a date or an amount
 * is given the form that its output node takes.
 */
export async function dropOn(
  session: Session,
  input: InputNode,
  address: Address,
  alternative: boolean,
): Promise<void> {
  const { root } = session;
  if (session.target.load) return dropOn(await withTarget(session), input, address, alternative);
  if (alternative || !hasValue(input)) return mapOnto(session, input, address, alternative);

  const segment = segmentAt(session.target.over(root), root, address);
  const place = segment ? await askElement(session, input, segment) : { root, selected: address };
  if (!place) return;
  const target = session.target.over(place.root);
  const node = target.at(place.selected);
  if (ruleTree.at(place.root, place.selected)?.kind === 'group') {
    if (!node || !target.isEdi) return mapOnto(session, input, address, false);
    // A message cannot take a value, so a field can only say how often it is written.
    if (node.repeats) return mapOnto(session, input, address, true);
    notify(`${node.name} holds segments. Drop the value on one of them.`);
    return;
  }

  const fit = await fitFor(session, input, place);
  if (!fit) return;
  if (fit.warning) notify(fit.warning, 'lasting');
  const coded = fit.withCode(place);
  return mapOnto({ ...session, root: coded.root }, input, coded.selected, false, fit.convert);
}

/**
 * Maps the leaves that `matched` gives a path to as if each had been dragged. Once a question is cancelled, the leaves
 * that need one stay empty.
 */
export async function dropMatched(
  early: Session,
  matched: Rule,
): Promise<{ root: Rule; unanswered: number; warnings: string[] }> {
  const session = await withTarget(early);
  let [root, unanswered] = [session.root, 0];
  const ask: typeof choose = async (...question) => (unanswered > 0 ? undefined : choose(...question));
  const fits: [Address, Fit][] = [];
  for (const [rule, selected] of ruleTree.walk(matched)) {
    if (rule.kind === 'group' || rule === ruleTree.at(session.root, selected)) continue;
    const [input] = placesIn(rule.value, session.top);
    const fit = input && (await fitFor(session, input, { root: matched, selected }, ask));
    if (!input) root = ruleTree.update(root, selected, () => rule);
    else if (!fit) unanswered++;
    else {
      root = dropValue({ ...groundOf(session), root }, selected, input, { convert: fit.convert }).root;
      fits.push([selected, fit]);
    }
  }
  // A rule that is made for a code moves those after it.
  for (const [selected, { withCode }] of fits.toReversed()) root = withCode({ root, selected }).root;
  return { root, unanswered, warnings: fits.flatMap(([, { warning }]) => warning ?? []) };
}

/** Has the selected leaf read its several values in another way. A count holds no conversion, so one is made anew. */
export async function changeReading(
  early: Session,
  present: { place: InputNode; reading?: Reading; core: string },
  reading: Reading,
): Promise<void> {
  const session = await withTarget(early);
  const { root, selected } = session;
  const isBareCount = present.reading === 'count' && present.core === valueOf(ruleTree.at(root, selected));
  const fit = isBareCount ? await fitFor(session, present.place, { root, selected }) : undefined;
  if (isBareCount && !fit) return;
  session.apply({ root: withReading(groundOf(session), selected, present, reading, fit?.convert), selected });
}
