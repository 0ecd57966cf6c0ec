import type { EdiStandard, TransactionSet } from '@transloom/dictionary-model';
import { didYouMean, quote, type TreeNode } from '@transloom/stream-core';
import { elementText } from '../element-text.js';
import { errors } from '../errors.js';
import type { NamedObject } from '../named-object.js';
import { type EdiForm, type MessageLayout, typesOf } from '../shapes/edi-form.js';
import { fillElement, peek } from './parts.js';
import { isGiven, type Place } from './place.js';

/** What a caller may say of a message, in place of its `$type` and `$version`. */
export interface MessageHints {
  standard?: EdiStandard | undefined;
  type?: string | undefined;
  version?: string | undefined;
}

/** What a named message is to be written as. */
export interface MessageChoice {
  standard: EdiStandard;
  /** As its header will have it: `837` for `837P`. */
  type: string;
  /** In full: `005010X222A1` for `5010`. */
  version: string;
  /** Without one, the message can have only segments under their tags. */
  layout: MessageLayout | undefined;
}

function fullVersion(
  standard: EdiStandard,
  given: string | undefined,
  sets: readonly TransactionSet[],
): string | undefined {
  const release = standard === 'x12' && /^\d{4}$/.test(given ?? '') ? `00${given ?? ''}` : given;
  const offered = [
    ...new Set(sets.flatMap(({ version }) => (version === undefined || version.includes('*') ? [] : version))),
  ];
  if (release === undefined) return offered.length === 1 ? offered[0] : undefined;
  const [guide] =
    standard === 'x12' && !offered.includes(release) ? offered.filter((each) => each.startsWith(`${release}X`)) : [];
  return guide ?? release;
}

/** Finds the layout of a named message. `groupVersion` is GS08, for a message that does not say its own. */
export function chooseLayout(
  form: EdiForm,
  message: NamedObject,
  hints: MessageHints,
  place: Place,
  groupVersion?: string,
): MessageChoice {
  const note = (key: string): string | undefined =>
    isGiven(message[key]) ? place.at(key).text(message[key]) : undefined;
  const refuse = (reason: string): Error => errors.error('NAMED_NO_LAYOUT', reason, place.location);
  const type = hints.type ?? note('$type');
  if (type === undefined) throw refuse('A named message needs a "$type", such as "850", "ORDERS" or "ADT_A01".');
  const name = note('$layout') ?? type;
  const isOfStandard = (set: TransactionSet): boolean => set.standard === (hints.standard ?? set.standard);
  const sets = form.setsNamed(name).filter(isOfStandard);
  const standard =
    hints.standard ?? sets[0]?.standard ?? (/^\d/.test(type) ? 'x12' : /^[A-Z]{6}$/.test(type) ? 'edifact' : 'hl7');
  // The version that a message was read with stays as it is, so that it finds the same layout again.
  const version =
    (hints.version === undefined ? note('$version') : undefined) ??
    fullVersion(standard, hints.version ?? groupVersion, sets);
  const labelled = sets.find(({ label }) => label === name);
  const query = { standard, type: labelled?.id ?? name, version };
  let layout = form.layout(query);
  const opening = layout?.dependsOnPurpose ? layout.shape.byName.get('BHT')?.[0] : undefined;
  if (opening)
    layout = form.layout({
      ...query,
      purpose: peek(message[opening.key], opening.parts?.(), 2) ?? labelled?.purposes?.[0],
    });
  if (labelled && layout?.set.label !== name) layout = undefined;
  const isNamed = Object.keys(message).some((key) => /^[a-z]/.test(key) && key !== 'header' && key !== 'trailer');
  if ((!layout && isNamed) || (version === undefined && sets.length > 1)) {
    const all = form.dictionary.transactionSets.filter(isOfStandard);
    if (sets.length === 0)
      throw refuse(
        `The dictionary has no ${hints.standard ?? 'message'} type ${quote(name)}.${didYouMean(name, all.flatMap(typesOf))}`,
      );
    const versions = [...new Set(sets.map((set) => set.version))].join(', ');
    const problem = version === undefined ? 'needs a "$version"' : `has the version ${quote(version)}`;
    throw refuse(`This ${name} ${problem}. The dictionary has ${versions}.`);
  }
  return { standard, type: labelled?.id ?? type, version: version ?? '', layout };
}

/** Gives the first segment of a message the type and the version that it lacks. */
export function completeHeader(
  header: TreeNode,
  { standard, type, version, layout }: MessageChoice,
  place: Place,
): void {
  const position = { x12: 1, edifact: 2, hl7: 9 }[standard];
  const [code = '', event = ''] = standard === 'hl7' ? type.split('_') : [type];
  const found = elementText(header, position);
  if (found !== '' && standard !== 'hl7' && found !== code)
    throw place.error(`The header says ${quote(found)}, and "$type" ${quote(type)}.`);
  if (type === '') return;
  const fill = (element: number, component: number, text: string): void => {
    if (text !== '' && elementText(header, element, component) === '') fillElement(header, element, component, text);
  };
  const lacksType = found === '';
  fill(position, 1, code);
  if (standard === 'hl7') {
    if (lacksType) fill(9, 2, event);
    if (lacksType && version >= '2.4' && layout && layout.set.id !== '*') fill(9, 3, layout.set.id);
    fill(12, 1, version);
  } else if (standard === 'x12') {
    // From 5010 on, each guide but that of the 835 has its name in ST03.
    if (lacksType && /^005010X(?!221)|^00[6-9]\d{3}X/.test(version)) fill(3, 1, version);
  } else if (lacksType || (version !== '' && elementText(header, 2, 2) + elementText(header, 2, 3) === '')) {
    const bare = version.replace(/[:. ]/g, '').toUpperCase();
    for (const [index, text] of [bare.slice(0, 1), bare.slice(1), 'UN'].entries()) fill(2, index + 2, text);
  }
}
