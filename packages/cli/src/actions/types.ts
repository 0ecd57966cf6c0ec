import { combineDictionaries, type Dictionary } from '@transloom/dictionary-model';
import { loadDictionaryReference } from '@transloom/ebix-archive';
import { generateJsonSchema, generateTypes } from '@transloom/named/internal';
import type { OutputFlags, RunFlags } from '../flags.js';
import { writeOutput } from '../io/output.js';
import { Warnings } from '../io/warnings.js';

/** The command `types`. EDI dictionaries become one, as they do for `convert`, and the others stand beside it. */
export async function writeTypes(
  names: readonly string[],
  flags: RunFlags & OutputFlags & { jsonSchema?: boolean },
): Promise<void> {
  const warnings = new Warnings(flags);
  const loaded: Dictionary[] = [];
  for (const name of names)
    loaded.push(await loadDictionaryReference(name, { limits: flags.limit, onWarning: warnings.onLoadWarning }));
  warnings.finish();
  const edi = loaded.filter(({ format }) => format === 'edi');
  const dictionaries = [
    ...(edi.length > 0 ? [combineDictionaries(edi)] : []),
    ...loaded.filter((each) => !edi.includes(each)),
  ];
  const text = flags.jsonSchema
    ? `${JSON.stringify(generateJsonSchema(dictionaries), undefined, 2)}\n`
    : generateTypes(dictionaries);
  await writeOutput(flags.output, text);
}
