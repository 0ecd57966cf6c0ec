/** A value with its earlier and later states. States share what did not change, so keeping many is cheap. */
export interface History<Value> {
  past: Value[];
  present: Value;
  future: Value[];
  /** What the last change was to. Further changes to the same thing, such as keystrokes in a field, join it. */
  topic?: string;
  /** When that change was made, in milliseconds. */
  changedAt?: number;
}

const KEPT_STEPS = 500;

/** A pause this long ends an undo step. */
export const PAUSE_MS = 1000;

export function startHistory<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

export function record<Value>(
  history: History<Value>,
  present: Value,
  topic?: string,
  now = Date.now(),
): History<Value> {
  if (present === history.present) return history;
  const joins = topic !== undefined && topic === history.topic && now - (history.changedAt ?? now) < PAUSE_MS;
  return {
    past: joins ? history.past : [...history.past, history.present].slice(-KEPT_STEPS),
    present,
    future: [],
    topic,
    changedAt: now,
  };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const present = history.past.at(-1);
  if (present === undefined) return history;
  return { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const [present, ...future] = history.future;
  if (present === undefined) return history;
  return { past: [...history.past, history.present], present, future };
}
