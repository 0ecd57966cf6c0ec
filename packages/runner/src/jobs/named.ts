import type { Dictionary, EdiStandard } from '@transloom/dictionary-model';
import type { Format } from '@transloom/gxp-loader';
import type { Reader, Stages, Writer } from '@transloom/stream-core';
import { errors } from '../errors.js';
import { type JobOptions, optionOf } from './job.js';
import type { Sides } from './sides.js';

const isJson = ({ name }: Format): boolean => name === 'json' || name === 'jsonl';

async function dictionaryOf(format: Format, sides: Sides): Promise<Dictionary> {
  const dictionary = await sides.dictionaryOf(format);
  if (dictionary) return dictionary;
  const advice = format.dictionary ? 'Name one with --dictionary.' : 'That format has none.';
  throw errors.error('RUN_BAD_DICTIONARY', `--named takes its keys from a dictionary for ${format.name}. ${advice}`);
}

/** Whether the JSON writer makes a value of each child of the root. */
function writesLines(to: Format, { out }: JobOptions): boolean {
  const [lines, root] = ['lines', 'root'].map((name) => optionOf(name, out)?.toLowerCase());
  return root === 'array' || (lines === undefined ? to.name === 'jsonl' : /^(?:true|yes|on|1)$/.test(lines));
}

/** The stages of a conversion whose JSON side is in the named form. */
export async function namedStages(
  { reader, writer }: { reader: Reader; writer: Writer },
  [from, to]: [Format, Format],
  sides: Sides,
  flags: JobOptions,
): Promise<Stages> {
  if (isJson(from) === isJson(to)) {
    const reason = `--named converts between JSON and another format, and this is from ${from.name} to ${to.name}.`;
    throw errors.error('RUN_BAD_DICTIONARY', reason);
  }
  const { namedJsonToTree, treeToNamedJson } = await import('@transloom/named/internal');
  if ((optionOf('dictionary', flags.in) ?? optionOf('dictionary', flags.out)) !== undefined)
    throw errors.error('RUN_BAD_DICTIONARY', '--named has one dictionary for both sides. Name it with --dictionary.');
  if (isJson(to))
    return {
      reader,
      writer: treeToNamedJson(writer, await dictionaryOf(from, sides), { lines: writesLines(to, flags) }),
    };
  const standard = to.preset?.standard as EdiStandard | undefined;
  return { reader, processors: [namedJsonToTree(await dictionaryOf(to, sides), { standard })], writer };
}
