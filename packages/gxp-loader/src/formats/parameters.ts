import { resolve } from 'node:path';
import { type OptionTable, parseOptions, quote } from '@transloom/stream-core';
import type { FormatParameter, TemplateSide } from '../document/document.js';
import { errors } from '../errors.js';
import { type Loading, placeOf } from '../template/loading.js';

export type Options = Record<string, unknown>;

/** The options that a template or a flag can spell. */
function textualOptions(table: OptionTable): OptionTable {
  return Object.fromEntries(Object.entries(table).filter(([, { type }]) => type !== 'object'));
}

function parseParameter(table: OptionTable, { name, value }: FormatParameter, owner: string): [string, unknown][] {
  const parsed = Object.entries(parseOptions(table, [[name, value]], owner));
  // iWay's editor writes an empty value for what was not filled in.
  return parsed.filter(([option]) => value !== '' || table[option]?.type !== 'string');
}

/** Turns a side's parameters, and those that the caller puts in their place, into options. */
export async function readParameters(
  { name: owner, options: wholeTable }: { name: string; options: OptionTable },
  { parameters = [] }: TemplateSide,
  overrides: readonly FormatParameter[],
  loading: Loading,
): Promise<Options> {
  const table = textualOptions(wholeTable);
  const options: Options = {};
  for (const parameter of parameters) {
    await loading.attempt(placeOf(parameter.source, 'name'), () => {
      for (const [name, value] of parseParameter(table, parameter, owner)) {
        if (name in options && String(options[name]) !== String(value)) {
          throw errors.error('TEMPLATE_LAYOUT', `${quote(parameter.name)} sets the option "${name}" a second time.`);
        }
        options[name] = value;
        // Refuses a file that the policy does not allow, while the parameter's place is at hand.
        if (table[name]?.type === 'path') loading.files.pathOf(parameter.value);
      }
    });
  }
  for (const parameter of overrides) {
    await loading.attempt({}, () => {
      for (const [name, value] of parseParameter(table, parameter, owner)) {
        options[name] = table[name]?.type === 'path' ? resolve(parameter.value) : value;
      }
    });
  }
  return options;
}
