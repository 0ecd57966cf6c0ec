import { BookOpen, FileText, Rows3, Tag } from 'lucide-react';
import {
  CODES,
  DESCRIBED,
  DESCRIPTION,
  type ItemType,
  join,
  number,
  OCCURRENCE,
  occurrence,
  text,
} from './item-type.js';

const field: ItemType = {
  title: 'Field',
  icon: Tag,
  label: ({ name }) => text(name),
  detail: ({ offset, length }) => `${text(offset)}+${text(length)}`,
  properties: [
    { key: 'name', label: 'Name', required: true },
    DESCRIPTION,
    { key: 'offset', label: 'Offset', type: 'number', required: true },
    { key: 'length', label: 'Length', type: 'number', required: true },
    CODES,
  ],
  create: (previous) => ({ name: 'FIELD', offset: number(previous?.offset) + number(previous?.length), length: 10 }),
};

const segment: ItemType = {
  title: 'Segment',
  icon: Rows3,
  label: ({ type }) => text(type),
  detail: occurrence,
  properties: [
    { key: 'type', label: 'Segment type', required: true },
    { key: 'definition', label: 'Name in flat files' },
    ...DESCRIBED,
    ...OCCURRENCE,
    { key: 'level', label: 'Level', type: 'number' },
    { key: 'qualified', label: 'Qualified', type: 'flag' },
  ],
  slots: () => [
    { key: 'fields', types: [field], required: true },
    { key: 'children', types: [segment] },
  ],
  create: () => ({ type: 'Z1NEW', fields: [] }),
};

const basicType: ItemType = {
  title: 'Basic type',
  icon: FileText,
  label: (data) => join(data.basicType, data.extension),
  properties: [
    { key: 'basicType', label: 'Basic type', required: true },
    { key: 'extension', label: 'Extension' },
    ...DESCRIBED,
  ],
  slots: () => [{ key: 'segments', types: [segment], required: true }],
  create: () => ({ basicType: 'ZNEW01', segments: [] }),
};

export const idocDictionary: ItemType = {
  title: 'IDoc dictionary',
  icon: BookOpen,
  label: () => 'IDoc',
  properties: DESCRIBED,
  slots: () => [{ key: 'types', types: [basicType], required: true }],
  create: () => ({ format: 'idoc', types: [] }),
};
