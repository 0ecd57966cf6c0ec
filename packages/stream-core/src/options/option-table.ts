import { quote } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { errors } from '../errors.js';

/** Describes one option, for checks, templates, the command line, the designer and the docs. */
export interface OptionSpec {
  /**
   * A `delimiter` is a string that may be spelt with `\t`, `\n`, `\r`, `\\` or `\xHH` in a template or a flag. A `path`
   * is a file name, which a template gives relative to itself. A `list` is an array of strings, spelt with commas.
   * An `object` (or function) can be given in code only.
   */
  type: 'boolean' | 'integer' | 'string' | 'delimiter' | 'path' | 'list' | 'choice' | 'object';
  description: string;
  choices?: readonly string[];
  /** Shown to users; the stage applies it. */
  default?: string | number | boolean;
  /** Other names in a template or a flag, such as iWay's. */
  aliases?: readonly string[];
}

/** One spec for each option of an options type. */
export type OptionTable<Options = Record<string, unknown>> = { readonly [Name in keyof Options]-?: OptionSpec };

function unknownOption(name: string, table: OptionTable, owner: string): Error {
  const names = Object.keys(table);
  const elsewhere = name === 'onReject' && ' A template takes it, and so does createRejectingReader of gxp-loader.';
  const hint = elsewhere || didYouMean(name, names) || ` It has: ${names.join(', ')}.`;
  return errors.error('BAD_OPTION', `The ${owner} has no option ${quote(name)}.${hint}`);
}

/** What the option takes, if `value` is not that. */
function mismatch({ type, choices = [] }: OptionSpec, value: unknown): string | false {
  switch (type) {
    case 'boolean':
      return typeof value !== 'boolean' && 'true or false';
    case 'integer':
      return !(Number.isSafeInteger(value) && Number(value) >= 0) && 'a whole number';
    case 'choice':
      return !choices.some((choice) => choice === value) && `one of ${choices.join(', ')}`;
    case 'list':
      return !(Array.isArray(value) && value.every((item) => typeof item === 'string')) && 'a list of strings';
    case 'object':
      return Object(value) !== value && 'an object or a function, given in code';
    default:
      return typeof value !== 'string' && 'a string';
  }
}

/** Throws for an unknown option or a value of the wrong type. `owner` reads like `CSV reader`. */
export function checkOptions(table: OptionTable, options: object, owner: string): void {
  if (typeof options !== 'object' || 'pipe' in options || ArrayBuffer.isView(options)) {
    throw errors.error('BAD_OPTION', `The ${owner} takes an object of options here, not its input. Pipe that into it.`);
  }
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined) continue;
    const spec = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!spec) throw unknownOption(name, table, owner);
    const expected = mismatch(spec, value);
    if (expected === false) continue;
    const found = typeof value === 'string' ? quote(value) : typeof value === 'number' ? value : typeof value;
    throw errors.error('BAD_OPTION', `The option "${name}" of the ${owner} takes ${expected}, not ${found}.`);
  }
}

const loosely = (name: string): string => name.toLowerCase().replace(/[ _-]/g, '');

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };

function parseValue({ type, choices }: OptionSpec, text: string): unknown {
  switch (type) {
    case 'boolean':
      if (/^(true|yes|on|1)$/i.test(text)) return true;
      return /^(false|no|off|none|0)$/i.test(text) ? false : text;
    case 'integer':
      return /^\d+$/.test(text) ? Number(text) : text;
    case 'choice':
      return choices?.find((choice) => loosely(choice) === loosely(text)) ?? text;
    case 'list':
      return text.split(',').flatMap((item) => item.trim() || []);
    case 'delimiter':
      return text.replace(
        /\\(x[\da-fA-F]{2}|[tnr\\])/g,
        (_, code: string) => ESCAPES[code] ?? String.fromCharCode(parseInt(code.slice(1), 16)),
      );
    default:
      return text;
  }
}

/**
 * Turns names and values given as text into checked options. Names match in any letter case. An empty value leaves an
 * option that is not text at its default.
 */
export function parseOptions(
  table: OptionTable,
  given: Iterable<readonly [name: string, value: string]>,
  owner: string,
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const [spelt, text] of given) {
    const entry = Object.entries(table).find(([name, { aliases = [] }]) =>
      [name, ...aliases].some((known) => loosely(known) === loosely(spelt)),
    );
    if (!entry) throw unknownOption(spelt, table, owner);
    const [name, spec] = entry;
    if (text !== '' || spec.type === 'string' || spec.type === 'delimiter') options[name] = parseValue(spec, text);
  }
  checkOptions(table, options, owner);
  return options;
}
