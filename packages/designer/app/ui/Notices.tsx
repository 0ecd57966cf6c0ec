import { CircleCheck, CircleX, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { type Question, useNotices } from '../state/notices.js';
import { Button } from './Button.js';
import { Dialog } from './Dialog.js';
import { TextField } from './fields.js';

const NOTICE_MS = 3500;

function QuestionDialog({ title, text, answers, field, resolve }: Question): ReactNode {
  const [value, setValue] = useState(field?.value ?? '');
  const main = answers.at(-1) ?? 'OK';
  const close = (): void => {
    // An answer may already have led to the next question.
    if (useNotices.getState().question?.resolve === resolve) resolve(undefined);
  };
  return (
    <Dialog
      title={title}
      submit={main}
      disabled={field && !value.trim()}
      onSubmit={() => resolve({ button: main, value: value.trim() })}
      onClose={close}
      otherButtons={answers.slice(0, -1).map((button) => (
        <Button key={button} label={button} run={() => resolve({ button, value })} />
      ))}
    >
      <p className="prose">{text}</p>
      {field && <TextField label={field.label} value={value} onChange={setValue} />}
    </Dialog>
  );
}

/** Shows the current notice and question. */
export function Notices(): ReactNode {
  const { notice, question } = useNotices();
  const dismiss = (): void => useNotices.setState({ notice: undefined });
  useEffect(() => {
    const timer = notice?.kind === 'brief' ? setTimeout(dismiss, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <>
      <div role="status" aria-label="Notices" className="toasts">
        {notice && (
          <div className={`toast ${notice.kind === 'failure' ? 'error' : 'success'}`}>
            {notice.kind === 'failure' ? <CircleX /> : <CircleCheck />}
            <p>{notice.text}</p>
            {notice.kind !== 'brief' && <Button look="icon" label="Dismiss" icon={X} run={dismiss} />}
          </div>
        )}
      </div>
      {question && <QuestionDialog key={question.title} {...question} />}
    </>
  );
}
