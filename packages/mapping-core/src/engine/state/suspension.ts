/**
 * Thrown to leave the engine until there is more input, room for output, or a function's result. Every loop, step and
 * cursor keeps its position outside the call stack, so calling the root again goes on where it left off. That costs one
 * throw for each chunk, and nothing for each record.
 */
export const SUSPENSION = new Error('The engine is waiting.');

/** One evaluation of one expression, which may take several tries. The stamp changes when it is over. */
export class Evaluation {
  stamp = 0;
}

/** A whole expression, ready to run. Changing the stamp abandons an evaluation that is suspended. */
export interface Compiled<Value> {
  evaluation: Evaluation;
  evaluate: () => Value;
}

/** Makes a part of an expression give, on a later try of the same evaluation, what it gave before. */
export function oncePerEvaluation<Value>(evaluation: Evaluation, compute: () => Value): () => Value {
  let stamp = -1;
  let value: Value;
  return () => {
    if (stamp !== evaluation.stamp) {
      value = compute();
      stamp = evaluation.stamp;
    }
    return value;
  };
}
