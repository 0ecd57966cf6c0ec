// Cuts of a fixed-width record. A cut's position is the number of characters before it.
import { freeName } from '../editing/tree.js';
import { type Data, number, text } from './item-type.js';

export const leftOf = ({ start }: Data): number => number(start, 1) - 1;
export const rightOf = (column: Data): number => leftOf(column) + number(column.length);
export const columnsOf = (record: Data): Data[] => (record.columns ?? []) as Data[];

const between = (column: Data, left: number, right: number): Data => ({
  ...column,
  start: left + 1,
  length: right - left,
});

/** The positions at which a column starts or ends, from left to right. */
export function cutsOf(record: Data): number[] {
  return [...new Set(columnsOf(record).flatMap((column) => [leftOf(column), rightOf(column)]))].sort((a, b) => a - b);
}

/** Splits the column at a position. In a gap, what lies between the last column and the position becomes one. */
export function addCut(record: Data, position: number): Data {
  const columns = columnsOf(record);
  const fresh = {
    name: freeName(
      'Column',
      columns.map(({ name }) => text(name)),
    ),
  };
  const index = columns.findIndex((column) => leftOf(column) < position && position < rightOf(column));
  const split = columns[index];
  if (split) {
    const halves = [between(split, leftOf(split), position), between(fresh, position, rightOf(split))];
    return { ...record, columns: columns.toSpliced(index, 1, ...halves) };
  }
  const typeEnd =
    record.typeStart === undefined
      ? 0
      : number(record.typeStart) - 1 + number(record.typeLength, text(record.type).length);
  const left = Math.max(0, ...columns.map(rightOf).filter((end) => end <= position), typeEnd < position ? typeEnd : 0);
  if (left === position) return record;
  const at = columns.findLastIndex((column) => rightOf(column) <= position) + 1;
  return { ...record, columns: columns.toSpliced(at, 0, between(fresh, left, position)) };
}

/** Joins the columns that meet at a position. A column that has a gap beside it there becomes part of the gap. */
export function removeCut(record: Data, position: number): Data {
  const columns = columnsOf(record);
  const before = columns.find((column) => rightOf(column) === position);
  const after = columns.find((column) => leftOf(column) === position);
  const kept = columns.filter((column) => column !== (after ?? before));
  return {
    ...record,
    columns: kept.map((column) =>
      after && column === before ? between(column, leftOf(column), rightOf(after)) : column,
    ),
  };
}

/** The position nearest to a wanted one to which a cut can move. It passes no other cut. */
function reachOf(record: Data, from: number, wanted: number): number {
  const others = cutsOf(record).filter((cut) => cut !== from);
  const [below = -1, above = Infinity] = [others.findLast((cut) => cut < from), others.find((cut) => cut > from)];
  // It may close a gap, but leaves each column one character at least.
  const ends = columnsOf(record).some((column) => rightOf(column) === from);
  const starts = columnsOf(record).some((column) => leftOf(column) === from);
  return Math.max(Math.min(wanted, starts ? above - 1 : above), ends ? below + 1 : below, 0);
}

/** Moves a cut. The columns on both sides follow it. */
export function moveCut(record: Data, from: number, wanted: number): Data {
  const to = reachOf(record, from, wanted);
  const follow = (edge: number): number => (edge === from ? to : edge);
  const moved = (column: Data): Data =>
    [leftOf(column), rightOf(column)].includes(from)
      ? between(column, follow(leftOf(column)), follow(rightOf(column)))
      : column;
  return to === from ? record : { ...record, columns: columnsOf(record).map(moved) };
}

/** Those of a sample's records that are of this record's type. `headerCount` of them open the file. */
export function recordsOf(record: Data, all: readonly string[], headerCount: number): string[] {
  if (record.kind !== 'record') return all.slice(0, headerCount);
  const [type, from] = [text(record.type), number(record.typeStart) - 1];
  const typeOf = (line: string): string =>
    Array.from(line)
      .slice(from, from + number(record.typeLength, type.length))
      .join('');
  return all.slice(headerCount).filter((line) => from < 0 || typeOf(line).trim() === type.trim());
}
