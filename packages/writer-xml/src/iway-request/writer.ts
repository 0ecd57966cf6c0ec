import { defineWriter, type OptionTable, type WriterDefinition } from '@transloom/stream-core';
import { eventsTo } from '@transloom/stream-core/internal';
import { optionTable, type XmlWriterOptions } from '../options.js';
import { xmlWriter } from '../writer.js';
import { DEFAULT_AGENT, RequestBuilder, type RequestSettings } from './request-builder.js';

/** The options of the writers of iWay XML Requests. */
export interface IwayRequestOptions extends XmlWriterOptions, RequestSettings {}

const requestTable: OptionTable<RequestSettings> = {
  agent: { type: 'string', description: 'The agent that runs the request.', default: DEFAULT_AGENT },
  dsn: { type: 'string', description: 'The name of the data source.' },
  user: { type: 'string', description: 'The database user.' },
  password: { type: 'string', description: 'The password, written as given.' },
  table: { type: 'string', description: 'The table of every row, in place of the name of its element.' },
  dialect: { type: 'choice', description: 'How the database reads quotes.', choices: ['standard', 'mysql'] },
};

function defineRequestWriter(name: string, isEmbedded: boolean): WriterDefinition<IwayRequestOptions> {
  return defineWriter<IwayRequestOptions>({
    name,
    options: { ...requestTable, ...optionTable },
    stage({ agent, dsn, user, password, table, dialect, ...xmlOptions }) {
      const writer = xmlWriter.stage(xmlOptions);
      return (output, context) => {
        const xml = writer(output, context);
        const builder = new RequestBuilder(xml, { agent, dsn, user, password, table, dialect }, isEmbedded);
        return {
          ...eventsTo(builder),
          end: () => xml.end(),
          pump: () => xml.pump?.() ?? false,
          dispose: () => xml.dispose?.(),
        };
      };
    },
  });
}

/** Writes rows as an iWay XML Request, with one INSERT statement for each. */
export const iwayRequestWriter = defineRequestWriter('iWay XML Request writer', false);

/** Writes the same request inside an element that is named after the tree's root. */
export const iwayEmbeddedRequestWriter = defineRequestWriter('iWay XML Embedded Request writer', true);
