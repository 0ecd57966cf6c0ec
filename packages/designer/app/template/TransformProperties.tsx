import type { Mapping } from '@transloom/mapping-core';
import {
  BookCopy,
  Braces,
  Database,
  FileInput,
  FileOutput,
  FileSearch,
  Info,
  Layers,
  Puzzle,
  Replace,
  SquareFunction,
  Variable,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ProblemList } from '../results/ProblemList.js';
import { Form, type Property, Table } from '../ui/Form.js';
import { Tabs } from '../ui/Tabs.js';
import { NamespaceTable } from './NamespaceTable.js';
import { Libraries, PartList, SideInputs } from './PartPages.js';
import { ReplaceTables } from './ReplaceTables.js';
import type { Session } from './session.js';
import { SideForm, useFileNames } from './SideForm.js';

const PAGES = [
  { name: 'Input', icon: FileInput, about: 'How documents are read.' },
  { name: 'Output', icon: FileOutput, about: 'How the result is written.' },
  {
    name: 'Side inputs',
    icon: FileSearch,
    about: 'Further files to look values up in. Each gets a tree beside the input, to drag from.',
  },
  {
    name: 'Passes',
    icon: Layers,
    about:
      'Each pass maps what the one before it made, as when sorted rows are to be numbered. The last writes the output.',
  },
  {
    name: 'Fragments',
    icon: Puzzle,
    about: 'Rules that several groups share. A group names its fragment under “More” in its rule.',
  },
  {
    name: 'Libraries',
    icon: BookCopy,
    about: 'Other templates, whose fragments, variables, tables, side inputs and functions this one can use.',
  },
  {
    name: 'Variables',
    icon: Variable,
    about: 'Named values for @VARIABLE and @GETCONSTANT. A run may give them other starting values.',
  },
  { name: 'Replace tables', icon: Replace, about: 'Pairs for @REPLACE and @SIMPLE_REPLACE.' },
  {
    name: 'Data sources',
    icon: Database,
    about:
      'Databases for lookups. An address, user or password may be a function call, which keeps it out of the file.',
  },
  {
    name: 'Custom functions',
    icon: SquareFunction,
    about: 'JavaScript modules that export functions: a file beside the template, or an installed package.',
  },
  {
    name: 'Namespaces',
    icon: Braces,
    about: 'Prefixes for paths and output nodes. An empty prefix is the default namespace.',
  },
  { name: 'General', icon: Info, about: 'What the template is for, and how its expressions are read.' },
] as const;

const VARIABLE: Property[] = [
  { key: 'name', label: 'Name', required: true },
  { key: 'value', label: 'Value', required: true },
  { key: 'type', label: 'Kind', type: 'choice', choices: [['', 'Default (Dynamic)'], 'Dynamic', 'Constant'] },
  { key: 'dataType', label: 'Type', type: 'choice', choices: [['', 'Default (String)'], 'String', 'Number'] },
  { key: 'description', label: 'Description' },
];

const DATA_SOURCE: Property[] = [
  { key: 'name', label: 'Name', required: true },
  { key: 'url', label: 'URL', required: true, wide: true, placeholder: 'sqlite:catalog.db' },
  { key: 'user', label: 'User' },
  { key: 'password', label: 'Password', type: 'secret' },
  { key: 'timeout', label: 'Timeout (s)', type: 'number' },
];

const METADATA: Property[] = [
  { key: 'name', label: 'Name' },
  { key: 'description', label: 'Description', wide: true },
];

const SWITCHES: Property[] = [
  {
    key: 'escapeCharSupport',
    label: 'Escapes in quoted text',
    type: 'flag',
    hint: 'Reads \\n, \\t and \\uXXXX as characters.',
  },
  {
    key: 'padByCount',
    label: 'Pad by count',
    type: 'flag',
    hint: '@LPAD and @RPAD add that many characters, instead of padding to that length.',
  },
];

interface PropertiesProps {
  session: Session;
  /** Goes to the mapping view. */
  onMap: () => void;
}

function Page({ session, onMap, name }: PropertiesProps & { name: (typeof PAGES)[number]['name'] }): ReactNode {
  const { document, change } = session;
  const { variables = [], replaceTables = [], dataSources = [], namespaces = [] } = document.mapping;
  const modules = useFileNames(session.path, ['module']).map((file) => (file.startsWith('.') ? file : `./${file}`));
  const patch = (changes: Partial<Mapping>, topic?: string): void =>
    change((before) => ({ ...before, mapping: { ...before.mapping, ...changes } }), topic && `${name} ${topic}`);
  switch (name) {
    case 'Input':
      return <SideForm session={session} which="input" />;
    case 'Output':
      return <SideForm session={session} which="output" />;
    case 'Side inputs':
      return <SideInputs session={session} />;
    case 'Passes':
    case 'Fragments':
      return <PartList session={session} onMap={onMap} kind={name === 'Passes' ? 'pass' : 'fragment'} />;
    case 'Libraries':
      return <Libraries session={session} />;
    case 'Variables':
      return (
        <Table
          noun="variable"
          columns={VARIABLE}
          rows={variables}
          blank={{ name: '', value: '' }}
          onChange={(rows, cell) => patch({ variables: rows }, cell)}
        />
      );
    case 'Replace tables':
      return (
        <ReplaceTables
          tables={replaceTables}
          dataSources={dataSources.map((source) => source.name)}
          onChange={(tables, topic) => patch({ replaceTables: tables }, topic)}
        />
      );
    case 'Data sources':
      return (
        <Table
          noun="data source"
          columns={DATA_SOURCE}
          rows={dataSources}
          blank={{ name: '', url: '' }}
          onChange={(rows, cell) => patch({ dataSources: rows }, cell)}
        />
      );
    case 'Namespaces':
      return <NamespaceTable rows={namespaces} onChange={(rows, cell) => patch({ namespaces: rows }, cell)} />;
    case 'Custom functions':
      return (
        <Table
          noun="module"
          columns={[{ key: 'module', label: 'File or package', required: true, suggestions: modules }]}
          rows={document.functionModules ?? []}
          blank={{ module: '' }}
          onChange={(functionModules, cell) =>
            change((before) => ({ ...before, functionModules }), cell && `module ${cell}`)
          }
        />
      );
    case 'General':
      return (
        <>
          <Form
            properties={METADATA}
            value={document.metadata ?? {}}
            onChange={(metadata, key) => change((before) => ({ ...before, metadata }), `metadata ${key}`)}
          />
          <h3>Expressions</h3>
          <Form
            properties={SWITCHES}
            value={document.mapping}
            onChange={(mapping) => change((before) => ({ ...before, mapping }))}
          />
        </>
      );
  }
}

export function TransformProperties({ session, onMap }: PropertiesProps): ReactNode {
  const [name, setName] = useState<(typeof PAGES)[number]['name']>('Input');
  const problems = session.problems.filter(({ ruleIndexes, severity }) => !ruleIndexes && severity === 'error');
  return (
    <div className="across">
      <Tabs vertical label="Transform properties" tabs={PAGES} current={name} onChange={setName} />
      <div className="page" role="tabpanel" aria-label={name}>
        <h2>{name}</h2>
        <p className="about">{PAGES.find((page) => page.name === name)?.about}</p>
        <Page key={name} session={session} onMap={onMap} name={name} />
        {problems.length > 0 && <ProblemList problems={problems.slice(0, 5)} />}
      </div>
    </div>
  );
}
