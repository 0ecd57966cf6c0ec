import { CircleCheck, CircleX, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useNotices } from '../state/notices.js';
import { Button } from './Button.js';

const NOTICE_MS = 3500;

/** Shows the current notice. */
export function Notices(): ReactNode {
  const { notice } = useNotices();
  const dismiss = (): void => useNotices.setState({ notice: undefined });
  useEffect(() => {
    const timer = notice?.kind === 'brief' ? setTimeout(dismiss, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div role="status" aria-label="Notices" className="toasts">
      {notice && (
        <div className={`toast ${notice.kind === 'failure' ? 'error' : 'success'}`}>
          {notice.kind === 'failure' ? <CircleX /> : <CircleCheck />}
          <p>{notice.text}</p>
          {notice.kind !== 'brief' && <Button look="icon" label="Dismiss" icon={X} run={dismiss} />}
        </div>
      )}
    </div>
  );
}
