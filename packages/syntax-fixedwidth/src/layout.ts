import {
  type FixedWidthColumn,
  type FixedWidthDictionary,
  type FixedWidthHeader,
  type FixedWidthNode,
  type FixedWidthRecord,
  minOf,
} from '@transloom/dictionary-model';
import { quote, type Structure } from '@transloom/stream-core';
import { errors } from './errors.js';

/** A column, ready for use. `from` and `to` count from 0, and `to` is past its end. */
export interface Column extends FixedWidthColumn {
  from: number;
  to: number;
  isNumeric: boolean;
}

interface Counted {
  /** The name of its node. */
  name: string;
  min: number;
  max: number;
  structure: Structure;
}

/** A kind of record, or the header. */
export interface RecordLayout extends Counted {
  kind: 'record';
  /** What marks it, as a column whose `default` is the ID. Without one, any record is of this kind. */
  id: Column | undefined;
  columns: Column[];
  length: number;
  /** Whether the dictionary states the length, so that nothing may stand past it. */
  isLengthStated: boolean;
  /** Whether the dictionary calls it optional, so that its loop may start without it. */
  isOptional: boolean;
}

/** A loop, or the root. */
export interface LoopLayout extends Counted {
  kind: 'loop';
  children: (LoopLayout | RecordLayout)[];
  /** The records that may start it. */
  openers: Set<RecordLayout>;
  /** All records below it. */
  records: Set<RecordLayout>;
}

/** A dictionary with its names, places and counts worked out. */
export interface Layout {
  root: LoopLayout;
  header: RecordLayout | undefined;
  /** Whether a column is packed or binary, so that any byte may stand in a record. */
  hasBinary: boolean;
}

const NO_TYPE = 'NA';
const LONGEST_NUMBER = 100;
// A record is built in memory, so a slip in a length must not ask for gigabytes.
const LONGEST_RECORD = 256 * 1024 * 1024;

const refuse = (reason: string): Error => errors.error('FIXED_BAD_LAYOUT', reason);

/** Whether a column's units are bytes that spell no text. */
export function isBinary({ type }: FixedWidthColumn): boolean {
  return type === 'packed' || type === 'binary';
}

function compileColumn(column: FixedWidthColumn, name: string, owner: string): Column {
  const { start, length, type = 'text', padding = ' ', decimals = 0 } = column;
  const subject = `The column ${quote(name)} of ${owner}`;
  if (!(Number.isInteger(start + length) && start >= 1 && length >= 1)) {
    throw refuse(`${subject} needs a start and a length of 1 or more.`);
  }
  if (padding.length !== 1) throw refuse(`${subject} must be padded with one character.`);
  if (type !== 'text' && Math.max(length, decimals) > LONGEST_NUMBER) {
    throw refuse(`${subject} is a number, which may have up to ${LONGEST_NUMBER} places.`);
  }
  if (type === 'text' && decimals > 0) throw refuse(`${subject} has decimals. Give it a Type such as number.`);
  return { ...column, name, from: start - 1, to: start - 1 + length, isNumeric: type !== 'text' };
}

function compileColumns(columns: readonly FixedWidthColumn[], owner: string): Column[] {
  const taken = new Set(columns.map(({ name }) => name.trim()));
  const counts = new Map<string, number>();
  return columns.map((column) => {
    const name = column.name.trim();
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return compileColumn(column, count > 1 ? `${name}_${count}` : name, owner);
  });
}

function recordsIn(nodes: readonly FixedWidthNode[]): FixedWidthRecord[] {
  return nodes.flatMap((node) => (node.kind === 'loop' ? recordsIn(node.children) : [node]));
}

function countsOf(node: FixedWidthNode): Pick<Counted, 'min' | 'max'> {
  return { min: minOf(node), max: typeof node.max === 'number' ? node.max : Infinity };
}

class Compiler {
  private readonly hasOneType: boolean;

  constructor(
    dictionary: FixedWidthDictionary,
    private readonly recordLength: number | undefined,
  ) {
    this.hasOneType = new Set(recordsIn(dictionary.children).map(({ type }) => type)).size === 1;
  }

