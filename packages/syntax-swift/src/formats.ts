import { FieldFormat } from './field-format.js';
import { FIELD_TABLE, type FieldTable } from './field-table.js';
import { MORE_FORMATS } from './more-formats.js';

/** A tag's row of a table. Its format is compiled when it is first needed. */
interface Row {
  notation: string;
  names: string;
  /** The message types in which it holds, if not all. */
  types: RegExp | undefined;
  format: FieldFormat | undefined;
}

function rowsOf(table: FieldTable, types?: RegExp): [tag: string, row: Row][] {
  return table.flatMap(([tags, notation, names]) => {
    const row = { notation, names, types, format: undefined };
    return tags.split(' ').map((tag): [string, Row] => [tag, row]);
  });
}

const rows = new Map(rowsOf(FIELD_TABLE));
const moreRows = new Map(MORE_FORMATS.flatMap(([types, table]) => rowsOf(table, types)));

const compile = (notation: string, names: string): FieldFormat => new FieldFormat(notation, names.split(' '));

/** Every tag whose format is known. */
export const knownTags: readonly string[] = [...rows.keys()].sort();

/** The standard format of a tag such as `32A`, if it is known. */
export function formatOfTag(tag: string): FieldFormat | undefined {
  const row = rows.get(tag);
  return row && (row.format ??= compile(row.notation, row.names));
}

/** The format that a detailed dictionary gives a tag in a message type such as `564`, or in a message without one. */
export function detailedFormatOf(tag: string, type: string | undefined): FieldFormat | undefined {
  const row = moreRows.get(tag) ?? rows.get(tag);
  if (!row || (type !== undefined && row.types?.test(type) === false)) return undefined;
  return (row.format ??= compile(row.notation, row.names));
}

const HEADERS = {
  basic: compile('1!a2!n12!c4!n6!n', 'ApplicationId ServiceId LogicalTerminal SessionNumber SequenceNumber'),
  input: compile(
    '1!a3!n12!c[1!a][1!n][3!n]',
    'Direction MessageType ReceiverAddress Priority DeliveryMonitoring ObsolescencePeriod',
  ),
  output: compile(
    '1!a3!n4!n6!n12!c4!n6!n6!n4!n[1!a]',
    'Direction MessageType InputTime InputDate SenderAddress SessionNumber SequenceNumber OutputDate OutputTime Priority',
  ),
};

/** The format of block 1 or 2. Block 2 has one for each direction, `I` and `O`. */
export function formatOfHeader(block: '1' | '2', direction = 'I'): FieldFormat {
  if (block === '1') return HEADERS.basic;
  return direction === 'O' ? HEADERS.output : HEADERS.input;
}

const HEADER_STARTS = { 1: /^([A-Z])(\d\d)/, 2: /^([IO])(\d{3})/ };

/** The first two values of block 1 or 2, which hold even where a bank has cut the rest short. */
export function readHeaderStart(block: '1' | '2', raw: string): string[] {
  return HEADER_STARTS[block].exec(raw)?.slice(1) ?? [];
}
