import { xmlReader } from '@transloom/reader-xml';
import {
  checkStageOptions,
  defineWriter,
  type EventStage,
  type Processor,
  type RunContext,
  TextOutput,
} from '@transloom/stream-core';
import { eventsTo } from '@transloom/stream-core/internal';
import { xmlWriter } from '@transloom/writer-xml';
import { errors } from './errors.js';
import { defaultInputLimit, optionTable, type XsltOptions } from './options.js';
import { finishResult } from './output.js';
import { Stylesheet } from './stylesheet.js';

const NAME = 'XSLT stage';

/** A stage that gathers its events as XML, and hands over the whole text at the end. */
function gatherXml(options: XsltOptions, context: RunContext, onDocument: (xml: string) => void): EventStage {
  const { inputLimit = defaultInputLimit() } = options;
  let text = '';
  let size = 0;
  const write = (data: string | Buffer): void => {
    text += data.toString();
    size += Buffer.byteLength(data);
    if (size <= inputLimit) return;
    const reason =
      `The input is past the limit "inputLimit" of ${inputLimit} bytes. ` +
      'XSLT holds the whole document: raise that option, or use a template, which streams.';
    throw errors.error('XSLT_TOO_LARGE', reason);
  };
  const xml = xmlWriter.stage({ declaration: false, lineEnd: '' })({ write }, context);
  return {
    ...eventsTo(xml),
    pump: () => xml.pump?.() ?? false,
    end() {
      xml.end();
      onDocument(text);
    },
  };
}

/** Ends a pipeline: it runs a style sheet over the events of any format, and writes what `xsl:output` asks for. */
export const xsltWriter = defineWriter<XsltOptions>({
  name: NAME,
  options: optionTable,
  stage(options) {
    const sheet = new Stylesheet(options);
    return (output, context) =>
      gatherXml(options, context, (xml) => {
        const { text, charset } = finishResult(sheet.transform(xml), sheet.modules.output);
        new TextOutput(output, charset, () => ({ file: options.stylesheet })).write(text);
      });
  },
});

/** Stands in the middle of a pipeline: it runs a style sheet, and sends its XML result on as events. */
export function xsltProcessor(options: XsltOptions): Processor {
  checkStageOptions(optionTable, options, NAME);
  const sheet = new Stylesheet(options);
  const reader = xmlReader.stage({ encoding: 'utf-8', comments: true });
  return (sink, context) =>
    gatherXml(options, context, (xml) => {
      const result = reader(sink, context);
      result.write(Buffer.from(sheet.transform(xml)));
      result.end();
    });
}
