import { standardFunctions } from '@transloom/functions-std';
import { loadTemplate, type Template } from '@transloom/gxp-loader';
import { type Diagnostic, findCharset } from '@transloom/stream-core';
import { readArchive } from '../store/disk.js';
import type { RunTask, ThreadData } from './messages.js';

const MOST_KEPT = 64;

/** The type that `@SET_SREG` gives an emit-header register. */
export const EMIT_HEADER = '3';

/** A compiled version. */
export interface Loaded {
  template: Template;
  contentType: string;
  /** It has a `@SET_SREG` that may set an emit-header register. */
  mayEmit: boolean;
  warnings: Diagnostic[];
}

function contentTypeOf({ output: { format, options } }: Template): string {
  const { mediaType = 'application/octet-stream' } = format;
  if (!mediaType.startsWith('text/')) return mediaType;
  const charset = findCharset(typeof options.encoding === 'string' ? options.encoding : 'utf-8');
  return charset ? `${mediaType}; charset=${charset.name}` : mediaType;
}

/** The templates of one thread. Each is compiled once, and those used least lately make room. */
export class Templates {
  private readonly kept = new Map<string, Loaded>();
  private latest: Loaded | undefined;

  constructor(private readonly data: ThreadData) {}

  async load(name: string, archive: Uint8Array): Promise<Loaded> {
    const { folder, allowCode, allowDatabases, limits } = this.data;
    const warnings: Diagnostic[] = [];
    let mayEmit = false;
    const watched = standardFunctions
      .filter((definition) => definition.name === 'SET_SREG')
      .map((definition): typeof definition => ({
        ...definition,
        check(site) {
          definition.check?.(site);
          mayEmit ||= Number(site.constants[2] ?? EMIT_HEADER) === Number(EMIT_HEADER);
        },
      }));
    const template = await loadTemplate(archive, {
      file: `${name}.ebx`,
      directory: folder,
      policy: { allowCode, allowDatabases },
      limits,
      functions: watched,
      onWarning: (warning) => warnings.push(warning),
    });
    return { template, contentType: contentTypeOf(template), mayEmit, warnings };
  }

  /** The version that a task names, if it is still kept. */
  recall(task: RunTask): Loaded | undefined {
    const known = this.kept.get(task.file + task.sha256);
    return known && known !== this.latest ? this.keep(task, known) : known;
  }

  /** Loads it from the store. */
  async open(task: RunTask): Promise<Loaded> {
    return this.keep(task, await this.load(task.name, await readArchive(task)));
  }

  private keep({ file, sha256 }: RunTask, loaded: Loaded): Loaded {
    const key = file + sha256;
    this.kept.delete(key);
    this.kept.set(key, (this.latest = loaded));
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value ?? '');
    return loaded;
  }
}
