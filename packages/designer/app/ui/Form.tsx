import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button } from './Button.js';
import { CheckField, type Choice, type FieldProps, SelectField, TextField } from './fields.js';

/** One property of a plain object. An empty box leaves the property out, unless it is `required`. */
export type Property = {
  key: string;
  label: string;
  hint?: string;
  placeholder?: string;
  required?: boolean;
  /** It takes a whole row of a form, or much of a table's width. */
  wide?: boolean;
  /** Whether it has any bearing on the object. One that has none is shown only while it is set. */
  applies?: (value: Readonly<Record<string, unknown>>) => boolean;
} & (
  | { type?: 'text' | 'secret'; suggestions?: readonly string[] }
  | { type: 'number' | 'count' | 'list' | 'numbers' }
  | { type: 'flag'; /** It holds unless it is set to `false`. */ holdsByDefault?: boolean }
  | { type: 'choice'; choices: readonly Choice[] }
  | { type: 'table'; noun: string; columns: readonly Property[]; blank: object }
);

const split = (text: string): string[] => text.split(',').flatMap((item) => item.trim() || []);
const toNumber = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);

// Text that is not a number is kept as it is typed, so that the model's own check reports it.
const PARSERS = {
  number: toNumber,
  count: toNumber,
  list: split,
  numbers: (text: string) => split(text).map(toNumber),
};

const spell = (value: unknown): string => ([value ?? ''].flat() as (string | number)[]).join(', ');

/** Keeps what is being typed, such as a trailing comma, for as long as it stands for the value. */
function ParsedField({
  parse,
  value,
  onChange,
  ...rest
}: FieldProps<unknown> & {
  parse: (text: string) => unknown;
  placeholder?: string;
  suggestions?: string[];
}): ReactNode {
  const [typed, setTyped] = useState('');
  const change = (text: string): void => {
    setTyped(text);
    onChange(parse(text.trim()));
  };
  return (
    <TextField {...rest} value={spell(parse(typed.trim())) === spell(value) ? typed : spell(value)} onChange={change} />
  );
}

function PropertyField({
  property,
  value,
  onChange,
  bare,
}: Omit<FieldProps<unknown>, 'label'> & { property: Property }): ReactNode {
  const { label, hint, placeholder, required } = property;
  const change = (changed: unknown): void => {
    const isEmpty = changed === '' || changed === false || (Array.isArray(changed) && changed.length === 0);
    onChange(isEmpty && !required ? undefined : changed);
  };
  const shared = { label, hint, bare, wide: property.wide, onChange: change };
  switch (property.type) {
    case 'flag':
      return property.holdsByDefault ? (
        <CheckField {...shared} value={value !== false} onChange={(on) => onChange(on ? undefined : false)} />
      ) : (
        <CheckField {...shared} value={value === true} />
      );
    case 'choice':
      return <SelectField {...shared} value={spell(value)} choices={property.choices} />;
    case 'table':
      return (
        <div className="field whole">
          <span className="label">{label}</span>
          <Table {...property} rows={(value ?? []) as object[]} onChange={change} />
        </div>
      );
    case 'number':
    case 'count':
    case 'list':
    case 'numbers': {
      const suggestions = property.type === 'count' ? ['1', 'unbounded'] : undefined;
      return (
        <ParsedField
          {...shared}
          value={value}
          parse={PARSERS[property.type]}
          placeholder={placeholder}
          suggestions={suggestions}
        />
      );
    }
    default:
      return (
        <TextField
          {...shared}
          value={spell(value)}
          placeholder={placeholder}
          suggestions={property.suggestions}
          secret={property.type === 'secret'}
        />
      );
  }
}

/** A copy with one property changed. Every other property stays, whether or not the form shows it. */
function withProperty<Value extends object>(value: Value, key: string, changed: unknown): Value {
  return Object.fromEntries(
    Object.entries({ ...value, [key]: changed }).filter(([, kept]) => kept !== undefined),
  ) as Value;
}

interface FormProps<Value> {
  properties: readonly Property[];
  value: Value;
  onChange: (value: Value, key: string) => void;
}

export function Form<Value extends object>({ properties, value, onChange }: FormProps<Value>): ReactNode {
  const shown = properties.filter(
    ({ key, applies }) =>
      Reflect.get(value, key) !== undefined || (applies?.({ ...value } as Record<string, unknown>) ?? true),
  );
  return (
    <div className="form">
      {shown.map((property) => (
        <PropertyField
          key={property.key}
          property={property}
          value={Reflect.get(value, property.key)}
          onChange={(changed) => onChange(withProperty(value, property.key, changed), property.key)}
        />
      ))}
    </div>
  );
}

interface TableProps<Value> {
  /** What one row is, such as `variable`. */
  noun: string;
  columns: readonly Property[];
  rows: readonly Value[];
  blank: Value;
  /** `cell` is set when one cell was typed in. */
  onChange: (rows: Value[], cell?: string) => void;
}

const PAGE = 50;

export function Table<Value extends object>({ noun, columns, rows, blank, onChange }: TableProps<Value>): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const body = useRef<HTMLTableSectionElement>(null);
  const add = (): void => {
    flushSync(() => {
      setShown(Math.max(shown, rows.length + 1));
      onChange([...rows, blank]);
    });
    body.current?.lastElementChild?.querySelector<HTMLElement>('input, select')?.focus();
  };
  return (
    <div className="table-editor">
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              {columns.map(({ key, label, wide }) => (
                <th key={key} className={wide ? 'wide' : undefined}>
                  {label}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.slice(0, shown).map((row, index) => (
              <tr key={index}>
                {columns.map((column) => (
                  <td key={column.key}>
                    <PropertyField
                      bare
                      property={{ ...column, label: `${column.label} of ${noun} ${index + 1}` }}
                      value={Reflect.get(row, column.key)}
                      onChange={(changed) =>
                        onChange(rows.with(index, withProperty(row, column.key, changed)), `${index} ${column.key}`)
                      }
                    />
                  </td>
                ))}
                <td>
                  <Button
                    look="icon"
                    label={`Remove ${noun} ${index + 1}`}
                    icon={Trash2}
                    run={() => onChange(rows.toSpliced(index, 1))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="buttons">
        <Button label={`Add ${noun}`} icon={Plus} run={add} />
        {rows.length > shown && (
          <Button look="quiet" label={`Show more (${rows.length - shown})`} run={() => setShown(shown * 4)} />
        )}
      </div>
    </div>
  );
}
