import { BookOpen, FileText, Library, List, Mail, Repeat, Rows3, Tag } from 'lucide-react';
import type { Property } from '../ui/Form.js';
import {
  choice,
  CODES,
  DESCRIBED,
  type ItemType,
  join,
  number,
  OCCURRENCE,
  occurrence,
  type Slot,
  text,
} from './item-type.js';

const STANDARD: Property = {
  key: 'standard',
  label: 'Standard',
  type: 'choice',
  choices: [
    ['x12', 'X12'],
    ['edifact', 'EDIFACT'],
    ['hl7', 'HL7'],
  ],
};
const VERSION: Property = { key: 'version', label: 'Version', placeholder: 'Any' };
const REF: Property = { key: 'ref', label: 'Definition', placeholder: 'None' };
const SEQUENCE: Property = {
  key: 'sequence',
  label: 'Sequence',
  type: 'number',
  hint: 'Neighbours with one number may come in any order.',
};

const RULES: Property = {
  key: 'rules',
  label: 'Syntax rules',
  type: 'table',
  noun: 'rule',
  blank: { kind: 'paired', positions: [] },
  columns: [
    {
      key: 'kind',
      label: 'Kind',
      type: 'choice',
      choices: ['paired', 'required', 'exclusion', 'conditional', 'listConditional', 'single', 'firstOnly'],
    },
    { key: 'positions', label: 'Positions', type: 'numbers', required: true },
  ],
};

const QUALIFIERS: Property = {
  key: 'qualifiers',
  label: 'Qualifiers',
  type: 'table',
  noun: 'qualifier',
  blank: { element: 1, values: [] },
  columns: [
    { key: 'element', label: 'Element', type: 'number', required: true },
    { key: 'component', label: 'Component', type: 'number' },
    { key: 'values', label: 'Values', type: 'list', required: true },
  ],
};

const element: ItemType = {
  title: 'Element',
  icon: Tag,
  label: ({ position, id }) => join(text(position).padStart(2, '0'), id),
  detail: (data) =>
    join(
      data.type,
      data.maxLength !== undefined && `${number(data.minLength, 1)}/${text(data.maxLength)}`,
      occurrence(data),
    ),
  properties: [
    { key: 'position', label: 'Position', type: 'number', required: true },
    { key: 'id', label: 'Reference' },
    ...DESCRIBED,
    choice('type', 'Type', 'Default', 'AN', 'A', 'ID', 'N', 'R', 'DT', 'TM', 'DTM', 'B'),
    { key: 'decimals', label: 'Implied decimals', type: 'number' },
    { key: 'minLength', label: 'Least length', type: 'number' },
    { key: 'maxLength', label: 'Greatest length', type: 'number' },
    ...OCCURRENCE,
    { key: 'pattern', label: 'Pattern' },
    { key: 'codeList', label: 'Code list' },
    REF,
    { key: 'open', label: 'Allows other components', type: 'flag' },
    CODES,
    RULES,
  ],
  slots: () => [{ key: 'components', types: [component] }],
  create: (previous) => ({ position: number(previous?.position) + 1, type: 'AN' }),
  definedIn: 'elements',
};

const subcomponent: ItemType = { ...element, title: 'Subcomponent', isRare: true, slots: undefined };
const component: ItemType = {
  ...element,
  title: 'Component',
  isRare: true,
  slots: () => [{ key: 'components', types: [subcomponent] }],
};

const segment: ItemType = {
  title: 'Segment',
  icon: Rows3,
  kind: 'segment',
  label: ({ id }) => text(id),
  detail: occurrence,
  properties: [
    { key: 'id', label: 'Tag', required: true },
    REF,
    ...DESCRIBED,
    ...OCCURRENCE,
    SEQUENCE,
    { key: 'open', label: 'Allows other elements', type: 'flag' },
    QUALIFIERS,
    RULES,
  ],
  slots: () => [{ key: 'elements', types: [element] }],
  create: () => ({ kind: 'segment', id: 'NEW' }),
  definedIn: 'segments',
};

const nodes = (): Slot[] => [{ key: 'children', types: [segment, loop], required: true }];

const loop: ItemType = {
  title: 'Loop',
  icon: Repeat,
  kind: 'loop',
  label: ({ id }) => `Loop_${text(id)}`,
  detail: occurrence,
  properties: [
    { key: 'id', label: 'ID', required: true },
    REF,
    ...DESCRIBED,
    ...OCCURRENCE,
    SEQUENCE,
    { key: 'hierarchical', label: 'Nests by HL', type: 'flag' },
    { key: 'recursive', label: 'May hold itself', type: 'flag' },
    { key: 'bounded', label: 'Between LS and LE', type: 'flag' },
  ],
  slots: nodes,
  create: () => ({ kind: 'loop', id: 'NEW', max: 'unbounded', children: [] }),
  definedIn: 'loops',
};

const transactionSet: ItemType = {
  title: 'Message',
  icon: FileText,
  label: ({ id }) => text(id),
  detail: ({ standard, version }) => join(text(standard).toUpperCase(), version),
  properties: [
    { key: 'id', label: 'Type', required: true },
    STANDARD,
    VERSION,
    { key: 'aliases', label: 'Other types', type: 'list' },
    ...DESCRIBED,
  ],
  slots: nodes,
  create: (previous) => ({ standard: previous?.standard ?? 'x12', id: 'NEW', children: [] }),
};

const header: ItemType = {
  title: 'Envelope',
  icon: Mail,
  label: () => 'Envelope',
  detail: transactionSet.detail,
  properties: [STANDARD, VERSION, ...DESCRIBED],
  slots: () => [{ key: 'segments', types: [segment], required: true }],
  create: () => ({ standard: 'x12', segments: [] }),
};

const codeList: ItemType = {
  title: 'Code list',
  icon: List,
  label: () => 'Codes',
  properties: [...DESCRIBED, { ...CODES, required: true }],
  create: () => ({ codes: [] }),
};

const sharedElement: ItemType = {
  ...element,
  label: ({ id }) => text(id),
  properties: element.properties.filter(({ key }) => key !== 'position'),
  create: () => ({ type: 'AN' }),
};

const definitions: ItemType = {
  title: 'Definitions',
  icon: Library,
  label: () => 'Definitions',
  properties: [],
  slots: () => [
    { key: 'loops', types: [loop], keyed: true },
    { key: 'segments', types: [segment], keyed: true },
    { key: 'elements', types: [sharedElement], keyed: true },
    { key: 'codeLists', types: [codeList], keyed: true },
  ],
  create: () => ({}),
};

export const ediDictionary: ItemType = {
  title: 'EDI dictionary',
  icon: BookOpen,
  label: () => 'EDI',
  properties: DESCRIBED,
  slots: () => [
    { key: 'headers', types: [header] },
    { key: 'transactionSets', types: [transactionSet], required: true },
    { key: 'definitions', types: [definitions], single: true },
  ],
  create: () => ({ format: 'edi', transactionSets: [] }),
};
