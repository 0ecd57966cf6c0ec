// What a drop asks when the input leaves it a choice.
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { Dialog } from '../ui/Dialog.js';
import { type Choice, SelectField } from '../ui/fields.js';

/** One of some `answers` is to be chosen, or one choice in each of some `fields`. */
interface Question {
  title: string;
  text: string;
  answers?: { value: string; label: string; note: string }[];
  fields?: { label: string; choices: Choice[]; value: string }[];
}

const useQuestion = create<{ question?: Question; settle?: (values: string[] | undefined) => void }>(() => ({}));

/** Gives the chosen values, or `undefined` when the user cancels. */
export const askAboutDrop = (question: Question): Promise<string[] | undefined> =>
  new Promise((settle) => useQuestion.setState({ question, settle }));

function QuestionDialog({ question, settle }: { question: Question; settle: (values?: string[]) => void }): ReactNode {
  const { title, text, answers = [], fields = [] } = question;
  const [values, setValues] = useState([...answers.slice(0, 1), ...fields].map(({ value }) => value));
  const finish = (chosen?: string[]): void => {
    // An answer may already have led to the next question.
    if (useQuestion.getState().question === question) useQuestion.setState({ question: undefined });
    settle(chosen);
  };
  return (
    <Dialog title={title} submit="Map it" onSubmit={() => finish(values)} onClose={() => finish()}>
      <p className="prose">{text}</p>
      {answers.length > 0 && (
        <div className="readings" role="radiogroup" aria-label={title}>
          {answers.map(({ value, label, note }) => (
            <label key={value}>
              <input type="radio" name="reading" checked={values[0] === value} onChange={() => setValues([value])} />
              <span>
                {label}
                <small>{note}</small>
              </span>
            </label>
          ))}
        </div>
      )}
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

export function DropQuestions(): ReactNode {
  const { question, settle } = useQuestion();
  return question && settle && <QuestionDialog key={question.text} question={question} settle={settle} />;
}
