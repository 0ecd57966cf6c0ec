import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.js';
import { type FieldProps, SelectField } from '../ui/fields.js';

/** An ordered choice of a group's children, for sorting, merging or keeping unique. */
export function KeyList({
  label,
  value = [],
  names,
  onChange,
}: FieldProps<string[] | undefined> & { names: string[] }): ReactNode {
  const set = (keys: string[]): void => onChange(keys.length > 0 ? keys : undefined);
  const free = [...new Set(names)].filter((name) => !value.includes(name));
  return (
    <div className="field" role="group" aria-label={label}>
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
