import type { FunctionContext, FunctionDefinition, Mapping, ReplaceEntry, ReplaceTable } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import { defineAll, perRun, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { Replacer } from './replacer.js';

const replacersOf = perRun(() => new Map<ReplaceTable, Replacer>());

function tableNamed({ replaceTables = [] }: Mapping, name: string): ReplaceTable {
  const table = replaceTables.find((candidate) => candidate.name === name);
  if (table) return table;
  const names = replaceTables.map((candidate) => candidate.name);
  throw errors.error('FUNCTION_BAD_USE', `No replace table is named ${quote(name)}.${didYouMean(name, names)}`);
}

const CONTROLS: Partial<Record<string, string>> = { '\\t': '\t', '\\r': '\r', '\\n': '\n' };

/** What a table's own text stands for. With `EscapeCharSupport`, `\t` is a tab, and `\\t` is a backslash and a `t`. */
function meaningOf(text: string, { escapeCharSupport }: Mapping): string {
  return escapeCharSupport ? text.replace(/\\\\?[trn]/g, (escape) => CONTROLS[escape] ?? escape.slice(1)) : text;
}

function index(
  { name, entries: own }: ReplaceTable,
  entries: readonly ReplaceEntry[],
  context: FunctionContext,
): Replacer {
  const written = own.map(({ match, replace, wholeOnly }) => ({
    match: meaningOf(match, context.mapping),
    replace: meaningOf(replace, context.mapping),
    wholeOnly,
  }));
  // The pairs of a database follow the table's own. They are data, and have no escapes.
  const replacer = new Replacer([...written, ...entries.slice(own.length)]);
  const [first] = replacer.ambiguous;
  if (first !== undefined) {
    const others = replacer.ambiguous.size > 1 ? ` and ${replacer.ambiguous.size - 1} more` : '';
    const reason = `The replace table ${quote(name)} has different replacements for ${quote(first)}${others}. The first is used.`;
    context.warn(errors.diagnostic('FUNCTION_AMBIGUOUS_MATCH', reason));
  }
  return replacer;
}

function replacing(how: 'whole' | 'within'): Pick<FunctionDefinition, 'parameters' | 'check' | 'prepare'> {
  return {
    parameters: takes('text', 'table'),
    check({ constants: [, name], mapping }) {
      if (name !== undefined) tableNamed(mapping, name);
    },
    prepare({ mapping }, context) {
      const replacers = replacersOf(context);
      return ([text = '', name = '']) => {
        const table = tableNamed(mapping, name);
        const apply = (replacer: Replacer): string =>
          replacer[how](text) ?? (table.defaultValue === undefined ? text : meaningOf(table.defaultValue, mapping));
        const known = replacers.get(table);
        if (known) return apply(known);
        const indexAndApply = (entries: readonly ReplaceEntry[]): string =>
          apply(remembered(replacers, table, () => index(table, entries, context)));
        const entries = context.replaceEntries(table);
        return entries instanceof Promise ? entries.then(indexAndApply) : indexAndApply(entries);
      };
    },
  };
}

const entries = [
  { match: 'St', replace: 'Street' },
  { match: 'Ste', replace: 'Suite' },
];
const mapping = { replaceTables: [{ name: 'words', entries }] };

// Not pure: a table that a database backs makes the first call wait.
export const replaceFunctions = defineAll({ category: 'Processing', returns: 'text' }, [
  {
    name: 'REPLACE',
    keywords: ['substitute', 'translate'],
    description:
      'Replaces every match of a replace table, in one pass from the left, longest match first. What was put in is ' +
      "not searched again. A text without a match stays as it is, or becomes the table's default if it has one. " +
      "With the template's `EscapeCharSupport`, the table reads `\\t`, `\\r` and `\\n`, and `\\\\t` is a backslash and a `t`.",
    examples: [{ expression: "@REPLACE('9 Elm St, Ste 4', 'words')", mapping, result: '9 Elm Street, Suite 4' }],
    ...replacing('within'),
  },
  {
    name: 'SIMPLE_REPLACE',
    keywords: ['lookup', 'translate code', 'code table', 'cross reference'],
    description: 'Does what `@REPLACE` does, but only a match of the whole text counts. Use it for code lists.',
    examples: [
      { expression: "@SIMPLE_REPLACE('St', 'words')", mapping, result: 'Street' },
      { expression: "@SIMPLE_REPLACE('Stone', 'words')", mapping, result: 'Stone' },
    ],
    ...replacing('whole'),
  },
]);
