import { didYouMean, TransloomError } from '@transloom/stream-core';
import { counted } from '@transloom/stream-core/internal';
import { type CallSyntax, Mistake, type Span } from '../expression/syntax.js';
import type { FunctionDefinition, FunctionDescription, Parameter, Statement } from '../functions/definition.js';
import type { FunctionTable } from '../functions/function-table.js';
import { constantFunction, findVariable, variableFunction } from '../functions/variables.js';
import type { Setting } from './setting.js';
import type { CallTerm, Term } from './term.js';

function fits(parameters: readonly Parameter[], count: number): boolean {
  const required = parameters.filter(({ optional }) => !optional).length;
  return count >= required && (count <= parameters.length || parameters.at(-1)?.repeats === true);
}

function spell(name: string, parameters: readonly Parameter[]): string {
  const names = parameters.map((each) => `${each.name}${each.repeats ? '...' : ''}${each.optional ? '?' : ''}`);
  return `@${name}(${names.join(', ')})`;
}

export function findFunction({ name, start }: CallSyntax, functions: FunctionTable): FunctionDescription {
  const found = functions.get(name.toUpperCase());
  if (found) return found;
  const known = [...functions.keys()].map((each) => `@${each}`);
  const hint = functions.has('CONCAT') ? '' : ' Pass "standardFunctions" in the option "functions" for the usual ones.';
  const reason = `There is no function @${name}.${didYouMean(`@${name}`, known) || hint}`;
  throw new Mistake('BAD_CALL', reason, { start, end: start + name.length + 1 });
}

/** The parameter list that a call's arguments fit. */
export function findParameters(call: CallSyntax, description: FunctionDescription): readonly Parameter[] {
  const lists = [description.parameters, ...(description.overloads ?? [])];
  const found = lists.find((parameters) => fits(parameters, call.args.length));
  if (found) return found;
  const expected = lists.map((parameters) => spell(description.name, parameters)).join(' or ');
  throw new Mistake('BAD_CALL', `Expected ${expected}, found ${counted(call.args.length, 'argument')}.`, call);
}

/** Takes a statement apart at `+` and `@CONCAT`, so that no computed value is ever spliced into its text. */
function splitStatement(statement: Term): { statement: Statement; values: Term[] } {
  const texts: string[] = [];
  const quoting: Statement['values'][number][] = [];
  const values: Term[] = [];
  let text = '';
  const visit = (term: Term): void => {
    const call = term.kind === 'call' ? term : undefined;
    const name = call?.definition.name;
    if (term.kind === 'constant') text += term.value ?? '';
    else if (term.kind === 'join') term.operands.forEach(visit);
    else if (name === 'CONCAT') call?.args.forEach(visit);
    else {
      const quoted = name === 'QUOTE' || name === 'QUOTEGEN' ? name : undefined;
      texts.push(text);
      text = '';
      quoting.push(quoted);
      values.push((quoted && call?.args[0]) ?? term);
    }
  };
  visit(statement);
  return { statement: { texts: [...texts, text], values: quoting }, values };
}

/** Makes a call, and lets its function check it. */
export function createCall(definition: FunctionDefinition, given: Term[], setting: Setting, span: Span): CallTerm {
  const { mapping, rulePath } = setting;
  const last = given.at(-1);
  const sql = last && definition.parameters[given.length - 1]?.sql ? splitStatement(last) : undefined;
  const args = sql ? [...given.slice(0, -1), ...sql.values] : given;
  const constants = args.map((arg) => (arg.kind === 'constant' ? (arg.value ?? '') : undefined));
  const site = { constants, statement: sql?.statement, mapping, rulePath };
  try {
    definition.check?.(site);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new Mistake('BAD_CALL', error instanceof TransloomError ? error.reason : error.message, span);
  }
  const variable = definition === variableFunction || definition === constantFunction ? constants[0] : undefined;
  const isNumeric =
    variable === undefined ? definition.returns === 'number' : findVariable(mapping, variable).dataType === 'Number';
  return { kind: 'call', definition, site, args, isNumeric };
}
