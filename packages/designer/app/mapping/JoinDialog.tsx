import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { Dialog } from '../ui/Dialog.js';
import { type Choice, SelectField } from '../ui/fields.js';

interface Question {
  title: string;
  text: string;
  fields: { label: string; choices: Choice[]; value: string }[];
}

type Asked = Question & { settle: (values?: string[]) => void };

const useAsked = create<{ asked?: Asked }>(() => ({}));

/** Asks for the fields by which a side input is joined. Cancelling gives `undefined`. */
export const askForFields = (question: Question): Promise<string[] | undefined> =>
  new Promise((resolve) => {
    const settle = (values?: string[]): void => {
      // An answer may already have led to the next question.
      if (useAsked.getState().asked?.settle === settle) useAsked.setState({ asked: undefined });
      resolve(values);
    };
    useAsked.setState({ asked: { ...question, settle } });
  });

function Fields({ title, text, fields, settle }: Asked): ReactNode {
  const [values, setValues] = useState(fields.map(({ value }) => value));
  return (
    <Dialog title={title} submit="Map" onSubmit={() => settle(values)} onClose={() => settle()}>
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

export function JoinDialog(): ReactNode {
  const { asked } = useAsked();
  return asked && <Fields key={asked.text} {...asked} />;
}
