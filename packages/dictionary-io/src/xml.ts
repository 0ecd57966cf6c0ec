// The small-file XML helpers that ebix-archive shares for its index.
export { parseXml, type XmlNode } from './xml/parse.js';
export { serializeXml, type XmlOutput } from './xml/serialize.js';
