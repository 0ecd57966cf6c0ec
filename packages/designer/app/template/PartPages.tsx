// The pages of the properties for what a mapping has beside its first pass.
import type { TemplateLookup } from '@transloom/gxp-loader';
import type { Mapping } from '@transloom/mapping-core';
import { ArrowRight, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileName } from '../editing/file-names.js';
import { type Part, passesOf, withPasses } from '../editing/parts.js';
import { freeName } from '../editing/tree.js';
import { useWorkspace } from '../state/workspace.js';
import { Button } from '../ui/Button.js';
import { type Property, Form, Table } from '../ui/Form.js';
import type { Session } from './session.js';
import { FileField, useFileNames } from './SideForm.js';

interface PartPageProps {
  session: Session;
  /** Goes to the mapping view. */
  onMap: () => void;
}

/** The passes or the fragments, each with a way to its rules. */
export function PartList({ session, onMap, kind }: PartPageProps & Pick<Part, 'kind'>): ReactNode {
  const { mapping } = session.document;
  const { fragments = [] } = mapping;
  const passes = passesOf(mapping);
  const names = (kind === 'pass' ? passes : fragments).map(({ name }) => name);
  const set = (changed: Mapping): void => session.change((before) => ({ ...before, mapping: changed }));
  const edit = (index: number): void => {
    session.showPart({ kind, index });
    onMap();
  };
  const add = (): void => {
    const last = passes.at(-1) ?? mapping.root;
    // A new pass writes the output, so it starts with the root and the first group of the pass that did.
    const rules = last.rules.flatMap((rule) =>
      rule.kind === 'group' ? [{ kind: rule.kind, name: rule.name, rules: [] }] : [],
    );
    if (kind === 'pass')
      set(withPasses(mapping, [...passes, { kind: 'group', name: last.name, rules: rules.slice(0, 1) }]));
    else set({ ...mapping, fragments: [...fragments, { name: freeName('Fragment', names), rules: [] }] });
    edit(names.length);
  };
  const remove = (index: number): void =>
    set(
      kind === 'pass'
        ? withPasses(mapping, passes.toSpliced(index, 1))
        : { ...mapping, fragments: fragments.toSpliced(index, 1) },
    );
  return (
    <div className="table-editor">
      <ul className="part-list">
        {names.map((name, index) => (
          <li key={index}>
            <span>{kind === 'pass' ? `Pass ${index + 1}: ${name}` : name}</span>
            <Button look="icon" label={`Edit ${kind} ${index + 1}`} icon={ArrowRight} run={() => edit(index)} />
            <Button
              look="icon"
              label={`Remove ${kind} ${index + 1}`}
              icon={Trash2}
              disabled={kind === 'pass' && names.length === 1}
              run={() => remove(index)}
            />
          </li>
        ))}
      </ul>
      <div className="buttons">
        <Button label={`Add ${kind}`} icon={Plus} run={add} />
      </div>
    </div>
  );
}

export function Libraries({ session: { path, document, change } }: { session: Session }): ReactNode {
  const templates = useFileNames(path, ['template']).filter((file) => file !== fileName(path));
  return (
    <Table
      noun="library"
      columns={[{ key: 'file', label: 'Template', required: true, suggestions: templates }]}
      rows={document.libraries ?? []}
      blank={{ file: templates[0] ?? '' }}
      onChange={(libraries, cell) => change((before) => ({ ...before, libraries }), cell && `library ${cell}`)}
    />
  );
}

const PARAMETER: Property[] = [
  { key: 'name', label: 'Name', required: true },
  { key: 'value', label: 'Value', required: true },
];

export function SideInputs({ session: { path, document, change } }: { session: Session }): ReactNode {
  const { lookups = [] } = document;
  const [samples, dictionaries] = [useFileNames(path, ['sample']), useFileNames(path, ['dictionary'])];
  const formats = useWorkspace((workspace) => workspace.formats).filter(({ reader }) => reader);
  const set = (changed: TemplateLookup[], topic?: string): void =>
    change((before) => ({ ...before, lookups: changed }), topic && `side input ${topic}`);
  const add = (): void => {
    const file = samples.find(
      (each) => each !== document.sample?.path && !lookups.some((other) => other.file === each),
    );
    const [, stem = 'codes', ending = ''] = /^(\p{L}[\p{L}\p{N}_]*)?.*?(\w*)$/u.exec(fileName(file ?? '')) ?? [];
    const format = formats.find(({ name }) => name === ending.toLowerCase())?.name ?? 'csv';
    set([
      ...lookups,
      {
        name: freeName(
          stem,
          lookups.map(({ name }) => name),
        ),
        format: format.toUpperCase(),
        file,
      },
    ]);
  };
  const properties: Property[] = [
    { key: 'name', label: 'Name', required: true },
    { key: 'file', label: 'File', suggestions: samples },
    {
      key: 'format',
      label: 'Format',
      type: 'choice',
      choices: formats.map(({ name, title }) => [name.toUpperCase(), title]),
    },
    {
      key: 'parameters',
      label: 'Options',
      type: 'table',
      noun: 'option',
      columns: PARAMETER,
      blank: { name: '', value: '' },
    },
  ];
  return (
    <>
      {lookups.map((lookup, index) => (
        <section key={index} className="side-input" aria-label={`Side input ${index + 1}`}>
          <Form
            properties={properties}
            value={lookup}
            onChange={(changed, key) => set(lookups.with(index, changed), `${index} ${key}`)}
          />
          <FileField
            label="Dictionary or schema"
            suggestions={['standard', ...dictionaries]}
            value={lookup.structureFile}
            onChange={(structureFile) => set(lookups.with(index, { ...lookup, structureFile }), `${index} structure`)}
          />
          <Button
            look="quiet"
            label={`Remove ${lookup.name}`}
            icon={Trash2}
            run={() => set(lookups.toSpliced(index, 1))}
          />
        </section>
      ))}
      <div className="buttons">
        <Button label="Add side input" icon={Plus} run={add} />
      </div>
    </>
  );
}
