import type { ReplaceTable } from '@transloom/mapping-core';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { freeName } from '../editing/tree.js';
import { Button } from '../ui/Button.js';
import { SelectField, TextField } from '../ui/fields.js';
import { Form, type Property } from '../ui/Form.js';

const PAIRS: Property = {
  key: 'entries',
  label: 'Pairs',
  type: 'table',
  noun: 'pair',
  required: true,
  blank: { match: '', replace: '' },
  columns: [
    { key: 'match', label: 'Match', required: true },
    { key: 'replace', label: 'Replacement', required: true },
  ],
};

const DATABASE: Property[] = [
  { key: 'table', label: 'Database table' },
  { key: 'matchColumn', label: 'Match column' },
  { key: 'replaceColumn', label: 'Replacement column' },
  { key: 'query', label: 'Or a query', hint: 'Its first two columns are the pairs.', wide: true },
];

interface ReplaceTablesProps {
  tables: ReplaceTable[];
  dataSources: string[];
  onChange: (tables: ReplaceTable[], topic?: string) => void;
}

export function ReplaceTables({ tables, dataSources, onChange }: ReplaceTablesProps): ReactNode {
  const renderTable = (table: ReplaceTable, index: number): ReactNode => {
    const patch = (changes: Partial<ReplaceTable>, topic?: string): void =>
      onChange(tables.with(index, { ...table, ...changes }), topic && `${index} ${topic}`);
    return (
      <section key={index} className="card" aria-label={`Replace table ${index + 1}`}>
        <Button
          look="icon"
          label={`Remove replace table ${index + 1}`}
          icon={Trash2}
          run={() => onChange(tables.toSpliced(index, 1))}
        />
        <div className="form">
          <TextField label="Name" value={table.name} onChange={(name) => patch({ name }, 'name')} />
          <SelectField
            label="More pairs from"
            value={table.database?.dataSource ?? ''}
            choices={[['', 'No database'], ...dataSources]}
            onChange={(dataSource) => patch({ database: dataSource ? { ...table.database, dataSource } : undefined })}
          />
          <SelectField
            label="Without a match"
            value={table.defaultValue === undefined ? 'Keep the value' : 'Use a default'}
            choices={['Keep the value', 'Use a default']}
            onChange={(choice) => patch({ defaultValue: choice === 'Use a default' ? '' : undefined })}
          />
          {table.defaultValue !== undefined && (
            <TextField
              label="Default"
              value={table.defaultValue}
              onChange={(defaultValue) => patch({ defaultValue }, 'default')}
            />
          )}
        </div>
        {table.database && (
          <Form properties={DATABASE} value={table.database} onChange={(database, key) => patch({ database }, key)} />
        )}
        <Form properties={[PAIRS]} value={table} onChange={patch} />
      </section>
    );
  };
  const name = freeName(
    'table',
    tables.map((table) => table.name),
  );
  return (
    <>
      {tables.map(renderTable)}
      <div className="buttons">
        <Button label="Add replace table" icon={Plus} run={() => onChange([...tables, { name, entries: [] }])} />
      </div>
    </>
  );
}
