import {
  type Attribute,
  didYouMean,
  isText,
  type Location,
  type NumberMarks,
  quote,
  textOf,
  type TreeNode,
} from '@transloom/stream-core';
import { type Column, type RecordLayout, toUnits, type Units } from '@transloom/syntax-fixedwidth';
import { decidingColumns, partsIn, shapeRecord, type Table } from '@transloom/syntax-fixedwidth/internal';
import type { ColumnWriter } from './column-writer.js';
import { errors } from './errors.js';

/** The values of a record by the names of their columns. An empty one was given as empty. */
export type Values = Map<string, string>;

/** How the numbers in a node or an attribute are spelt. One that has the type of a number has a point. */
const marksOf = (part: TreeNode | Attribute, around: NumberMarks | undefined): NumberMarks | undefined =>
  part.numberMarks ?? (part.type === 'number' ? undefined : around);

/** Finds the values of one kind of record in its nodes, and the views and table sizes that they call for. */
export class RecordValues {
  private readonly offered: Column[];
  private readonly byName = new Map<string, Column>();
  private readonly byPath = new Map<string, Column>();
  private readonly tablePaths = new Set<string>();
  private readonly deciding: Set<string>;

  constructor(
    private readonly layout: RecordLayout,
    private readonly columns: ColumnWriter,
    private readonly locate: (field?: string) => Location,
  ) {
    this.offered = offeredColumns(layout);
    for (const column of this.offered.toReversed()) {
      this.byName.set(column.name, column);
      const { path } = column;
      if (path === undefined) continue;
      this.byPath.set(path, column);
      for (const { index } of path.matchAll(/\[1\]/g)) this.tablePaths.add(path.slice(0, index));
    }
    this.deciding = new Set(layout.variants && decidingColumns(layout.variants).map(({ column }) => column.name));
  }

  /** They may come as attributes, in groups of any name, and nested as their columns' paths say. */
  gather(node: TreeNode, around: NumberMarks | undefined, values: Values = new Map(), path = ''): Values {
    const counts = this.byPath.size > 0 ? new Map<string, number>() : undefined;
    const marks = marksOf(node, around);
    for (const attribute of node.attributes ?? []) {
      const { name, value } = attribute;
      this.put(values, name, value, marksOf(attribute, marks), this.byPath.get(path + name));
    }
    this.put(values, node.name, textOf(node), marksOf(node.children?.find(isText) ?? node, marks), undefined, true);
    for (const child of node.children ?? []) {
      if (child.kind) continue;
      const step = counts ? this.stepOf(path + child.name, counts) : '';
      if (child.children ?? child.attributes) this.gather(child, marks, values, `${step}/`);
      else this.put(values, child.name, child.text ?? '', marksOf(child, marks), this.byPath.get(step));
    }
    return values;
  }

  /** The layout for these values. A count that was left out is added to them. `earlier` gives another record's value. */
  shape(values: Values, units: Units, earlier: (record: string, column: Column) => string): RecordLayout {
    const { layout } = this;
    if (!layout.variants) return layout;
    const shaped = shapeRecord(layout, {
      units,
      valueOf: (column, record) => {
        if (record !== undefined) return earlier(record, column);
        const value = this.valueAt(column, values);
        return toUnits(units, value) ?? value;
      },
      countOf: (table, { name }) => {
        if (!values.get(name)) values.set(name, String(this.usedElements(table, values)));
        return values.get(name) ?? '';
      },
      fail: (_, reason, { name }) => {
        throw errors.error('FIXED_VALUES_CLASH', reason, this.locate(name));
      },
    });
    const present = new Set(shaped.columns.map(({ name }) => name));
    for (const [name, value] of values) {
      if (value === '' || present.has(name) || this.isStandIn(name, values, shaped)) continue;
      const reason = `${quote(value)} has no place in this ${layout.name}: ${name} belongs to another view, or to an element past its table's count.`;
      throw errors.error('FIXED_VALUES_CLASH', reason, this.locate(name));
    }
    return shaped;
  }

  /** The path of a child, with its number if it is an element of a table. */
  private stepOf(path: string, counts: Map<string, number>): string {
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    return this.tablePaths.has(path) ? `${path}[${count}]` : path;
  }

  private put(
    values: Values,
    name: string,
    text: string,
    marks?: NumberMarks,
    found?: Column,
    isOwnText = false,
  ): void {
    const column = found ?? this.byName.get(name) ?? this.byName.get(name.trim());
    const value = column ? this.columns.clean(text, column, marks) : text.trim();
    if (value === '') {
      if (column && !isOwnText && !values.has(column.name)) values.set(column.name, '');
      return;
    }
    const owner = this.layout.name;
    if (!column) {
      const isElement = [...this.byPath.keys()].some(
        (path) => path.includes(']') && `/${path}`.replace(/\[\d+\]$/, '').endsWith(`/${name}`),
      );
      const hint = isElement
        ? ' It stands outside its table, or the table has more elements than the dictionary allows.'
        : didYouMean(name, this.byName.keys()) || ' Add it to the dictionary, or leave it out.';
      throw errors.error('FIXED_UNKNOWN_NODE', `${owner} has no column ${quote(name)}.${hint}`, this.locate());
    }
    if (values.get(column.name)) {
      const reason = `${owner} got two values for one column. Give each a record of its own.`;
      throw errors.error('FIXED_VALUES_CLASH', reason, this.locate(name));
    }
    values.set(column.name, value);
  }

  /** Views may each have a column of their own at the place of the one that chooses them. */
  private valueAt(column: Column, values: Values): string {
    const original = this.byName.get(column.name) ?? column;
    const isAlike = ({ from, to }: Column): boolean => from === original.from && to === original.to;
    const names = [column, ...this.offered.filter(isAlike)].map(({ name }) => name);
    const given = names.map((name) => values.get(name)).find(Boolean);
    return given ?? column.default ?? this.layout.constants?.find(isAlike)?.default ?? '';
  }

  /** Whether a value only chose a view, which has a column of its own at that place. That column then takes it. */
  private isStandIn(name: string, values: Values, { columns }: RecordLayout): boolean {
    const column = this.byName.get(name);
    const twin = columns.find(
      ({ from, to, type }) => from === column?.from && to === column.to && type === column.type,
    );
    if (!twin || !this.deciding.has(name) || (values.get(twin.name) ?? '') !== '') return false;
    values.set(twin.name, values.get(name) ?? '');
    return true;
  }

  /** The last element with a value, in any table that the same column counts. */
  private usedElements({ count, min }: Table, values: Values): number {
    const { variants } = this.layout;
    const tables = (variants ? partsIn(variants) : []).flatMap((part) =>
      part.tables.filter((each) => each.count === count),
    );
    let used = min;
    for (const [name, value] of values) {
      const at = value === '' ? -1 : (this.byName.get(name)?.from ?? -1);
      for (const { from, to, size } of tables) {
        if (at >= from && at < to) used = Math.max(used, Math.floor((at - from) / size) + 1);
      }
    }
    return used;
  }
}

/** The columns of a record and of all its views. */
export function offeredColumns({ columns, variants }: RecordLayout): Column[] {
  return variants ? partsIn(variants).flatMap((part) => part.columns) : columns;
}
