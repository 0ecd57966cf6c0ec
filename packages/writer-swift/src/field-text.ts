import { didYouMean, quote } from '@transloom/stream-core';
import { type Component, type FieldFormat, isNegativeMark, type Part } from '@transloom/syntax-swift';
import { canonical, type Refuse, sameValue, spelt } from './components.js';

/** One canonical value for each component of a format. */
type Values = (string | undefined)[];

const SIGNED_AMOUNT: Component = {
  name: 'SignedAmount',
  notation: '15d',
  kind: 'decimal',
  width: 15,
  lines: 1,
  signed: true,
};

function valuesOf(format: FieldFormat, given: ReadonlyMap<string, string>, refuse: Refuse): Values {
  for (const name of given.keys()) {
    if (format.names.includes(name)) continue;
    const hint = didYouMean(name, format.names) || ` It has: Raw, ${format.names.join(', ')}.`;
    refuse(`This field has no component ${quote(name)}.${hint}`);
  }
  return format.names.map((name, index) => {
    const value = given.get(name);
    return value && canonical(format.components[index] ?? SIGNED_AMOUNT, value, refuse);
  });
}

/** Gives a statement's Mark and Amount from its SignedAmount, where they are left out. */
function fillFromSignedAmount({ names }: FieldFormat, values: Values): void {
  const signed = values[names.indexOf('SignedAmount')];
  if (signed === undefined) return;
  values[names.indexOf('Mark')] ??= signed.startsWith('-') ? 'D' : 'C';
  values[names.indexOf('Amount')] ??= signed.replace('-', '');
}

function holdsValue(parts: readonly Part[], values: Values): boolean {
  return parts.some((part) =>
    part.kind === 'optional' ? holdsValue(part.parts, values) : part.kind === 'value' && values[part.index],
  );
}

function render(format: FieldFormat, parts: readonly Part[], values: Values, refuse: Refuse): string {
  const pieces = parts.map((part) => {
    if (part.kind === 'literal') return part.text;
    if (part.kind === 'optional')
      return holdsValue(part.parts, values) ? render(format, part.parts, values, refuse) : '';
    const [component, value] = [format.components[part.index], values[part.index]];
    if (part.kind === 'sign') return value?.startsWith('-') ? 'N' : '';
    if (!component || value === undefined) refuse(`This field needs a value for ${component?.name ?? ''}.`);
    return spelt(component, value);
  });
  return pieces.join('');
}

/** The first component whose value is not the one that a text reads as. */
function firstDifference(format: FieldFormat, values: Values, read: Values): number {
  return values.findIndex(
    (value, index) =>
      value !== undefined && !sameValue(format.components[index] ?? SIGNED_AMOUNT, value, read[index] ?? ''),
  );
}

/** Builds a field's text, and proves that it reads back as the same values. */
export function buildFieldText(
  format: FieldFormat,
  given: ReadonlyMap<string, string>,
  defaults: Readonly<Record<string, string>>,
  refuse: Refuse,
): string {
  const { names } = format;
  const values = valuesOf(format, new Map([...Object.entries(defaults), ...given]), refuse);
  fillFromSignedAmount(format, values);
  const raw = format.lines.flatMap((parts) => render(format, parts, values, refuse) || []).join('\n');
  const read = format.read(raw);
  if (!read) refuse(`The components do not fit. ${format.mismatch(raw)}`);
  if (read.flaw) refuse(read.flaw);
  const at = firstDifference(format, values, read.values);
  if (names[at] === 'SignedAmount') {
    const sign = isNegativeMark(values[names.indexOf('Mark')] ?? '') ? '-' : '';
    const implied = sign + (values[names.indexOf('Amount')] ?? '');
    refuse(`SignedAmount is ${values[at] ?? ''}, but Mark and Amount give ${implied}. Give one or the other.`);
  }
  if (at >= 0) {
    refuse(
      `${names[at] ?? ''} is ${quote(values[at] ?? '')}, but the field ${quote(raw)} would be read with ` +
        `${quote(read.values[at] ?? '')} there. Its format is ${format.notation}.`,
    );
  }
  return raw;
}

/** Refuses components that say something other than `Raw`, as either choice would drop a value unseen. */
export function checkAgainstRaw(
  format: FieldFormat,
  given: ReadonlyMap<string, string>,
  read: Values,
  refuse: Refuse,
): void {
  if ([...given].every(([name, value]) => read[format.names.indexOf(name)] === value)) return;
  const values = valuesOf(format, given, refuse);
  const at = firstDifference(format, values, read);
  if (at < 0) return;
  refuse(
    `${format.names[at] ?? ''} is ${quote(values[at] ?? '')}, but Raw gives ${quote(read[at] ?? '')}. ` +
      'Leave Raw out to write the field from its components.',
  );
}
