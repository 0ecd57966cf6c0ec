import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { listFiles, root } from '../../scripts/workspace.js';

const urlOf = (name, entry = 'index') => pathToFileURL(join(root, 'packages', name, `dist/${entry}.js`)).href;

/** A built package. */
export const load = (name, entry) => import(urlOf(name, entry));

/** A source file that its package does not export. */
export async function loadInternal(name, file) {
  const { output } = await build({
    input: join(root, 'packages', name, `src/${file}.ts`),
    external: ['@transloom/stream-core'],
    platform: 'node',
    output: { format: 'esm', paths: { '@transloom/stream-core': urlOf('stream-core') } },
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(`${output[0].code}\n//# sourceURL=${name}/${file}`)}`);
}

export const example = (path) => readFileSync(join(root, 'examples', path));
export const seed = (path) => readFileSync(join(import.meta.dirname, 'seeds', path));
export const filesIn = (folder, pattern) => listFiles(join(root, folder)).filter((file) => pattern.test(file));

const { TransloomError } = await load('stream-core');

const PLACES = ['line', 'offset', 'record', 'path', 'rule'];

export const isLocated = ({ location, problems = [] }, places = PLACES) =>
  places.some((key) => location[key] !== undefined) ||
  (problems.length > 0 && problems.every((problem) => isLocated(problem, places)));

/** Gives `{ value }` or `{ error }`. Throws when the error is not our own, or says none of `places`. */
export async function attempt(action, places = PLACES) {
  try {
    return { value: await action() };
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    if (error.cause instanceof TypeError || /Cannot read propert|call stack|\[object Object]/.test(error.message)) {
      throw new Error(`A crash is passed off as ${error.code}: ${error.message}`, { cause: error });
    }
    if (places.length > 0 && !isLocated(error, places)) {
      throw new Error(`${error.code} has no place: ${error.message}`, { cause: error });
    }
    return { error };
  }
}
