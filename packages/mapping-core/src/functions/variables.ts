import { quote } from '@transloom/stream-core';
import { isNumber, remembered } from '@transloom/stream-core/internal';
import { errors, notDeclared } from '../errors.js';
import type { Mapping, Variable } from '../mapping.js';
import { addNumbers } from '../numbers/arithmetic.js';
import { type CallSite, defineFunction, type FunctionContext, type FunctionDefinition } from './definition.js';

export function findVariable({ variables }: Mapping, name: string): Variable {
  const variable = variables?.find((each) => each.name === name);
  if (variable) return variable;
  throw errors.error('UNKNOWN_VARIABLE', notDeclared('variable', name, variables));
}

/** Throws if a run's options set a variable that is not declared, or to a value that it cannot hold. */
export function checkStartingValues(mapping: Mapping, given: Readonly<Record<string, unknown>> = {}): void {
  for (const [name, value] of Object.entries(given)) {
    const { dataType } = findVariable(mapping, name);
    if (typeof value === 'string' && (dataType !== 'Number' || isNumber(value))) continue;
    const expected = dataType === 'Number' ? 'a number, given as text' : 'text';
    throw errors.error('BAD_RULE', `The variable ${quote(name)} takes ${expected}, not ${quote(String(value))}.`);
  }
}

const valuesByRun = new WeakMap<FunctionContext, Map<string, string>>();

function valuesOf(context: FunctionContext): Map<string, string> {
  return remembered(valuesByRun, context, () => {
    const declared = (context.mapping.variables ?? []).map(({ name, value }) => [name, value] as const);
    return new Map([...declared, ...Object.entries(context.options.variables ?? {})]);
  });
}

// iWay numbers the actions in this order.
const ACTIONS = ['SET', 'GET', 'ADD'] as const;

const findAction = (text: string): (typeof ACTIONS)[number] | undefined =>
  ACTIONS.find((name, number) => text === String(number) || text.toUpperCase() === name);

function actionOf(text: string, variable: Variable | undefined): (typeof ACTIONS)[number] {
  const action = findAction(text);
  if (!action) throw errors.error('BAD_CALL', `The action is SET (0), GET (1) or ADD (2), not ${quote(text)}.`);
  if (action !== 'GET' && variable?.type === 'Constant') {
    throw errors.error('BAD_CALL', `${quote(variable.name)} is a constant. Declare it as Dynamic to change it.`);
  }
  return action;
}

function check({ mapping, constants: [name, action] }: CallSite): void {
  const variable = name === undefined ? undefined : findVariable(mapping, name);
  if (action !== undefined) actionOf(action, variable);
}

function changed({ dataType }: Variable, old: string, action: 'SET' | 'ADD', operand: string | undefined): string {
  if (dataType !== 'Number') return (action === 'ADD' ? old : '') + (operand ?? '');
  // Like @SUM, a total passes over what is missing.
  const number = operand?.trim() === '' ? '0' : (operand ?? '1');
  if (action === 'ADD') return addNumbers(old || '0', number);
  return isNumber(number) ? number : addNumbers('0', number);
}

export const variableFunction = defineFunction({
  name: 'VARIABLE',
  repeatable: true,
  category: 'Processing',
  description:
    'Reads or changes a variable, and gives its value afterwards. ADD adds to a Number and appends to a String. ' +
    'A name of letters, digits and `_` needs no quotes.',
  parameters: [
    { name: 'name', variable: true },
    { name: 'action', description: 'SET or 0, GET or 1, ADD or 2.', words: ACTIONS },
    { name: 'value', description: 'Left out, it is 1 for a Number and empty for a String.', optional: true },
  ],
  examples: [
    {
      expression: "@VARIABLE('total', ADD, '2.5')",
      result: '12.5',
      mapping: { variables: [{ name: 'total', value: '10', dataType: 'Number' }] },
    },
    { expression: '@VARIABLE(HLCTR,GET)', result: '1', mapping: { variables: [{ name: 'HLCTR', value: '1' }] } },
  ],
  check,
  evaluate([name, actionText, operand], context) {
    const variable = findVariable(context.mapping, name);
    const action = actionOf(actionText, variable);
    const values = valuesOf(context);
    if (action !== 'GET') values.set(name, changed(variable, values.get(name) ?? '', action, operand));
    return values.get(name);
  },
});

export const constantFunction = defineFunction({
  name: 'GETCONSTANT',
  repeatable: true,
  category: 'Processing',
  description: 'The value of a constant or a variable.',
  parameters: [{ name: 'name', variable: true }],
  examples: [
    {
      expression: "@GETCONSTANT('CURRENCY')",
      result: 'EUR',
      mapping: { variables: [{ name: 'CURRENCY', value: 'EUR', type: 'Constant' }] },
    },
  ],
  check,
  evaluate: ([name], context) => valuesOf(context).get(findVariable(context.mapping, name).name),
});

/** Whether a call does nothing but read one variable that it names. */
export function isVariableRead(definition: FunctionDefinition, { constants }: CallSite): boolean {
  if (constants.includes(undefined)) return false;
  return (
    definition === constantFunction || (definition === variableFunction && findAction(constants[1] ?? '') === 'GET')
  );
}
