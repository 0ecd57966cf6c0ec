import { Search } from 'lucide-react';
import { type ReactNode, type Ref, useId } from 'react';

export interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  hint?: string;
  /** In a table, the column's heading is the label that is seen. */
  bare?: boolean;
  /** In a form, it takes a whole row. */
  wide?: boolean;
}

/** A label and a hint around a control, which gets the attributes that tie them to it. */
function Labelled({
  label,
  hint,
  bare,
  wide,
  children,
}: Omit<FieldProps<never>, 'value' | 'onChange'> & { children: (attributes: object) => ReactNode }): ReactNode {
  const id = useId();
  if (bare) return children({ 'aria-label': label });
  return (
    <div className={wide ? 'field whole' : 'field'}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface TextFieldProps extends FieldProps<string> {
  placeholder?: string;
  suggestions?: readonly string[];
  secret?: boolean;
}

export function TextField({ value, onChange, placeholder, suggestions, secret, ...labels }: TextFieldProps): ReactNode {
  const list = useId();
  // A one-line box would drop the line breaks of a value as soon as it is edited.
  const Box = /[\r\n]/.test(value) ? 'textarea' : 'input';
  return (
    <Labelled {...labels}>
      {(attributes) => (
        <>
          <Box
            {...attributes}
            type={secret ? 'password' : undefined}
            list={suggestions && list}
            value={value}
            placeholder={placeholder}
            spellCheck={false}
            autoComplete="off"
            onChange={({ target }) => onChange(target.value)}
          />
          {suggestions && (
            <datalist id={list}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Labelled>
  );
}

export type Choice = string | readonly [value: string, label: string];

export function SelectField({
  value,
  onChange,
  choices,
  ...labels
}: FieldProps<string> & { choices: readonly Choice[] }): ReactNode {
  const pairs = choices.map((choice) => (typeof choice === 'string' ? ([choice, choice] as const) : choice));
  // What the file holds is shown even where it is not on offer.
  if (!pairs.some(([offered]) => offered === value)) pairs.push([value, value]);
  return (
    <Labelled {...labels}>
      {(attributes) => (
        <select {...attributes} value={value} onChange={({ target }) => onChange(target.value)}>
          {pairs.map(([offered, label]) => (
            <option key={offered} value={offered}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

export function CheckField({ label, value, onChange, hint, bare }: FieldProps<boolean>): ReactNode {
  return (
    <div className="field">
      <label className="check">
        <input type="checkbox" aria-label={label} checked={value} onChange={({ target }) => onChange(target.checked)} />
        {!bare && label}
      </label>
      {hint && <small>{hint}</small>}
    </div>
  );
}

interface SearchBoxProps extends FieldProps<string> {
  ref?: Ref<HTMLInputElement>;
  /** Enter or the down arrow: go on to what was found. */
  onLeave?: () => void;
}

export function SearchBox({ label, value, onChange, onLeave, ref }: SearchBoxProps): ReactNode {
  return (
    <div className="search">
      <Search />
      <input
        ref={ref}
        type="search"
        aria-label={label}
        placeholder="Search"
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => {
          // Here undo is for the search text, not for the file.
          if (event.key.toLowerCase() === 'z') event.stopPropagation();
          if (!onLeave || (event.key !== 'Enter' && event.key !== 'ArrowDown')) return;
          event.preventDefault();
          onLeave();
        }}
      />
    </div>
  );
}
