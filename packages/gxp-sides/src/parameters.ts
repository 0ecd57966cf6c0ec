import type { FormatStage } from '@transloom/format-registry';
import { errors, type FormatParameter, placeOf } from '@transloom/gxp-document';
import { parseOptions, quote } from '@transloom/stream-core';
import type { Loading } from './loading.js';

export type Options = Record<string, unknown>;

/** The option that a parameter sets, if it sets one. */
export function parseParameter(stage: FormatStage<unknown>, { name, value }: FormatParameter): [string, unknown][] {
  const table = Object.fromEntries(Object.entries(stage.options).filter(([, { type }]) => type !== 'object'));
  const parsed = Object.entries(parseOptions(table, [[name, value]], stage.name));
  // iWay's editor writes an empty value for what was not filled in.
  return parsed.filter(([option]) => value !== '' || table[option]?.type !== 'string');
}

/** Turns parameters into options. */
export async function readParameters(
  stage: FormatStage<unknown>,
  parameters: readonly FormatParameter[] | undefined,
  loading: Loading,
): Promise<Options> {
  const options: Options = {};
  for (const parameter of parameters ?? []) {
    await loading.attempt(placeOf(parameter.source, 'name'), () => {
      for (const [name, value] of parseParameter(stage, parameter)) {
        if (name in options && String(options[name]) !== String(value)) {
          throw errors.error('TEMPLATE_LAYOUT', `${quote(parameter.name)} gives the option "${name}" a second value.`);
        }
        options[name] = value;
      }
    });
  }
  return options;
}
