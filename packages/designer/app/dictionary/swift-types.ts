import { BookOpen, FileText, Repeat, Tag } from 'lucide-react';
import {
  CODES,
  DESCRIBED,
  DESCRIPTION,
  type ItemType,
  join,
  OCCURRENCE,
  occurrence,
  type Slot,
  text,
} from './item-type.js';

const field: ItemType = {
  title: 'Field',
  icon: Tag,
  kind: 'field',
  label: ({ id }) => `F${text(id)}`,
  detail: occurrence,
  properties: [
    { key: 'id', label: 'Tag digits', required: true },
    { key: 'qualifiers', label: 'Qualifiers', type: 'list' },
    ...DESCRIBED,
    ...OCCURRENCE,
    {
      key: 'options',
      label: 'Options',
      type: 'table',
      noun: 'option',
      blank: { letter: '' },
      columns: [{ key: 'letter', label: 'Letter', required: true }, { key: 'format', label: 'Format' }, DESCRIPTION],
    },
    CODES,
  ],
  create: () => ({ kind: 'field', id: '20' }),
};

const nodes = (): Slot[] => [{ key: 'children', types: [field, sequence], required: true }];

const sequence: ItemType = {
  title: 'Sequence',
  icon: Repeat,
  kind: 'sequence',
  label: ({ id }) => join('Sequence', id),
  detail: occurrence,
  properties: [
    { key: 'id', label: 'Label', required: true },
    { key: 'block', label: 'Name in 16R' },
    { key: 'node', label: 'Node name' },
    ...DESCRIBED,
    ...OCCURRENCE,
  ],
  slots: nodes,
  create: () => ({ kind: 'sequence', id: 'A', children: [] }),
};

const message: ItemType = {
  title: 'Message',
  icon: FileText,
  label: ({ id, variant }) => join(`MT${text(id)}`, variant),
  properties: [{ key: 'id', label: 'Type', required: true }, { key: 'variant', label: 'Variant' }, ...DESCRIBED],
  slots: nodes,
  create: () => ({ id: '199', children: [] }),
};

export const swiftDictionary: ItemType = {
  title: 'SWIFT dictionary',
  icon: BookOpen,
  label: () => 'SWIFT',
  properties: DESCRIBED,
  slots: () => [{ key: 'messages', types: [message], required: true }],
  create: () => ({ format: 'swift', messages: [] }),
};
