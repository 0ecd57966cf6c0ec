import { type ReactNode, useState } from 'react';
import { Button } from './Button.js';
import { Dialog } from './Dialog.js';
import { type Settle, showDialog } from './dialogs.js';
import { TextField } from './fields.js';

/** A question with a button for each answer. The last is the main one. */
interface Question {
  title: string;
  text: string;
  answers: string[];
  /** It asks for a text too, which starts as this. */
  field?: { label: string; value: string };
}

interface Answer {
  button: string;
  value: string;
}

function QuestionDialog({ title, text, answers, field, settle }: Question & { settle: Settle<Answer> }): ReactNode {
  const [value, setValue] = useState(field?.value ?? '');
  const main = answers.at(-1) ?? 'OK';
  return (
    <Dialog
      title={title}
      submit={main}
      disabled={field && !value.trim()}
      onSubmit={() => settle({ button: main, value: value.trim() })}
      onClose={settle}
      otherButtons={answers.slice(0, -1).map((button) => (
        <Button key={button} label={button} run={() => settle({ button, value })} />
      ))}
    >
      <p className="prose">{text}</p>
      {field && <TextField label={field.label} value={value} onChange={setValue} />}
    </Dialog>
  );
}

/** Gives `undefined` when the user cancels. */
export const ask = (question: Question): Promise<Answer | undefined> =>
  showDialog((settle) => <QuestionDialog {...question} settle={settle} />);
