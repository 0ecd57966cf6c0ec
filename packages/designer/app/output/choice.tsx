import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { Dialog } from '../ui/Dialog.js';

export interface Option {
  label: string;
  note?: string;
  detail?: string;
  required?: boolean;
}

interface Choice {
  title: string;
  text: string;
  options: readonly Option[];
  settle: (index?: number) => void;
}

const useChoice = create<{ choice?: Choice; count: number }>(() => ({ count: 0 }));

/** Asks for one of several options, of which none is chosen beforehand. Cancelling gives `undefined`. */
export function choose<Chosen extends Option>(
  title: string,
  text: string,
  options: readonly Chosen[],
): Promise<Chosen | undefined> {
  return new Promise((resolve) => {
    const settle = (index = -1): void => {
      if (useChoice.getState().choice === choice) useChoice.setState({ choice: undefined });
      resolve(options[index]);
    };
    const choice = { title, text, options, settle };
    useChoice.setState(({ count }) => ({ choice, count: count + 1 }));
  });
}

export const RequiredMark = (): ReactNode => (
  <span className="required" role="img" aria-label="Required" title="Required">
    *
  </span>
);

function Options({ title, text, options, settle }: Choice): ReactNode {
  const [chosen, setChosen] = useState<number>();
  return (
    <Dialog
      title={title}
      submit="Map"
      disabled={chosen === undefined}
      onSubmit={() => settle(chosen)}
      onClose={() => settle()}
    >
      <p className="note">{text}</p>
      <div className="options" role="radiogroup" aria-label={title}>
        {options.map(({ label, note, detail, required }, index) => (
          <label key={index} onDoubleClick={() => settle(index)}>
            <input type="radio" name="choice" checked={index === chosen} onChange={() => setChosen(index)} />
            <span className="name">{label}</span>
            {required && <RequiredMark />}
            <span className="note">{note}</span>
            <span className="detail">{detail}</span>
          </label>
        ))}
      </div>
    </Dialog>
  );
}

/** Shows the question that `choose` has asked, if there is one. */
export function ChoiceDialog(): ReactNode {
  const { choice, count } = useChoice();
  return choice && <Options key={count} {...choice} />;
}
