import type { Format, FormatReader } from './format.js';

const xml: Omit<Format, 'name'> = { extensions: ['.xml'], mediaType: 'application/xml', dictionary: 'xml' };

/** A template sets this beside the reader's options, but it is the mapper that obeys it. */
function withNamespaceOption(reader: FormatReader): FormatReader {
  const description = 'In a template, paths match by namespace URI, not by local name alone.';
  const namespace = { type: 'boolean', description, default: false, aliases: ['ContainsNamespace'] } as const;
  return { ...reader, options: { ...reader.options, namespace } };
}

const json: Omit<Format, 'name'> = {
  reader: async () => (await import('@transloom/reader-json')).jsonReader,
  writer: async () => (await import('@transloom/writer-json')).jsonWriter,
};

function edi(standard: 'x12' | 'edifact' | 'hl7'): Omit<Format, 'name'> {
  return {
    preset: { standard },
    dictionary: 'edi',
    detect: async (head) => (await import('@transloom/reader-edi')).detectEdiStandard(head) === standard,
    reader: async () => {
      const { ediReader, ediStructure } = await import('@transloom/reader-edi');
      return { ...ediReader, structure: (dictionary) => ediStructure(dictionary, standard) } satisfies FormatReader;
    },
    writer: async () => {
      const { ediWriter } = await import('@transloom/writer-edi');
      if (standard !== 'hl7') return ediWriter;
      return { ...ediWriter, watching: (await import('@transloom/reader-edi/internal')).watchingLiterals };
    },
  };
}

const fixedWidth: Omit<Format, 'name'> = {
  mediaType: 'application/octet-stream',
  dictionary: 'fixedwidth',
  reader: async () => {
    const { fixedWidthReader, fixedWidthStructure } = await import('@transloom/reader-fixedwidth');
    return { ...fixedWidthReader, structure: fixedWidthStructure };
  },
  writer: async () => (await import('@transloom/writer-fixedwidth')).fixedWidthWriter,
};

/** Each row loads its packages only when it is used. */
export const builtinFormats: readonly Format[] = [
  {
    ...xml,
    name: 'xml',
    title: 'XML',
    detect: async (head) => (await import('@transloom/reader-xml')).looksLikeXml(head),
    reader: async () => withNamespaceOption((await import('@transloom/reader-xml')).xmlReader),
    writer: async () => (await import('@transloom/writer-xml')).xmlWriter,
  },
  {
    name: 'csv',
    title: 'CSV',
    extensions: ['.csv', '.tsv', '.psv'],
    mediaType: 'text/csv',
    detectLast: true,
    detect: async (head) => (await import('@transloom/reader-csv')).looksLikeCsv(head),
    reader: async () => (await import('@transloom/reader-csv')).csvReader,
    writer: async () => (await import('@transloom/writer-csv')).csvWriter,
  },
  {
    ...json,
    name: 'json',
    title: 'JSON',
    extensions: ['.json'],
    mediaType: 'application/json',
    detect: async (head) => {
      const { looksLikeJson, looksLikeJsonLines } = await import('@transloom/reader-json');
      return looksLikeJson(head) && !looksLikeJsonLines(head);
    },
  },
  {
    ...json,
    name: 'jsonl',
    title: 'JSON Lines',
    aliases: ['ndjson'],
    extensions: ['.jsonl', '.ndjson'],
    mediaType: 'application/jsonl',
    preset: { lines: true },
    // One line alone looks like JSON. Then the name of the file decides, or else the row above.
    detect: async (head) => {
      const { looksLikeJson, looksLikeJsonLines } = await import('@transloom/reader-json');
      return looksLikeJsonLines(head) || (looksLikeJson(head) && !head.trim().includes('\n'));
    },
  },
  {
    ...edi('x12'),
    name: 'x12',
    title: 'X12',
    aliases: ['hipaa'],
    extensions: ['.edi', '.x12'],
    mediaType: 'application/EDI-X12',
  },
  {
    ...edi('edifact'),
    name: 'edifact',
    title: 'EDIFACT',
    extensions: ['.edi', '.edifact'],
    mediaType: 'application/EDIFACT',
  },
  { ...edi('hl7'), name: 'hl7', title: 'HL7 v2', extensions: ['.hl7'], mediaType: 'x-application/hl7-v2+er7' },
  {
    name: 'swift',
    title: 'SWIFT MT',
    extensions: ['.fin', '.sta', '.rje', '.mt940', '.swift'],
    mediaType: 'text/plain',
    dictionary: 'swift',
    detect: async (head) => (await import('@transloom/reader-swift')).looksLikeSwift(head),
    reader: async () => {
      const { swiftReader, swiftStructure } = await import('@transloom/reader-swift');
      return { ...swiftReader, structure: swiftStructure };
    },
    writer: async () => (await import('@transloom/writer-swift')).swiftWriter,
  },
  {
    name: 'idoc',
    title: 'SAP IDoc',
    extensions: ['.idoc'],
    mediaType: 'text/plain',
    dictionary: 'idoc',
    detect: async (head) => (await import('@transloom/reader-idoc')).looksLikeIdoc(head),
    reader: async () => {
      const { idocReader, idocStructure } = await import('@transloom/reader-idoc');
      return { ...idocReader, structure: idocStructure };
    },
    writer: async () => (await import('@transloom/writer-idoc')).idocWriter,
  },
  { ...fixedWidth, name: 'fixedwidth', title: 'Fixed width', aliases: ['fwf'], extensions: ['.txt'] },
  { ...fixedWidth, name: 'cdf', title: 'CDF', extensions: ['.cdf'] },
  {
    name: 'html',
    title: 'HTML',
    extensions: ['.html'],
    mediaType: 'text/html',
    writer: async () => (await import('@transloom/writer-html')).htmlWriter,
  },
  {
    ...xml,
    name: 'iway-xml-response',
    title: 'iWay XML Response',
    aliases: ['iway-response', 'xml-response'],
    reader: async () => withNamespaceOption((await import('@transloom/reader-xml')).iwayResponseReader),
  },
  {
    ...xml,
    name: 'iway-xml-request',
    title: 'iWay XML Request',
    aliases: ['iway-request', 'xml-request'],
    writer: async () => (await import('@transloom/writer-xml')).iwayRequestWriter,
  },
  {
    ...xml,
    name: 'iway-xml-embedded-request',
    title: 'iWay XML Embedded Request',
    aliases: ['iway-embedded-request', 'xml-embedded-request'],
    writer: async () => (await import('@transloom/writer-xml')).iwayEmbeddedRequestWriter,
  },
];
