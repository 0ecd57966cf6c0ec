import { loadTemplate } from '@transloom/gxp-loader';
import type { Diagnostic } from '@transloom/stream-core';
import { Input } from '../io/input.js';
import type { Job, JobFlags } from './job.js';
import { mappingOptionsOf } from './mapping-options.js';
import { extensionOf, parametersOf } from './sides.js';

/** The job of `run`. */
export async function loadTemplateJob(
  path: string,
  flags: JobFlags,
  onWarning: (warning: Diagnostic) => void,
): Promise<Job> {
  const template = await loadTemplate(path, {
    inputParameters: parametersOf(flags.in),
    outputParameters: parametersOf(flags.out),
    limits: flags.limit,
    onWarning,
  });
  const { format } = template.output;
  return {
    extension: extensionOf(format),
    createStream: (_input, options) => template.createStream({ ...options, ...mappingOptionsOf(flags) }),
    openSample: async () => {
      const { file, stream } = await template.openSample();
      return new Input(file, stream);
    },
  };
}
