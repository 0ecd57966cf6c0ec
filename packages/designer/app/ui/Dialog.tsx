import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { reasonsOf } from '../state/api.js';
import { Button } from './Button.js';
import { Banner } from './Banner.js';
import { keepFocus } from './focus.js';

interface DialogProps {
  title: string;
  submit: string;
  /** The dialog stays open, and shows why, if this fails. */
  onSubmit: () => unknown;
  onClose: () => void;
  disabled?: boolean;
  wide?: boolean;
  otherButtons?: ReactNode;
  children: ReactNode;
}

export function Dialog({
  title,
  submit,
  onSubmit,
  onClose,
  disabled,
  wide,
  otherButtons,
  children,
}: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  useLayoutEffect(() => {
    const [element, opener] = [dialog.current, document.activeElement];
    element?.showModal();
    return () => {
      // Closing it gives the focus back to where it was.
      element?.close();
      keepFocus(opener);
    };
  }, []);

  const send = async (): Promise<void> => {
    if (busy || disabled) return;
    setBusy(true);
    try {
      await onSubmit();
      onClose();
    } catch (error) {
      setFailure(reasonsOf(error));
    } finally {
      setBusy(false);
    }
  };
  return (
    <dialog ref={dialog} className={wide ? 'wide' : undefined} aria-labelledby={id} onCancel={() => onClose()}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void send();
        }}
      >
        <h2 id={id}>{title}</h2>
        <div className="dialog-body">{children}</div>
        {failure && <Banner tone="error">{failure}</Banner>}
        <footer>
          <Button label="Cancel" run={onClose} />
          {otherButtons}
          <button className="button primary" disabled={disabled} aria-busy={busy}>
            {submit}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
