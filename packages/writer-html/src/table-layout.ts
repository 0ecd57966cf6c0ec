import { type Field, type Layout, sizeOf } from './layout.js';
import type { Page } from './page.js';

type Row = Map<string, Field[]>;

/** Rows of one name that follow each other. */
interface Run {
  name: string;
  /** The first rows wait, so that the heading has the columns of them all. */
  waiting: Row[] | undefined;
  waitingSize: number;
  columns: string[];
  /** Whether each column has held only numbers. */
  isNumeric: Map<string, boolean>;
}

const MOST_WAITING_ROWS = 200;
const MOST_WAITING_SIZE = 1024 * 1024;
const MOST_EMPTY_CELLS = 100;
const DEEPEST_HEADING = 6;
const NUMBER_OR_EMPTY = /^(?:[-+]?\d[\d.,]{0,40})?$/;

/** Table mode: rows of one name share a table, other leaves form a list of names and values, and groups nest. */
export class TableLayout implements Layout {
  private depth = 0;
  private run: Run | undefined;
  private isInFields = false;

  constructor(private readonly page: Page) {}

  enter(name: string): void {
    this.endTable();
    const level = Math.min(++this.depth, DEEPEST_HEADING);
    if (level === 1) this.page.start(name);
    else this.page.markup(`<section>\n<h${level}>`).text(name).markup(`</h${level}>\n`);
  }

  field(field: Field): void {
    if (this.run || field.name === '') this.endTable();
    if (field.name === '') {
      this.page.markup('<p>').text(field.value).markup('</p>\n');
      return;
    }
    if (!this.isInFields) this.page.markup('<table class="fields">\n<tbody>\n');
    this.isInFields = true;
    this.page.markup('<tr><th scope="row">').text(field.name).markup('</th><td>');
    this.value(field);
    this.page.markup('</td></tr>\n');
  }

  row(name: string, fields: readonly Field[]): void {
    const row: Row = new Map();
    for (const field of fields) if (!row.get(field.name)?.push(field)) row.set(field.name, [field]);
    if (this.run?.name !== name || !this.fits(this.run, row)) this.endTable();
    const run = (this.run ??= {
      name,
      waiting: [],
      waitingSize: 0,
      columns: [],
      isNumeric: new Map<string, boolean>(),
    });
    if (!run.waiting) {
      this.writeRow(run, row);
      return;
    }
    addColumns(run, row);
    for (const field of fields) run.waitingSize += sizeOf(field);
    if (run.waiting.push(row) >= MOST_WAITING_ROWS || run.waitingSize > MOST_WAITING_SIZE) this.startTable(run);
  }

  leave(): void {
    this.endTable();
    if (--this.depth > 0) this.page.markup('</section>\n');
  }

  /** A row starts a new table if the heading lacks one of its columns, or if it would leave most cells empty. */
  private fits(run: Run, row: Row): boolean {
    const added = [...row.keys()].filter((name) => !run.isNumeric.has(name)).length;
    return (added === 0 || run.waiting !== undefined) && run.columns.length + added - row.size <= MOST_EMPTY_CELLS;
  }

  private startTable(run: Run): void {
    const { page } = this;
    page.markup('<div class="rows"><table>\n<caption>').text(run.name).markup('</caption>\n<thead><tr>');
    for (const name of run.columns)
      page
        .markup(`<th scope="col"${classOf(run, name)}>`)
        .text(name)
        .markup('</th>');
    page.markup('</tr></thead>\n<tbody>\n');
    for (const row of run.waiting ?? []) this.writeRow(run, row);
    run.waiting = undefined;
  }

  private writeRow(run: Run, row: Row): void {
    this.page.markup('<tr>');
    for (const name of run.columns) {
      const fields = row.get(name) ?? [];
      this.page.markup(`<td${classOf(run, name)}>`);
      for (const field of fields) {
        if (fields.length > 1) this.page.markup('<div>');
        this.value(field);
        if (fields.length > 1) this.page.markup('</div>');
      }
      this.page.markup('</td>');
    }
    this.page.markup('</tr>\n');
  }

  private value({ value, attributes = [] }: Field): void {
    this.page.text(value);
    for (const each of attributes) this.page.markup(' <small>').text(`${each.name}: ${each.value}`).markup('</small>');
  }

  private endTable(): void {
    if (this.run?.waiting) this.startTable(this.run);
    if (this.run) this.page.markup('</tbody>\n</table></div>\n');
    if (this.isInFields) this.page.markup('</tbody>\n</table>\n');
    this.run = undefined;
    this.isInFields = false;
  }
}

/** A new column goes after the one that it follows in its row, so optional ones keep their place. */
function addColumns({ columns, isNumeric }: Run, row: Row): void {
  let previous: string | undefined;
  for (const [name, fields] of row) {
    if (!isNumeric.has(name)) columns.splice(previous === undefined ? 0 : columns.lastIndexOf(previous) + 1, 0, name);
    isNumeric.set(name, isNumeric.get(name) !== false && fields.every(({ value }) => NUMBER_OR_EMPTY.test(value)));
    previous = name;
  }
}

function classOf(run: Run, column: string): string {
  return run.isNumeric.get(column) ? ' class="number"' : '';
}
