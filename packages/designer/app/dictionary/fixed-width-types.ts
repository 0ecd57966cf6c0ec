import { BookOpen, PanelTop, Repeat, Rows3, Tag } from 'lucide-react';
import {
  choice,
  type Data,
  DESCRIBED,
  DESCRIPTION,
  type ItemType,
  join,
  number,
  OCCURRENCE,
  occurrence,
  type Slot,
  text,
} from './item-type.js';

const isOneOf =
  (...types: string[]) =>
  ({ type }: Data): boolean =>
    types.includes(text(type));
const isDecimal = isOneOf('number', 'zoned', 'overpunched', 'packed', 'binary');
const hasSignCharacter = isOneOf('number', 'zoned', 'overpunched');

export const column: ItemType = {
  title: 'Column',
  icon: Tag,
  label: ({ name }) => text(name),
  detail: ({ start, length, type }) => join(type, `${text(start)}–${number(start) + number(length) - 1}`),
  properties: [
    { key: 'name', label: 'Name', required: true },
    DESCRIPTION,
    { key: 'start', label: 'Start', type: 'number', required: true },
    { key: 'length', label: 'Length', type: 'number', required: true },
    choice('type', 'Type', 'Default (text)', 'text', 'number', 'zoned', 'overpunched', 'packed', 'binary', 'float'),
    { key: 'decimals', label: 'Implied decimals', type: 'number', applies: isDecimal },
    choice('align', 'Alignment', 'Default', 'left', 'right'),
    { key: 'padding', label: 'Padding' },
    { key: 'default', label: 'Default value' },
    { key: 'digits', label: 'Most digits', type: 'number', applies: isOneOf('packed', 'binary') },
    {
      ...choice('signPosition', 'Sign position', 'Default', 'leading', 'trailing'),
      applies: hasSignCharacter,
      hint: 'By default, before a plain number and after any other.',
    },
    { ...choice('byteOrder', 'Byte order', 'Default (big)', 'big', 'little'), applies: isOneOf('binary', 'float') },
    { key: 'signed', label: 'Signed', type: 'flag', holdsByDefault: true, applies: isDecimal },
    { key: 'signSeparate', label: 'Separate sign', type: 'flag', applies: hasSignCharacter },
    { key: 'required', label: 'Required', type: 'flag' },
  ],
  create: (previous) => ({ name: 'Column', start: number(previous?.start, 1) + number(previous?.length), length: 10 }),
};

const columns = (): Slot[] => [{ key: 'columns', types: [column], required: true }];

const record: ItemType = {
  title: 'Record',
  icon: Rows3,
  kind: 'record',
  label: ({ type }) => `Record_${text(type)}`,
  detail: occurrence,
  properties: [
    { key: 'type', label: 'Record type', required: true },
    { key: 'length', label: 'Record length', type: 'number' },
    { key: 'typeStart', label: 'Type start', type: 'number', placeholder: 'Any record' },
    { key: 'typeLength', label: 'Type length', type: 'number' },
    ...DESCRIBED,
    ...OCCURRENCE,
  ],
  slots: columns,
  create: (previous) => ({
    kind: 'record',
    type: 'NEW',
    typeStart: previous?.typeStart,
    typeLength: previous?.typeLength,
    columns: [],
  }),
};

const loop: ItemType = {
  title: 'Loop',
  icon: Repeat,
  kind: 'loop',
  label: ({ id }) => `Loop_${text(id)}`,
  detail: occurrence,
  properties: [{ key: 'id', label: 'ID', required: true }, ...DESCRIBED, ...OCCURRENCE],
  slots: () => [{ key: 'children', types: [record, loop], required: true }],
  create: () => ({ kind: 'loop', id: 'NEW', max: 'unbounded', children: [] }),
};

const header: ItemType = {
  title: 'Header',
  icon: PanelTop,
  label: () => 'RecordHeader',
  properties: [{ key: 'recordCount', label: 'Number of records', type: 'number', placeholder: '1' }, ...DESCRIBED],
  slots: columns,
  create: () => ({ columns: [] }),
};

export const fixedWidthDictionary: ItemType = {
  title: 'Fixed-width dictionary',
  icon: BookOpen,
  label: ({ root }) => text(root),
  properties: [
    ...DESCRIBED,
    { key: 'root', label: 'Root', type: 'choice', choices: ['FIXED_WIDTH', 'CDF'] },
    { key: 'recordLength', label: 'Record length', type: 'number', hint: 'For records without line ends.' },
    choice('widths', 'Widths count', 'Default', 'characters', 'bytes'),
    { key: 'encoding', label: 'Encoding' },
  ],
  slots: () => [{ key: 'header', types: [header], single: true }, ...(loop.slots?.() ?? [])],
  create: () => ({ format: 'fixedwidth', root: 'FIXED_WIDTH', children: [] }),
};
