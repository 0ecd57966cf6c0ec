import type { Template } from '@transloom/gxp-loader';
import { Input } from '../io/input.js';
import { extensionOf, type Job } from './job.js';

/** The job of a loaded template. */
export function templateJob(template: Template): Job {
  return {
    extension: extensionOf(template.output.format),
    namesFiles: template.namesFiles,
    mayBlock: [template.document.functionModules, template.document.libraries].some((list = []) => list.length > 0),
    createStream: (_input, options) => template.createStream(options),
    stages: (_input, options) => template.stages(options),
    async openSample() {
      const { file, stream } = await template.openSample();
      return new Input(file, stream);
    },
  };
}
