import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

/** The file of a template. iWay's editor stores `Name.gxp` as a folder that holds `Name.gxp`. */
export function findTemplateFile(path: string): string {
  let names: string[];
  try {
    names = readdirSync(path);
  } catch {
    // It is not a folder. Whoever opens it reports what else may be wrong.
    return path;
  }
  const own = basename(resolve(path));
  const [only, another] = names.filter((name) => /\.gxp$/i.test(name));
  if (names.includes(own)) return join(path, own);
  return only !== undefined && another === undefined ? join(path, only) : path;
}
