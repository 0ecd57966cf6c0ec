import { useEffect, useMemo } from 'react';
import type { Problem } from '../../src/protocol.js';
import { useCall } from '../state/use-call.js';
import { amend, type OpenFile } from '../state/workspace.js';

const READ_DELAY = 250;

/** What has been typed in the Template tab. */
export interface TypedText {
  /** Left out, the template has been edited in another way since, or nothing was typed. */
  text?: string;
  /** The last typed text, whose layout is kept through other edits. */
  base?: string;
  /** The other views do not show it yet. */
  isAhead: boolean;
  /** Why it cannot be read. They may be those of the text a few keystrokes ago. */
  mistakes?: Problem[];
}

/** Reads typed text into the template whenever it is sound. Until then it is kept beside the last sound template. */
export function useTypedText({ path, history: { present } }: OpenFile): TypedText {
  const typed = present.kind === 'template' ? present.typed : undefined;
  const request = useMemo(() => (typed?.state === 'unread' ? { path, text: typed.text } : undefined), [path, typed]);
  const { response, failure, status } = useCall('readTemplate', request, READ_DELAY);
  const read = status === 'done' ? response : undefined;
  useEffect(() => {
    if (read && typed) amend(path, present, { kind: 'template', document: read, typed: { ...typed, state: 'read' } });
  }, [read, present]);
  return {
    text: typed?.state === 'outdated' ? undefined : typed?.text,
    base: typed?.text,
    isAhead: request !== undefined,
    mistakes: failure,
  };
}
