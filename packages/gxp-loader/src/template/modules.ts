import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errors } from '@transloom/gxp-document';
import { type FoundFile, isModuleFile, readNeeded, type TemplateFiles } from '@transloom/gxp-sides';
import { quote, TransloomError } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';

function packageUrl(name: string, directory: string): string {
  try {
    const found = createRequire(resolve(directory, 'template.gxp')).resolve(name);
    return existsSync(found) ? pathToFileURL(found).href : `node:${found.replace(/^node:/, '')}`;
  } catch {
    // Not installed there, or only for `import`. What is installed beside Transloom is the next best place.
    return import.meta.resolve(name);
  }
}

/**
 * One URL that holds a module and the files that it imports, for a module that is not on disk. Packing a template
 * uses it too, to learn which files those are.
 */
export async function inlineModule(
  found: FoundFile,
  files: TemplateFiles,
  directory: string,
  importers: string[] = [],
): Promise<string> {
  const { init, parse } = await import('es-module-lexer');
  await init;
  let code = Buffer.from(found.bytes).toString();
  const [imports, , , isEsModule] = parse(code);
  if (!isEsModule || importers.includes(found.file)) {
    throw errors.error(
      'TEMPLATE_MODULE',
      `In an archive, ${found.file} must be an ES module that does not import itself again.`,
    );
  }
  for (const { n: name, s: start, e: end, d: dynamic } of imports.toReversed()) {
    if (name === undefined) {
      const reason =
        `${found.file} uses import.meta or a computed import, which cannot find files in an archive. ` +
        `Import what it needs by a fixed name, as in import data from './data.json' with { type: 'json' }, or install it as a package.`;
      throw errors.error('TEMPLATE_MODULE', reason);
    }
    let url: string;
    if (name.startsWith('.')) {
      const imported = files.read(name, found.file);
      if (!imported) throw errors.error('TEMPLATE_MODULE', `${found.file} imports ${quote(name)}, which is missing.`);
      url = name.endsWith('.json')
        ? `data:application/json;base64,${Buffer.from(imported.bytes).toString('base64')}`
        : await inlineModule(imported, files, directory, [...importers, found.file]);
    } else url = packageUrl(name, directory).replaceAll("'", '%27');
    // The span of a dynamic import includes its quotes.
    code = code.slice(0, start) + (dynamic < 0 ? url : JSON.stringify(url)) + code.slice(end);
  }
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}

async function urlOf(name: string, files: TemplateFiles, directory: string): Promise<string> {
  if (!isModuleFile(name)) return packageUrl(name, directory);
  const found = readNeeded(files, name);
  return files.isOnDisk ? pathToFileURL(found.file).href : inlineModule(found, files, directory);
}

/** Loads a function module from the template's files, or from an installed package. */
export async function importModule(
  name: string,
  files: TemplateFiles,
  directory: string,
): Promise<Record<string, unknown>> {
  try {
    return (await import(await urlOf(name, files, directory))) as Record<string, unknown>;
  } catch (cause) {
    if (cause instanceof TransloomError) throw cause;
    const why = messageOf(cause).replace(/data:\S+/g, name);
    const hint = why.includes("package '@transloom/")
      ? '. Install it, or import from "transloom" if you have that.'
      : '';
    throw errors.error('TEMPLATE_MODULE', `The module ${quote(name)} does not load: ${why}${hint}`, {}, { cause });
  }
}
