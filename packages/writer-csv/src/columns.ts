import { didYouMean, type Location, quote, type Structure, type TreeNode } from '@transloom/stream-core';
import { groupBy, NameOrder } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

type Named = Pick<TreeNode, 'name' | 'namespace' | 'prefix'>;

/** A path in the tree, which is a column if a value stands there. */
export class Column {
  readonly children = new Map<string, Column>();
  readonly attributes = new Map<string, Column>();
  /** The columns of the second and later values, where one row has several. */
  readonly repetitions: Column[] = [];
  /** The paths that differ from this one, the first of its name, only in their namespace. */
  private twins: Map<string | undefined, Column> | undefined;
  /** The first of its name, once a second namespace has come. */
  first: Column | undefined;
  /** It is `null` until a node has come, since a structure lists a name once for all namespaces. */
  namespace: string | undefined | null = null;
  /** Its prefix, unless an earlier one of its name shows the same. */
  private prefix: string | undefined;
  /** On the first of a name: the prefixes that it and its twins show. */
  private prefixes: Set<string | undefined> | undefined;
  /** Its place in a row, once that is known. */
  position = -1;
  /** For a row whose columns are known: how many it has. */
  width = 0;
  /** Where it first held something. */
  filledAt: Location | undefined;
  private order: NameOrder<Column> | undefined;

  constructor(
    readonly name: string,
    readonly parent?: Column,
    /** For the column of a later value: that of the first, and the value's number. */
    readonly repeats?: { column: Column; count: number },
  ) {}

  child(node: Named): Column {
    const { name } = node;
    const order = (this.order ??= new NameOrder());
    const link = order.guess(name) ?? order.find(name) ?? order.add(name, this.member(this.children, name));
    return link.value.inNamespaceOf(node);
  }

  attribute(attribute: Named): Column {
    return this.member(this.attributes, attribute.name).inNamespaceOf(attribute);
  }

  /** The path of a child that a structure lists. */
  declared(name: string): Column {
    return this.member(this.children, name);
  }

  /** The column of the value with that number, from 2. */
  repetition(count: number): Column {
    return (this.repetitions[count - 2] ??= new Column(this.name, this.parent, { column: this, count }));
  }

  /** Adds the paths of a structure below this one, and returns those that hold values. */
  declare({ attributes = [], children = [] }: Structure): Column[] {
    return [
      ...attributes.map(({ name }) => this.member(this.attributes, name)),
      ...children.flatMap((child) => {
        const column = this.declared(child.name);
        const inner = column.declare(child);
        return inner.length > 0 ? inner : [column];
      }),
    ];
  }

  /** This and all below it, in the order of the tree. */
  *all(): Generator<Column> {
    yield this;
    for (const attribute of this.attributes.values()) yield* attribute.all();
    for (const child of this.children.values()) yield* child.all();
    yield* this.repetitions;
    for (const twin of this.twins?.values() ?? []) yield* twin.all();
  }

  /** Its step in a header. Of names that differ only in namespace, one in its parent's namespace stays plain. */
  get label(): string {
    const { name, namespace, prefix, first, repeats } = this;
    if (repeats) return `${repeats.column.label}_${repeats.count}`;
    if (!first || namespace === this.parent?.namespace) return name;
    return prefix ? `${prefix}:${name}` : `{${namespace ?? ''}}${name}`;
  }

  steps(): string[] {
    return [...(this.parent?.steps() ?? []), this.label];
  }

  private member(known: Map<string, Column>, name: string): Column {
    let column = known.get(name);
    if (!column) known.set(name, (column = new Column(name, this)));
    return column;
  }

  private inNamespaceOf(node: Named): Column {
    const { namespace } = node;
    if (this.namespace === null) {
      this.namespace = namespace;
      this.prefix = node.prefix;
    }
    if (this.namespace === namespace) return this;
    let twin = (this.twins ??= new Map<string | undefined, Column>()).get(namespace);
    if (!twin) {
      this.twins.set(namespace, (twin = new Column(this.name, this.parent).inNamespaceOf(node)));
      twin.first = this.first = this;
      this.prefixes ??= new Set(this.namespace === this.parent?.namespace ? [] : [this.prefix]);
      if (this.prefixes.has(node.prefix)) twin.prefix = undefined;
      this.prefixes.add(node.prefix);
    }
    return twin;
  }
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
  const lastSteps = groupBy(columns, ({ label }) => label);
  const names = columns.map(({ label }, index) =>
    short && lastSteps.get(label)?.length === 1 ? label : (paths[index] ?? []).slice(shared).join('.'),
  );
  const taken = new Set(names);
  const counts = new Map<string, number>();
  // A name from the input goes before one that a repetition has made up.
  const rank = (at: number): number => Number(columns[at]?.repeats !== undefined);
  for (const [at, name] of [...names.entries()].sort(([a], [b]) => rank(a) - rank(b))) {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    if (count > 1) taken.add((names[at] = `${name}_${count}`));
  }
  return names;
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

/** The error for a value whose column, or a group around it, already stands for the same name in another namespace. */
export function namespaceClash(column: Column | undefined, location: Location): Error | undefined {
  if (!column) return undefined;
  const { first, name } = column;
  if (!first || first === column) return namespaceClash(column.parent, location);
  const [earlier, later] = [first, column].map(({ namespace }) => (namespace ? `"${namespace}"` : 'none'));
  const reason =
    `${quote(name)} comes in two namespaces, ${earlier} and ${later}, and a column would mix their values. ` +
    'Give each its own name in a template.';
  return errors.error('CSV_NAMESPACE_CLASH', reason, location);
}
