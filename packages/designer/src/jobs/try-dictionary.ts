import { checkDictionary, type Dictionary } from '@transloom/dictionary-model';
import { formats } from '@transloom/gxp-loader';
import { runStages } from '@transloom/stream-core';
import { ProblemLog, toProblem } from '../problem.js';
import type { ProjectFolder } from '../project/folder.js';
import type { RequestOf, ResponseOf } from '../protocol.js';
import { RULER_BYTES, sampleRecords } from './sample-records.js';
import { ValueRecorder } from './value-recorder.js';

/** The keys that lead to each object in a dictionary. */
function keysByObject(dictionary: Dictionary): Map<unknown, string[]> {
  const found = new Map<object, string[]>([[dictionary, []]]);
  for (const [holder, keys] of found) {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      if (typeof value === 'object' && value !== null) found.set(value, [...keys, key]);
    }
  }
  return found;
}

/** Checks a dictionary that is being edited, and reads and validates a sample with it. */
export async function tryDictionary(
  { dictionary, sample }: RequestOf<'tryDictionary'>,
  project: ProjectFolder,
): Promise<ResponseOf<'tryDictionary'>> {
  const log = new ProblemLog();
  const recorder = new ValueRecorder();
  const mistakes = checkDictionary(dictionary, { limits: project.dictionaryLimits });
  const keys = mistakes.length > 0 ? keysByObject(dictionary) : undefined;
  for (const mistake of mistakes) log.add(toProblem({ ...mistake, itemKeys: keys?.get(mistake.item) }, 'error'));
  const format = formats.list().find((each) => each.dictionary === dictionary.format);
  let records: string[] | undefined;
  try {
    if (dictionary.format === 'fixedwidth' && sample !== undefined)
      records = sampleRecords(await project.head(sample, RULER_BYTES), dictionary);
    if (format && sample !== undefined && mistakes.length === 0) {
      const definition = await formats.reader(format.name);
      const reader = definition.stage({
        dictionary,
        ...('validate' in definition.options && { validate: true }),
      } as never);
      await runStages({ reader, writer: () => recorder }, [await project.read(sample)], {
        file: sample,
        limits: project.limits,
        onWarning: log.onWarning,
        onFault: log.onFault,
      });
    }
  } catch (error) {
    log.fail(error);
  }
  return { values: recorder.values(), problems: log.list(), records };
}
