import type { IdocDictionary, IdocField, IdocSegment, IdocType, Occurrence } from '@transloom/dictionary-model';
import { defaultLimits, type Diagnostic, type Limits, quote } from '@transloom/stream-core';
import { type Block, blocksOf, malformed, numberOf, parseBlocks, valueOf } from './we60-blocks.js';
import { fieldEntriesOf, fieldsOf, firstColumnOf } from './we60-fields.js';

// Where SDATA starts in a line: in release 4, in release 3, and in a file that counts within SDATA.
const RELEASE_4_DATA_COLUMN = 64;
const DATA_COLUMNS = [RELEASE_4_DATA_COLUMN, 56, 1];

const RECORDS = { CONTROL_RECORD: 'controlRecord', DATA_RECORD: 'dataRecord', STATUS_RECORD: 'statusRecord' } as const;

/** Whether a text, or its start, is a definition file from SAP's transaction WE60. */
export function looksLikeWe60(text: string): boolean {
  return /^[ \t]*BEGIN_(?:RECORD_SECTION|SEGMENT_SECTION|IDOC)\b/m.test(text);
}

/** The column that the segments' positions count from. The first field of the first segment shows it. */
function dataColumnOf(block: Block): number | undefined {
  if (block.keyword === 'SEGMENT') {
    const first = firstColumnOf(fieldEntriesOf(block)[0] ?? []);
    return DATA_COLUMNS.find((column) => column === first);
  }
  return block.blocks.map(dataColumnOf).find((column) => column !== undefined);
}

function occurrenceOf({ entries, location }: Block): Occurrence {
  const status = valueOf(entries, 'STATUS') ?? 'OPTIONAL';
  if (status !== 'MANDATORY' && status !== 'OPTIONAL') {
    throw malformed(`Expected MANDATORY or OPTIONAL as STATUS, found ${quote(status)}.`, location);
  }
  // LOOPMIN is 1 even on what is optional.
  const min = numberOf(entries, 'LOOPMIN') ?? 1;
  const max = numberOf(entries, 'LOOPMAX') || 'unbounded';
  return { ...(status === 'MANDATORY' && { usage: 'required' }), ...(min > 1 && { min }), ...(max !== 1 && { max }) };
}

function segmentsOf(blocks: readonly Block[], fields: (segment: Block) => IdocField[]): IdocSegment[] {
  return blocks.map((block) => {
    const [head, ...below] = block.keyword === 'GROUP' ? block.blocks : [block];
    if (head?.keyword !== 'SEGMENT') throw malformed('Expected BEGIN_SEGMENT.', (head ?? block).location);
    const nested = head.blocks.find(({ keyword }) => keyword !== 'FIELDS');
    if (nested) throw malformed(`Expected END_SEGMENT, found BEGIN_${nested.keyword}.`, nested.location);
    if (!/^\S+$/.test(head.value))
      throw malformed('Expected the name of a segment after BEGIN_SEGMENT.', head.location);
    const level = numberOf([...head.entries, ...block.entries], 'LEVEL');
    return {
      type: valueOf(head.entries, 'SEGMENTTYPE') ?? head.value,
      definition: head.value,
      ...(level !== undefined && { level }),
      ...(head.entries.some(({ keyword }) => keyword === 'QUALIFIED') && { qualified: true }),
      // The group has the real status and count. Its first segment always says once.
      ...occurrenceOf(block),
      fields: fields(head),
      ...(below.length > 0 && { children: segmentsOf(below, fields) }),
    };
  });
}

function typeOf(block: Block, warn: (warning: Diagnostic) => void): IdocType {
  const [basicType, keyword, sameLine] = block.value.split(/\s+/);
  if (!basicType) throw malformed('Expected the basic type after BEGIN_IDOC.', block.location);
  const extension = keyword === 'EXTENSION' ? sameLine : valueOf(block.entries, 'EXTENSION');
  const column = dataColumnOf(block) ?? RELEASE_4_DATA_COLUMN;
  const segments = segmentsOf(block.blocks, (segment) => fieldsOf(segment, column, warn));
  if (segments.length === 0) throw malformed(`${basicType} has no segments.`, block.location);
  return { basicType, ...(extension && { extension }), segments };
}

/** Reads the parser definition that SAP's transaction WE60 (report RSEIDOC3) exports. */
export function parseWe60(
  text: string,
  file?: string,
  { warn = () => undefined, limits = defaultLimits }: { warn?: (warning: Diagnostic) => void; limits?: Limits } = {},
): IdocDictionary {
  const root = parseBlocks(text, file, limits);
  const idocs = [root, ...blocksOf(root, 'SEGMENT_SECTION')].flatMap((section) => blocksOf(section, 'IDOC'));
  if (idocs.length === 0) {
    throw malformed('This file has no BEGIN_IDOC. Export it again from WE60, with a basic type.', root.location);
  }
  const dictionary: IdocDictionary = { format: 'idoc', types: idocs.map((idoc) => typeOf(idoc, warn)) };
  const [section] = blocksOf(root, 'RECORD_SECTION');
  for (const [keyword, property] of Object.entries(RECORDS)) {
    const [record] = blocksOf(section, keyword);
    if (record) dictionary[property] = fieldsOf(record, 1, warn);
  }
  return dictionary;
}
