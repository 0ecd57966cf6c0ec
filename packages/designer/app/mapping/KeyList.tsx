import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button.js';
import { type FieldProps, SelectField } from '../ui/fields.js';

/** Thousands of choices are slow to render, so more than these wait until the user comes near. */
const EAGER_CHOICES = 100;

/** An ordered choice of a group's children, for sorting, merging or keeping unique. */
export function KeyList({
  label,
  value = [],
  names,
  onChange,
}: FieldProps<string[] | undefined> & { names: string[] }): ReactNode {
  const set = (keys: string[]): void => onChange(keys.length > 0 ? keys : undefined);
  const [isNear, setNear] = useState(false);
  const free = [...new Set(isNear ? names : names.slice(0, EAGER_CHOICES))].filter((name) => !value.includes(name));
  return (
    <div
      className="field"
      role="group"
      aria-label={label}
      onFocus={() => setNear(true)}
      onPointerEnter={() => setNear(true)}
    >
      <span className="label">{label}</span>
      <div className="chips">
        {value.map((key, index) => (
          <span key={index} className="chip">
            {key}
            <Button look="icon" label={`Remove ${key}`} icon={X} run={() => set(value.toSpliced(index, 1))} />
          </span>
        ))}
        <SelectField
          bare
          label={`${label}: add a key`}
          value=""
          choices={[['', value.length > 0 ? 'Then…' : 'None'], ...free]}
          onChange={(key) => set([...value, key])}
        />
      </div>
    </div>
  );
}
