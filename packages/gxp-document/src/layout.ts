/** The version of the file format that this release reads and writes. A file that names none has version 1. */
export const FORMAT_VERSION = 1;

/** What one kind of element may hold. */
export interface Layout {
  /** Each attribute, with its allowed values unless it takes any text. */
  attributes?: Readonly<Record<string, readonly string[] | 'text'>>;
  required?: readonly string[];
  /** Attributes that only iWay's editor reads. They are kept for saving. */
  inert?: readonly string[];
  children?: Readonly<Record<string, Layout>>;
  repeats?: boolean;
  /** The attribute that takes several of its values, with commas. */
  list?: string;
  /** The attribute that tells it from its siblings. */
  key?: string;
  text?: boolean;
}

const BOOLEAN = ['true', 'false'];
const TEXT: Layout = { text: true };

export const GROUP_ATTRIBUTES = {
  loop: ['Auto', 'True', 'False', 'Agg'],
  context: 'text',
  visible: BOOLEAN,
  key: 'text',
  groupBy: 'text',
  sortType: ['None', 'Asc', 'Des'],
  unique: 'text',
  sort: 'text',
  use: 'text',
  file: 'text',
  namespaceScope: ['Node', 'Subtree'],
} as const;

export const LEAF_ATTRIBUTES = {
  type: ['Element', 'Attribute', 'Content', 'CDATA', 'Comment', 'Variable'],
  action: ['ADD', 'SET'],
  dataType: ['String', 'StringOrNull', 'Number', 'Boolean'],
} as const;

/** The element of each part of a document's metadata. */
export const METADATA = {
  name: 'Name',
  description: 'Description',
  modifiedDate: 'ModifiedDate',
  targetServerVersion: 'TargetServerVersion',
} as const;

/** The `ConstantMapping` parameter of each switch of a mapping. */
export const SWITCHES = { escapeCharSupport: 'EscapeCharSupport', padByCount: 'PadByCount' } as const;

function listed(key: string, ...others: string[]): Layout {
  const attributes = Object.fromEntries([key, ...others].map((name) => [name, 'text' as const]));
  return { repeats: true, key, attributes, required: [key] };
}

function having(layout: Layout, attributes: Layout['attributes']): Layout {
  return { ...layout, attributes: { ...layout.attributes, ...attributes } };
}

const Namespace: Layout = { ...listed('prefix', 'uri'), required: ['uri'], inert: ['id'] };
const Parameter = listed('name', 'value');
const side: Layout = { attributes: { format: 'text' }, required: ['format'], children: { Parameter } };
const file: Layout = {
  text: true,
  attributes: { type: 'text', encoding: 'text', schemaRoot: 'text' },
  inert: ['display', 'guid'],
};

const MapRule: Layout = {
  repeats: true,
  list: 'sortType',
  attributes: {
    output: 'text',
    input: 'text',
    ...GROUP_ATTRIBUTES,
    ...LEAF_ATTRIBUTES,
    repeat: BOOLEAN,
    filter: 'text',
    filterAction: ['Show', 'Hide'],
    namespace: 'text',
    optional: BOOLEAN,
  },
  children: { Namespace },
};

const ReplaceFunction: Layout = {
  ...having(listed('name', 'defaultValue', 'dataSource', 'table', 'matchColumn', 'replaceColumn', 'query'), {
    busedefaultMatchValueID: BOOLEAN,
  }),
  children: { Value: { ...listed('match', 'replace'), required: [] } },
};

const Variable = having(listed('name', 'value', 'description'), {
  type: ['Dynamic', 'Constant'],
  dataType: ['String', 'Number'],
});

const DataSource: Layout = { ...listed('name', 'url', 'user', 'password', 'timeout'), required: ['name', 'url'] };

const Lookup: Layout = {
  ...listed('name', 'format', 'file'),
  required: ['name', 'format'],
  children: { Parameter, StructureFile: file },
};

const Library: Layout = {
  ...listed('file'),
  required: [],
  children: { Fragment: { ...listed('name'), children: { MapRule } } },
};

const TransformTemplate: Layout = {
  children: {
    TemplateMetadata: { children: Object.fromEntries(Object.values(METADATA).map((name) => [name, TEXT])) },
    CustomerExtensions: {
      children: {
        ProcessingInstruction: {},
        NamespaceDeclaration: { children: { Namespace } },
        ReplaceFunctions: { children: { ReplaceFunction } },
        Functions: { children: { Function: listed('module') } },
        Variables: { children: { Variable } },
        DataSources: { children: { DataSource } },
        Lookups: { children: { Lookup } },
        Library,
        Mappings: { children: { ConstantMapping: { children: { Parameter: having(Parameter, { value: BOOLEAN }) } } } },
      },
    },
    Mapping: {
      children: {
        Input: side,
        Output: side,
        MapStructure: { children: { Table: { children: { Rules: { repeats: true, children: { MapRule } } } } } },
      },
    },
  },
};

/** The whole file. Children are listed in the order in which they are saved. */
export const PROJECT: Layout = {
  attributes: { formatVersion: 'text' },
  children: {
    Template: { children: { TransformTemplate } },
    Inputs: { children: { TransformationFile: file, StructureFile: file, HeaderFile: file } },
    Output: { children: { StructureFile: file, HeaderFile: file } },
  },
};

/** A table's own entry, so that `constructor` is a name like any other. */
export function entryOf<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
