import { didYouMean, type Location, quote, type Structure } from '@transloom/stream-core';
import { errors } from './errors.js';

/** A path in the tree, which is a column if a value stands there. */
export class Column {
  readonly children = new Map<string, Column>();
  readonly attributes = new Map<string, Column>();
  /** The columns of the second and later values, where one row has several. */
  readonly repetitions: Column[] = [];
  /** Its place in a row, once that is known. */
  position = -1;
  /** Where it first held something. */
  filledAt: Location | undefined;
  /** The child that was asked for last, and the sibling that came after this one. Rows tend to keep their order. */
  private latest: Column | undefined;
  private successor: Column | undefined;

  constructor(
    readonly name: string,
    readonly parent?: Column,
    readonly isAttribute = false,
  ) {}

  child(name: string, isAttribute = false): Column {
    const guess = this.latest?.successor;
    if (guess?.name === name && guess.isAttribute === isAttribute) return (this.latest = guess);
    const known = isAttribute ? this.attributes : this.children;
    let column = known.get(name);
    if (!column) known.set(name, (column = new Column(name, this, isAttribute)));
    if (this.latest) this.latest.successor = column;
    return (this.latest = column);
  }

  /** The column of the value with that number, from 2. */
  repetition(count: number): Column {
    return (this.repetitions[count - 2] ??= new Column(`${this.name}_${count}`, this.parent));
  }

  /** Adds the paths of a structure below this one, and returns those that hold values. */
  declare({ attributes = [], children = [] }: Structure): Column[] {
    return [
      ...attributes.map(({ name }) => this.child(name, true)),
      ...children.flatMap((child) => {
        const column = this.child(child.name);
        const inner = column.declare(child);
        return inner.length > 0 ? inner : [column];
      }),
    ];
  }

  /** This and all below it, in the order of the tree. */
  *all(): Generator<Column> {
    yield this;
    yield* this.attributes.values();
    for (const child of this.children.values()) yield* child.all();
    yield* this.repetitions;
  }

  steps(): string[] {
    return [...(this.parent?.steps() ?? []), this.name];
  }
}

function tally(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/**
 * Header names: each column's path with dots, less the steps that all share. With `short`, its last step alone where
 * no other column has that too.
 */
export function headerNames(columns: readonly Column[], short: boolean): string[] {
  const paths = columns.map((column) => column.steps());
  const [first = []] = paths;
  let shared = 0;
  while (paths.length > 0 && paths.every((path) => shared < path.length - 1 && path[shared] === first[shared]))
    shared++;
  const lastSteps = tally(columns.map(({ name }) => name));
  const names = columns.map(({ name }, index) =>
    short && lastSteps.get(name) === 1 ? name : (paths[index] ?? []).slice(shared).join('.'),
  );
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    const unique = count > 1 ? `${name}_${count}` : name;
    taken.add(unique);
    return unique;
  });
}

/** Gives each column the position of its name in the header, or none. */
export function place(columns: readonly Column[], names: readonly string[], header: readonly string[]): void {
  const positions = new Map(header.map((name, index) => [name, index]));
  for (const [index, column] of columns.entries()) column.position = positions.get(names[index] ?? '') ?? -1;
}

/** The error for a value that has no column. */
export function unknownColumn(name: string, header: readonly string[], location: Location): Error {
  const hint = didYouMean(name, header) || ' List every column in the option "columns", or leave this value out.';
  return errors.error(
    'CSV_UNKNOWN_COLUMN',
    `The table has no column for the value of ${quote(name)}.${hint}`,
    location,
  );
}
