// What choosing a function makes of the value that is there.
import type { FunctionDescription, Parameter } from '@transloom/mapping-core';
import { type Part, takeApart } from './parts.js';
import { isBlank, parametersFor } from './rewriting.js';

/** Parameters that say how to work, and not what to work on. */
const SETTINGS = /picture$|^(name|tag|seed|dataSource|condition|default)$/i;
const CONDITIONS: readonly Part['kind'][] = ['compare', 'AND', 'OR'];

/** Which parameter takes the value, or -1. */
function slotIn(parameters: readonly Parameter[], value: Part): number {
  if (parameters[0]?.name === 'condition' && (parameters.length === 1 || CONDITIONS.includes(value.kind))) return 0;
  return parameters.findIndex(({ name, words, variable, sql }) => !words && !variable && !sql && !SETTINGS.test(name));
}

/** The argument that a call works on. */
export function subjectOf(call: Part, described: FunctionDescription | undefined): Part | undefined {
  const [first] = call.parts;
  const parameters = described && parametersFor(described, call.parts.length);
  const slot =
    parameters?.[0]?.name === 'condition' && call.parts.length > 1
      ? 1
      : first && parameters
        ? slotIn(parameters, first)
        : 0;
  return call.parts[slot];
}

/** The arguments that an example gives the function. */
function argumentsOf({ name }: FunctionDescription, expression: string | undefined): Part[] | undefined {
  const parts = [takeApart(expression ?? '')];
  for (const part of parts) parts.push(...(part?.parts ?? []));
  return parts.find((part) => part?.kind === 'call' && part.word === name)?.parts;
}

const shapeOf = (text: string): string => text.replace(/\d/g, '9').replace(/\p{L}+/gu, 'a');
const looseShapeOf = (text: string): string => shapeOf(text).replace(/(?<!9)99?(?!9)/g, '9');

/** The example to start from: one whose value looks like the sample's, or else the first. */
export function closestExample(described: FunctionDescription, sample: string | undefined): number {
  const values = (described.examples ?? []).map(({ expression }) => argumentsOf(described, expression)?.[0]?.word);
  const like = (shape: (text: string) => string): number =>
    values.findIndex((value) => value !== undefined && sample !== undefined && shape(value) === shape(sample));
  return [like(shapeOf), like(looseShapeOf)].find((index) => index >= 0) ?? 0;
}

/** A call around a value. */
export interface Wrapped {
  text: string;
  /** The first argument that is left for the user to settle. */
  open?: number;
}

/**
 * Calls a function with the value. Its other arguments start as an example's, so that the expression works at once.
 * A function that takes no value is joined to it.
 */
export function wrap(value: Part, described: FunctionDescription, example = 0): Wrapped {
  const given = argumentsOf(described, described.examples?.[example]?.expression);
  const needed = described.parameters.filter(({ optional }) => !optional);
  const parameters = (given && parametersFor(described, given.length)) ?? needed;
  const slot = slotIn(parameters, value);
  const fill = ({ name, words, repeats }: Parameter, index: number): string => {
    if (index === slot) return value.source || "''";
    if (name === 'condition') return `${CONDITIONS.includes(value.kind) ? "''" : value.source || "''"} != ''`;
    const shown = given?.[index];
    const isSetting = shown && !repeats && parameters[0]?.name !== 'condition';
    const isConstant = shown?.kind === 'text' || shown?.kind === 'number' || /^\w+$/.test(shown?.source ?? '');
    return isSetting && isConstant ? shown.source : `'${words?.[0] ?? ''}'`;
  };
  const kept = parameters.filter(({ repeats }, index) => !repeats || !parameters[index - 1]?.repeats);
  const call = `@${described.name}(${kept.map(fill).join(', ')})`;
  if (slot < 0 && !isBlank(value))
    return { text: `${CONDITIONS.includes(value.kind) ? `(${value.source})` : value.source} + ${call}` };
  const open = kept.findIndex((_, index) => index !== slot || isBlank(value));
  return { text: call, open: open < 0 ? undefined : open };
}
