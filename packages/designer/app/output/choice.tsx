import { type ReactNode, useState } from 'react';
import { Dialog } from '../ui/Dialog.js';
import { type Settle, showDialog } from '../ui/dialogs.js';

interface Option {
  label: string;
  note?: string;
  detail?: string;
  required?: boolean;
}

interface Choice {
  title: string;
  text: string;
  options: readonly Option[];
  settle: Settle<number>;
}

export const RequiredMark = (): ReactNode => (
  <span className="required" role="img" aria-label="Required" title="Required">
    *
  </span>
);

function Options({ title, text, options, settle }: Choice): ReactNode {
  const [chosen, setChosen] = useState<number>();
  return (
    <Dialog title={title} submit="Map" disabled={chosen === undefined} onSubmit={() => settle(chosen)} onClose={settle}>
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

/** Asks for one of several options, of which none is chosen beforehand. Cancelling gives `undefined`. */
export async function choose<Chosen extends Option>(
  title: string,
  text: string,
  options: readonly Chosen[],
): Promise<Chosen | undefined> {
  const index = await showDialog<number>((settle) => <Options {...{ title, text, options, settle }} />);
  return index === undefined ? undefined : options[index];
}
