import type { FunctionContext, FunctionDefinition, Mapping, ReplaceEntry, ReplaceTable } from '@transloom/mapping-core';
import { didYouMean, quote } from '@transloom/stream-core';
import { defineAll, perRun, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { Replacer } from './replacer.js';

const replacersOf = perRun(() => new Map<ReplaceTable, Replacer>());

function tableNamed({ replaceTables = [] }: Mapping, name: string): ReplaceTable {
  const table = replaceTables.find((candidate) => candidate.name === name);
  if (table) return table;
  const suggestion = didYouMean(
    name,
    replaceTables.map((candidate) => candidate.name),
  );
  throw errors.error('FUNCTION_BAD_USE', `No replace table is named ${quote(name)}.${suggestion}`);
}

function index(name: string, entries: readonly ReplaceEntry[], context: FunctionContext): Replacer {
  const replacer = new Replacer(entries);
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
        const apply = (replacer: Replacer): string => replacer[how](text) ?? table.defaultValue ?? text;
        const known = replacers.get(table);
        if (known) return apply(known);
        const indexAndApply = (entries: readonly ReplaceEntry[]): string => {
          const replacer = replacers.get(table) ?? index(name, entries, context);
          replacers.set(table, replacer);
          return apply(replacer);
        };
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
    description:
      'Replaces every match of a replace table, in one pass from the left, longest match first. What was put in is ' +
      "not searched again. A text without a match stays as it is, or becomes the table's default if it has one.",
    examples: [{ expression: "@REPLACE('9 Elm St, Ste 4', 'words')", mapping, result: '9 Elm Street, Suite 4' }],
    ...replacing('within'),
  },
  {
    name: 'SIMPLE_REPLACE',
    description: 'Does what `@REPLACE` does, but only a match of the whole text counts. Use it for code lists.',
    examples: [
      { expression: "@SIMPLE_REPLACE('St', 'words')", mapping, result: 'Street' },
      { expression: "@SIMPLE_REPLACE('Stone', 'words')", mapping, result: 'Stone' },
    ],
    ...replacing('whole'),
  },
]);