  header({ recordCount, columns, description }: FixedWidthHeader): RecordLayout | undefined {
    const count = recordCount ?? Math.min(columns.length, 1);
    if (count === 0) return undefined;
    const header = this.record({ kind: 'record', type: '', columns, description }, 'RecordHeader');
    return { ...header, min: count, max: count, structure: { ...header.structure, repeats: count > 1 } };
  }

  loop(name: string, nodes: readonly FixedWidthNode[], counts: Pick<Counted, 'min' | 'max'>): LoopLayout {
    const children = nodes.map((node) =>
      node.kind === 'loop'
        ? this.loop(`Loop_${node.id.trim()}`, node.children, countsOf(node))
        : this.record(node, `Record_${node.type.trim()}`),
    );
    const records = new Set(children.flatMap((child) => (child.kind === 'loop' ? [...child.records] : [child])));
    const lastOpener = children.findIndex((child) => (child.kind === 'loop' ? child.min > 0 : !child.isOptional));
    const leading = lastOpener < 0 ? children : children.slice(0, lastOpener + 1);
    const openers = new Set(leading.flatMap((child) => (child.kind === 'loop' ? [...child.openers] : [child])));
    const structure = { name, repeats: true, required: counts.min > 0, children: mergeNamesakes(children) };
    return { kind: 'loop', name, ...counts, children, openers, records, structure };
  }

  private record(record: FixedWidthRecord, name: string): RecordLayout {
    const columns = compileColumns(record.columns, name);
    const id = this.idOf(record, columns, name);
    const used = columns.reduce((end, { to }) => Math.max(end, to), id?.to ?? 0);
    const stated = record.length ?? this.recordLength;
    const length = stated ?? Math.max(used, 1);
    if (length < Math.max(used, 1)) throw refuse(`${name} has the length ${length}, but its columns end at ${used}.`);
    if (length > LONGEST_RECORD) throw refuse(`${name} has the length ${length}. The most is ${LONGEST_RECORD}.`);
    const children = columns.map(({ name, description, isNumeric, required }): Structure => {
      return { name, description, repeats: false, required, type: isNumeric ? 'number' : undefined };
    });
    const structure = { name, description: record.description ?? record.name, repeats: true, ordered: true, children };
    const flags = { isLengthStated: stated !== undefined, isOptional: record.usage === 'optional' };
    return { kind: 'record', name, ...countsOf(record), id, columns, length, ...flags, structure };
  }

  private idOf(
    { type, typeStart, typeLength }: FixedWidthRecord,
    columns: Column[],
    owner: string,
  ): Column | undefined {
    const length = typeLength ?? type.length;
    if (!typeStart || length === 0 || (type === NO_TYPE && this.hasOneType)) return undefined;
    // An ID in a numeric column is stored as that column is.
    const host = columns.find((column) => column.isNumeric && column.start === typeStart && column.length === length);
    if (host && /^\d+$/.test(type)) return { ...host, default: type };
    if (type.length > length) throw refuse(`The ID of ${owner} does not fit in its Length of ${length}.`);
    return compileColumn(
      { name: 'record ID', start: typeStart, length, default: type, align: 'left', padding: ' ' },
      'record ID',
      owner,
    );
  }
}

/** A structure lists each name once, and a dictionary may use one at several places in a loop. */
function mergeNamesakes(items: readonly { structure: Structure }[]): Structure[] {
  const byName = new Map<string, Structure>();
  for (const { structure } of items) {
    const earlier = byName.get(structure.name);
    const both = [...(earlier?.children ?? []), ...(structure.children ?? [])].map((child) => ({ structure: child }));
    const merged = earlier?.children && { ...earlier, ordered: false, children: mergeNamesakes(both) };
    byName.set(structure.name, merged ?? earlier ?? structure);
  }
  return [...byName.values()];
}

/** Works a dictionary out. `recordLength` replaces the dictionary's. */
export function compileLayout(dictionary: FixedWidthDictionary, recordLength = dictionary.recordLength): Layout {
  const compiler = new Compiler(dictionary, recordLength);
  const header = dictionary.header && compiler.header(dictionary.header);
  const root = compiler.loop(dictionary.root, dictionary.children, { min: 1, max: 1 });
  root.structure.repeats = false;
  if (header) root.structure.children?.unshift(header.structure);
  const hasBinary = [header, ...root.records].some((record) => record?.columns.some(isBinary));
  return { root, header, hasBinary };
}
