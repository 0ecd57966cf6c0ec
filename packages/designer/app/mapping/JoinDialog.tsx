import { type ReactNode, useState } from 'react';
import { Dialog } from '../ui/Dialog.js';
import { type Settle, showDialog } from '../ui/dialogs.js';
import { type Choice, SelectField } from '../ui/fields.js';

interface Question {
  title: string;
  text: string;
  fields: { label: string; choices: Choice[]; value: string }[];
}

function JoinDialog({ title, text, fields, settle }: Question & { settle: Settle<string[]> }): ReactNode {
  const [values, setValues] = useState(fields.map(({ value }) => value));
  return (
    <Dialog title={title} submit="Map" onSubmit={() => settle(values)} onClose={settle}>
      <p className="prose">{text}</p>
      {fields.map((field, index) => (
        <SelectField
          key={field.label}
          {...field}
          value={values[index] ?? ''}
          onChange={(value) => setValues(values.with(index, value))}
        />
      ))}
    </Dialog>
  );
}

/** Asks for the fields by which a side input is joined. Cancelling gives `undefined`. */
export const askForFields = (question: Question): Promise<string[] | undefined> =>
  showDialog((settle) => <JoinDialog {...question} settle={settle} />);
