import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { loadTemplate, type Template } from '@transloom/gxp-loader';
import { type Diagnostic, TransloomError } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { failureOf, type JobData, type Report, runOptionsOf } from './job.js';

const TEMPLATES_KEPT = 8;
const WARNINGS_OF_A_KIND = 10;

/** What a thread is sent. */
export interface ThreadTask {
  data: JobData;
  archive: Uint8Array;
  /** An empty file for the output. */
  draft: string;
}

const templates = new Map<string, Template>();

async function templateOf({ data, archive }: ThreadTask): Promise<Template> {
  const key = JSON.stringify(data.template);
  const { file, directory, entry, inputParameters, outputParameters, limits } = data.template;
  const options = { file, directory, entry, inputParameters, outputParameters, limits };
  const template = templates.get(key) ?? (await loadTemplate(archive, options));
  templates.delete(key);
  templates.set(key, template);
  const [oldest = ''] = templates.keys();
  if (templates.size > TEMPLATES_KEPT) templates.delete(oldest);
  return template;
}

function gatherWarnings(report: Report, strict = false): (warning: Diagnostic) => void {
  const counts = new Map<string, number>();
  return ({ code, reason, location, excerpt }) => {
    if (strict) {
      throw new TransloomError({ code, kind: 'data', location, excerpt, reason: `${reason} This run is strict.` });
    }
    const seen = (counts.get(code) ?? 0) + 1;
    counts.set(code, seen);
    report.warningCount++;
    if (seen <= WARNINGS_OF_A_KIND) report.warnings.push({ code, reason, location, excerpt });
  };
}

/** Transforms one file into its draft. */
export default async function transform(task: ThreadTask): Promise<Report> {
  const { input, output, settings } = task.data;
  const report: Report = { warnings: [], warningCount: 0 };
  const log = (level: string) => (message: string) => void process.stderr.write(`${input}: ${level}: ${message}\n`);
  try {
    const stream = (await templateOf(task)).createStream({
      ...runOptionsOf(settings),
      file: input,
      onWarning: gatherWarnings(report, settings.strict),
      logger: { debug: () => undefined, info: log('info'), warn: log('warning'), error: log('error') },
    });
    await pipeline(createReadStream(input), stream, createWriteStream(task.draft, { flags: 'r+', flush: true }));
  } catch (error) {
    const { syscall, path } = error as NodeJS.ErrnoException;
    const isReading = syscall === 'read' || path === input;
    report.failure = failureOf(
      syscall ? fileError(error, isReading ? 'read' : 'write', isReading ? input : output) : error,
    );
  }
  return report;
}
