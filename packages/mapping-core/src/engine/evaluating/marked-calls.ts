import type { Marks } from '@transloom/stream-core/internal';
import type { Parameter } from '../../functions/definition.js';
import { constantFunction, variableFunction } from '../../functions/variables.js';
import type { CallTerm } from '../../plan/term.js';
import { marksOfPiece, type Sent, type SentNumbers } from '../state/sent-numbers.js';

/** Where a function keeps text under the name that is its first argument, and which argument that text is. */
function storeOf({ definition }: CallTerm): { kind: 'variable' | 'register'; valueAt?: number } | undefined {
  if (definition === variableFunction) return { kind: 'variable', valueAt: 2 };
  if (definition === constantFunction) return { kind: 'variable' };
  if (definition.name === 'SET_SREG') return { kind: 'register', valueAt: 1 };
  return definition.name === 'SREG' ? { kind: 'register' } : undefined;
}

/** One call in a run whose input has marks. It passes numbers with a point, and tells the marks of its result. */
export class MarkedCall {
  private readonly parameters: readonly Parameter[];
  private readonly store: ReturnType<typeof storeOf>;
  /** The arguments that were passed as they were sent. */
  private sources: Sent[] = [];
  private storedAs: string | undefined;

  constructor(
    private readonly term: CallTerm,
    private readonly args: readonly (() => string)[],
    private readonly numbers: SentNumbers,
  ) {
    const { parameters, overloads = [] } = term.definition;
    this.parameters = overloads.find(({ length }) => length === args.length) ?? parameters;
    this.store = storeOf(term);
  }

  evaluateArguments(): string[] {
    const { numbers, store } = this;
    const values: string[] = [];
    this.sources = [];
    for (const [at, evaluate] of this.args.entries()) {
      let text = evaluate();
      const wanted = numbers.marks && this.wantsNumber(at, values[0]);
      if (numbers.marks && wanted) text = numbers.read(text, numbers.marks, wanted === 'tested');
      const sent = numbers.marks && { text, marks: numbers.marks };
      if (sent) this.sources.push(sent);
      if (store && at === 0) this.storedAs = `${store.kind} ${text}`;
      if (this.storedAs !== undefined && at === store?.valueAt) {
        if (sent) numbers.stored.set(this.storedAs, sent);
        else numbers.stored.delete(this.storedAs);
      }
      values.push(text);
      if (this.term.definition.stopsAt?.(text)) break;
    }
    return values;
  }

  marksOf(result: string | null): Marks | undefined {
    if (result === null || this.term.isNumeric) return undefined;
    const stored = this.storedAs === undefined ? undefined : this.numbers.stored.get(this.storedAs);
    if (stored?.text === result) return stored.marks;
    return marksOfPiece(result, this.sources);
  }

  private wantsNumber(at: number, first: string | undefined): Parameter['number'] {
    const { definition, site } = this.term;
    if (definition !== variableFunction) return (this.parameters[at] ?? this.parameters.at(-1))?.number;
    return at === 2 && site.mapping.variables?.find(({ name }) => name === first)?.dataType === 'Number';
  }
}
