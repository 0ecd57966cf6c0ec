import type { Location, Namespace } from '@transloom/stream-core';

/** Where a part of a mapping stands in its template, for messages. */
export interface Source extends Pick<Location, 'file' | 'line' | 'column'> {
  /** Where the text of each of its properties starts, by property name (`value`, `context`, `filter`, ...). */
  properties?: Record<string, Pick<Location, 'line' | 'column'>>;
}

/** What groups and leaves share. */
export interface RuleBase {
  /** The name of the output node. */
  name: string;
  /** A condition. */
  filter?: string;
  /** `Show` (the default) writes the node when the filter holds, `Hide` when it does not. */
  filterAction?: 'Show' | 'Hide';
  /** A declared prefix. */
  namespace?: string;
  /** With `true`, the node is left out while it is unmapped: a leaf with no expression, or a group of only such. */
  optional?: boolean;
  source?: Source;
}

/** An output node with rules of its own, written once for each of its instances. */
export interface GroupRule extends RuleBase {
  kind: 'group';
  rules: Rule[];
  /** The default is `Auto`. */
  loop?: 'Auto' | 'True' | 'False' | 'Agg';
  /** A path: there is one instance for each node that it matches. */
  context?: string;
  /** With `false`, the children are written without a node around them. */
  visible?: boolean;
  /** Names of child rules. An `Agg` group merges the instances in which they are equal. */
  groupBy?: string[];
  /** An expression. An `Agg` group merges the instances in which it is equal, and does not write it. */
  key?: string;
  /** With `false`, an `Agg` group without keys is known to be single, so JSON writes it as an object. */
  repeat?: boolean;
  /** Names of child rules. Only the first instance with each combination is kept. */
  unique?: string[];
  /** Names of child rules to order the instances by. */
  sort?: string[];
  /** The default is `Asc`. `None` turns `sort` off, and `Asc,Des` gives each key its own direction. */
  sortType?: 'None' | 'Asc' | 'Des' | `${'Asc' | 'Des'},${string}`;
  /** The name of a fragment, whose rules come after the group's own. */
  use?: string;
  /** An expression: the name of the file that each instance goes to. It loops and merges as an attribute does. */
  file?: string;
  /** Namespaces declared on this node, for it and all below it. */
  namespaces?: Namespace[];
  /** With `Subtree`, elements below that have no `namespace` of their own take this group's. The default is `Node`. */
  namespaceScope?: 'Node' | 'Subtree';
}

/** One output value. */
export interface LeafRule extends RuleBase {
  kind: 'leaf';
  /** An expression. An empty one writes empty text. */
  value: string;
  /** The default is `Element`. A `Variable` rule writes nothing, and changes the variable that it is named after. */
  type?: 'Element' | 'Attribute' | 'Content' | 'CDATA' | 'Comment' | 'Variable';
  /** For a `Variable` rule. The default is `ADD`. */
  action?: 'ADD' | 'SET';
  /** The value's type in JSON. The default is `String`, and with any other an empty value is null. */
  dataType?: 'String' | 'StringOrNull' | 'Number' | 'Boolean';
  /** With `true`, it is written for each match. With `false`, only for the first, even in XML. */
  repeat?: boolean;
}

/** A group or a leaf. */
export type Rule = GroupRule | LeafRule;

/** A named value. Each run starts from `value`, unless its options give another. */
export interface Variable {
  name: string;
  value: string;
  /** The default is `Dynamic`. */
  type?: 'Dynamic' | 'Constant';
  /** `ADD` adds to a `Number` and appends to a `String`, the default. */
  dataType?: 'String' | 'Number';
  description?: string;
  source?: Source;
}

/** One pair of a replace table. */
export interface ReplaceEntry {
  match: string;
  replace: string;
  /** It serves `@SIMPLE_REPLACE` only, and gives way to any other pair with its match. */
  wholeOnly?: boolean;
}

/** Pairs for `@REPLACE` and `@SIMPLE_REPLACE`. */
export interface ReplaceTable {
  name: string;
  entries: ReplaceEntry[];
  /** What a value that matches nothing becomes. Without it, the value stays as it is. */
  defaultValue?: string;
  /** Where more pairs come from: two columns of a table, or the first two of a query. */
  database?: { dataSource: string; table?: string; matchColumn?: string; replaceColumn?: string; query?: string };
  source?: Source;
}

/** A database connection. `url`, `user` and `password` are expressions when they start with a function call. */
export interface DataSource {
  name: string;
  url: string;
  user?: string;
  password?: string;
  /** In seconds. */
  timeout?: number;
  source?: Source;
}

/** Rules that groups share through `use`. They are read from the context of the group that uses them. */
export interface Fragment {
  name: string;
  rules: Rule[];
  source?: Source;
}

/** A side input, which paths read as `$name/...`. A run gets its content from the option `lookups`. */
export interface Lookup {
  name: string;
  source?: Source;
}

/** How one tree becomes another. It is plain data, so it can be saved as a template or sent as JSON. */
export interface Mapping {
  root: GroupRule;
  /** The roots of further passes. Each maps the tree that the one before it made. */
  passes?: GroupRule[];
  fragments?: Fragment[];
  lookups?: Lookup[];
  variables?: Variable[];
  /** Prefixes for paths and rules. The prefix `''` is the default namespace. */
  namespaces?: Namespace[];
  replaceTables?: ReplaceTable[];
  dataSources?: DataSource[];
  /** `@LPAD` and `@RPAD` add as many characters as their count says, instead of padding to that length. */
  padByCount?: boolean;
  /** In quoted text, `\n`, `\r`, `\t`, `\\`, `\'` and `\uXXXX` are escapes. */
  escapeCharSupport?: boolean;
}
