import type { LucideIcon } from 'lucide-react';
import type { Property } from '../ui/Form.js';

/** An object of the dictionary model. The builder edits it by its type's table, and keeps what that does not name. */
export type Data = Readonly<Record<string, unknown>>;

/** A property that holds other items. */
export interface Slot {
  key: string;
  types: readonly ItemType[];
  /** It holds one item, not a list. */
  single?: boolean;
  /** It stays, as an empty list, when its last item goes. */
  required?: boolean;
  /** Its items are definitions, named by a `key`. */
  keyed?: boolean;
}

/** How one kind of dictionary item is shown and edited. */
export interface ItemType {
  title: string;
  icon: LucideIcon;
  /** The `kind` of the model, where a slot holds several types. */
  kind?: string;
  label: (data: Data) => string;
  /** Its sizes and counts, in short. */
  detail?: (data: Data) => string;
  properties: readonly Property[];
  /** A function, since types hold themselves. */
  slots?: () => readonly Slot[];
  /** A new one, to stand after `previous`. */
  create: (previous: Data | undefined) => Data;
  /** The slot of the definitions in which its `ref` is found. */
  definedIn?: string;
  /** It comes last among what can be added. */
  isRare?: boolean;
}

/** A value of the model as text. */
export const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
export const number = (value: unknown, otherwise = 0): number => (typeof value === 'number' ? value : otherwise);
export const join = (...parts: unknown[]): string => parts.map(text).filter(Boolean).join(' ');

export const choice = (key: string, label: string, unset: string, ...choices: string[]): Property => ({
  key,
  label,
  type: 'choice',
  choices: [['', unset], ...choices],
});

export const DESCRIPTION: Property = { key: 'description', label: 'Description' };
export const DESCRIBED: Property[] = [
  { key: 'name', label: 'Title', wide: true },
  { ...DESCRIPTION, wide: true },
];

export const OCCURRENCE: Property[] = [
  choice('usage', 'Usage', 'Default', 'required', 'optional', 'conditional', 'forbidden'),
  { key: 'min', label: 'Least count', type: 'number' },
  { key: 'max', label: 'Greatest count', type: 'count' },
];

export const CODES: Property = {
  key: 'codes',
  label: 'Codes',
  type: 'table',
  noun: 'code',
  blank: { value: '' },
  columns: [{ key: 'value', label: 'Value', required: true }, DESCRIPTION],
};

/** Such as `required ×200`. */
export function occurrence({ usage, max }: Data): string {
  return join(usage !== 'optional' && usage, max === 'unbounded' ? 'repeats' : number(max) > 1 && `×${text(max)}`);
}
