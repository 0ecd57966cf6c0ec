import { loadInput } from '@transloom/gxp-loader';
import { xsltWriter } from '@transloom/stage-xslt';
import { createStageStream, type Diagnostic, parseOptions } from '@transloom/stream-core';
import type { Job, JobFlags } from './job.js';
import { Sides } from './sides.js';

/** The job of `run sheet.xsl`. The style sheet sees any format as its XML form. */
export async function loadStylesheetJob(
  stylesheet: string,
  flags: JobFlags,
  onWarning: (warning: Diagnostic) => void,
): Promise<Job> {
  const options = parseOptions(xsltWriter.options, flags.out ?? [], xsltWriter.name);
  const writer = xsltWriter.stage({ ...options, stylesheet, parameters: Object.fromEntries(flags.var ?? []) });
  const sides = await Sides.load(flags, onWarning);
  return {
    extension: '.xml',
    async createStream(input, runOptions) {
      const format = await sides.formatOf(input);
      sides.checkUsed(format);
      const [side, loadOptions] = await sides.input(format);
      // XSLT can see all that a document holds.
      if (format.name === 'xml')
        side.parameters = ['comments', 'keepWhitespace'].map((name) => ({ name, value: 'true' }));
      return createStageStream({ reader: (await loadInput(side, loadOptions)).reader, writer }, runOptions);
    },
  };
}
