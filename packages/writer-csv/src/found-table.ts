import {
  type EventStage,
  isText,
  limitError,
  type Location,
  locationOf,
  quote,
  type RunContext,
  type TreeNode,
} from '@transloom/stream-core';
import { prefixedName } from '@transloom/stream-core/internal';
import { Column } from './columns.js';
import { errors } from './errors.js';
import { type Cells, HeldRows } from './held-rows.js';
import type { Settings } from './options.js';
import type { RowOutput } from './row-output.js';

/** The children of one name that a node has had so far. */
interface Siblings {
  count: number;
  /** The first, while it may be the only one, and so a part of its parent. */
  single: Frame | undefined;
  /** The later ones, while all are plain values, and so numbered columns of their parent. */
  repetitions: Frame[] | undefined;
  /** Whether they are rows, or hold rows. */
  isList: boolean;
}

/** A node that is open, or that waits to see whether its name repeats. */
interface Frame {
  column: Column;
  parent: Frame | undefined;
  location: Location;
  cells: Cells;
  text: string;
  hasParts: boolean;
  siblings: Map<Column, Siblings> | undefined;
  /** Its first list. */
  list: Column | undefined;
  /** Set once there are rows below it. */
  opening: number | undefined;
}

/**
 * Finds the table in a tree of any shape. A name that repeats makes rows. What stands once joins its parent, whose
 * values go on every row below it. A plain value that repeats within a record makes numbered columns.
 */
export class FoundTable implements EventStage {
  private readonly top = new Column('');
  private readonly held: HeldRows;
  private frame: Frame | undefined;

  constructor(
    rows: RowOutput,
    private readonly context: RunContext,
    private readonly settings: Settings,
    private readonly root: TreeNode,
  ) {
    this.held = new HeldRows(rows, context, settings);
    // A mapping's columns are all meant, where a dictionary lists far more than any file holds.
    if (root.rule === undefined || !root.structure) return;
    for (const column of this.top.declared(root.name).declare(root.structure)) this.held.numberOf(column);
  }

  open(node: TreeNode): void {
    const parent = this.frame;
    const column = (parent?.column ?? this.top).child(node);
    if (parent) {
      parent.hasParts = true;
      const siblings = (parent.siblings ??= new Map<Column, Siblings>()).get(column);
      if (!siblings)
        parent.siblings.set(column, { count: 1, single: undefined, repetitions: undefined, isList: false });
      else siblings.count++;
    }
    const frame: Frame = {
      column,
      parent,
      location: node.line === undefined && parent ? parent.location : locationOf(node),
      cells: [],
      text: '',
      hasParts: Boolean(node.attributes?.length),
      siblings: undefined,
      list: undefined,
      opening: undefined,
    };
    this.frame = frame;
    for (const attribute of node.attributes ?? []) {
      const { namespace, value } = attribute;
      this.put(frame, column.attribute({ name: prefixedName(attribute), namespace }), value);
    }
  }

  node(node: TreeNode): void {
    if (!node.kind) this.open(node);
    if (this.frame && (!node.kind || isText(node))) this.frame.text += node.text ?? '';
    if (node.kind) return;
    for (const child of node.children ?? []) this.node(child);
    this.close();
  }

  close(): void {
    const { frame } = this;
    if (!frame) return;
    const { parent, column } = frame;
    this.frame = parent;
    const siblings = parent?.siblings?.get(column);
    if (parent?.parent && siblings && siblings.count > 1 && !siblings.isList) {
      if (!frame.hasParts && !siblings.single?.hasParts) {
        this.checkWidth((siblings.repetitions ??= []).push(frame), parent.location);
        return;
      }
    }
    if (frame.hasParts ? frame.text.trim() !== '' : parent || frame.text !== '') this.put(frame, column, frame.text);
    for (const { single, repetitions } of frame.siblings?.values() ?? []) {
      if (single) for (const cell of single.cells) frame.cells.push(cell);
      if (repetitions)
        for (const [at, each] of repetitions.entries()) this.put(frame, each.column.repetition(at + 2), each.text);
    }
    frame.siblings = undefined;
    if (frame.opening !== undefined) this.held.closeAncestor(frame.opening, frame.cells);
    else if (siblings?.count === 1) siblings.single = frame;
    else if (parent || frame.hasParts || frame.text !== '') {
      this.startList(frame);
      this.held.addRow(frame.cells, frame.location);
    }
  }

  end(): void {
    this.held.finish(this.top, this.root.rule !== undefined);
  }

  pump(): boolean {
    return this.held.pump();
  }

  /** Marks a node as one of a list, and each ancestor as holding one. Earlier siblings become rows too. */
  private startList({ parent, column, location }: Frame): void {
    const siblings = parent?.siblings?.get(column);
    if (!parent || !siblings || siblings.isList) return;
    if (parent.list !== undefined && !this.settings.stackLists) {
      const reason =
        `${quote(parent.column.name)} holds two lists, ${quote(parent.list.label)} and ${quote(column.label)}, and a table has ` +
        'room for one. Map the rows that you want with a template, or set the option "stackLists" to write both.';
      throw errors.error('CSV_NOT_A_TABLE', reason, location);
    }
    parent.list ??= column;
    siblings.isList = true;
    if (parent.opening === undefined) {
      this.startList(parent);
      parent.opening = this.held.openAncestor();
    }
    if (siblings.single) this.held.addRow(siblings.single.cells, siblings.single.location);
    for (const each of siblings.repetitions ?? []) {
      this.put(each, column, each.text);
      this.held.addRow(each.cells, each.location);
    }
    siblings.single = siblings.repetitions = undefined;
  }

  private put({ cells, location }: Frame, column: Column, value: string): void {
    const number = this.held.numberOf(column);
    this.checkWidth(this.held.columnCount, location);
    if (value === '') return;
    column.filledAt ??= location;
    cells.push(number, value);
  }

  private checkWidth(width: number, location: Location): void {
    const { limits } = this.context;
    if (width > limits.fields) throw limitError(limits, 'fields', "The table's width", location);
  }
}
