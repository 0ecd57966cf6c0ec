import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errors } from '@transloom/gxp-document';
import { quote, TransloomError } from '@transloom/stream-core';
import { messageOf } from '@transloom/stream-core/internal';
import { isModuleFile } from './libraries.js';
import { type FoundFile, readNeeded, type TemplateFiles } from './template-files.js';

/** The function modules of one template. */
export class Modules {
  constructor(
    private readonly files: TemplateFiles,
    private readonly directory: string,
    /** Finds a package that is installed beside Transloom. */
    private readonly resolveBeside: (name: string) => string,
  ) {}

  /** Loads a function module from the template's files, or from an installed package. */
  async import(name: string): Promise<Record<string, unknown>> {
    try {
      return (await import(await this.urlOf(name))) as Record<string, unknown>;
    } catch (cause) {
      if (cause instanceof TransloomError) throw cause;
      const why = messageOf(cause).replace(/data:\S+/g, name);
      const hint = why.includes("package '@transloom/")
        ? '. Install it, or import from "transloom" if you have that.'
        : '';
      throw errors.error('TEMPLATE_MODULE', `The module ${quote(name)} does not load: ${why}${hint}`, {}, { cause });
    }
  }

  /**
   * One URL that holds a module and the files that it imports, for a module that is not on disk. Packing a template
   * uses it too, to learn which files those are.
   */
  async inline(found: FoundFile, importers: string[] = []): Promise<string> {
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
        const imported = this.files.read(name, found.file);
        if (!imported) throw errors.error('TEMPLATE_MODULE', `${found.file} imports ${quote(name)}, which is missing.`);
        url = name.endsWith('.json')
          ? `data:application/json;base64,${Buffer.from(imported.bytes).toString('base64')}`
          : await this.inline(imported, [...importers, found.file]);
      } else url = this.packageUrl(name).replaceAll("'", '%27');
      // The span of a dynamic import includes its quotes.
      code = code.slice(0, start) + (dynamic < 0 ? url : JSON.stringify(url)) + code.slice(end);
    }
    return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  }

  private async urlOf(name: string): Promise<string> {
    if (!isModuleFile(name)) return this.packageUrl(name);
    const found = readNeeded(this.files, name);
    return this.files.isOnDisk ? pathToFileURL(found.file).href : this.inline(found);
  }

  private packageUrl(name: string): string {
    try {
      const found = createRequire(resolve(this.directory, 'template.gxp')).resolve(name);
      return existsSync(found) ? pathToFileURL(found).href : `node:${found.replace(/^node:/, '')}`;
    } catch {
      // Not installed there, or only for `import`. What is installed beside Transloom is the next best place.
      return this.resolveBeside(name);
    }
  }
}
