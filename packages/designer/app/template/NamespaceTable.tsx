import type { GroupRule } from '@transloom/mapping-core';
import type { ReactNode } from 'react';
import { type Property, Table } from '../ui/Form.js';

type Namespaces = NonNullable<GroupRule['namespaces']>;

const COLUMNS: Property[] = [
  { key: 'prefix', label: 'Prefix', required: true },
  { key: 'uri', label: 'URI', required: true, wide: true },
];

interface NamespaceTableProps {
  rows: Namespaces | undefined;
  onChange: (rows: Namespaces, cell?: string) => void;
}

/** The prefixes that a template or a group declares. */
export function NamespaceTable({ rows = [], onChange }: NamespaceTableProps): ReactNode {
  return <Table noun="namespace" columns={COLUMNS} rows={rows} blank={{ prefix: '', uri: '' }} onChange={onChange} />;
}
