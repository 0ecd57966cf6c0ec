import type { Diagnostic, Location } from '@transloom/stream-core';
import { type Control, counted, cut, NachaTotals, wrongControl } from '@transloom/syntax-fixedwidth/internal';
import { errors } from './errors.js';

const LENGTH = 94;
const MOST_ADDENDA = 9999;

/** A record that is complete but for its controls. */
interface Draft {
  text: string;
  place: Location;
}

/** Fills in the counts, hashes, totals and numbers that the records of a NACHA file leave blank. */
export class NachaFiller {
  private readonly totals = new NachaTotals();
  /** An entry counts its addenda, so it waits for them. */
  private held: Draft[] = [];
  private lastTrace = 0;

  constructor(
    private readonly emit: (record: string) => void,
    private readonly problem: (problem: Diagnostic) => void,
  ) {}

  write(text: string, place: Location): void {
    const draft = { text, place };
    const type = text.charAt(0);
    if (type !== '7') this.end();
    if (type === '5') this.suggest(draft, counted('BatchNumber', 88, 7, this.totals.batches + 1));
    for (const control of this.totals.next(draft.text)) this.require(draft, control);
    if (type !== '6' && this.held.length === 0) this.emit(draft.text);
    else if (this.held.push(draft) > MOST_ADDENDA + 1) {
      throw errors.error('FIXED_NOT_WRITABLE', `An entry may have up to ${MOST_ADDENDA} addenda.`, place);
    }
  }

  /** Writes the entry that waits. */
  end(): void {
    const [entry, ...addenda] = this.held;
    if (!entry) return;
    this.held = [];
    const { addendaCountStart, batchHeader = '' } = this.totals;
    const isAnswer = addenda.some(({ text }) => text.startsWith('79'));
    if (addendaCountStart) {
      const count = counted('AddendaCount', addendaCountStart, 4, addenda.length);
      if (isAnswer) this.suggest(entry, count);
      else this.require(entry, count);
    }
    this.require(entry, counted('AddendaIndicator', 79, 1, Math.min(addenda.length, 1)));
    if (cut(batchHeader, 51, 3) !== 'ADV') {
      const next = cut(batchHeader, 80, 8) + String(this.lastTrace + 1).padStart(7, '0');
      this.suggest(entry, counted('TraceNumber', 80, 15, next));
      this.lastTrace = Math.max(this.lastTrace, Number(cut(entry.text, 88, 7)) || 0);
    }
    this.numberAddenda(addenda, cut(entry.text, 80, 15));
    for (const { text } of [entry, ...addenda]) this.emit(text);
  }

  private numberAddenda(addenda: readonly Draft[], trace: string): void {
    const counts = new Map<string, number>();
    for (const draft of addenda) {
      const kind = cut(draft.text, 2, 2);
      const count = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, count);
      if (['05', '17', '18'].includes(kind)) this.suggest(draft, counted('AddendaSequence', 84, 4, count));
      if (['02', '98', '99'].includes(kind)) this.suggest(draft, counted('TraceNumber', 80, 15, trace));
      else this.suggest(draft, counted('EntrySequence', 88, 7, trace.slice(8)));
    }
  }

  /** Fills a number that the sender may also choose. A given one gets its leading zeros. */
  private suggest(draft: Draft, control: Control): void {
    const given = cut(draft.text, control.start, control.value.length).trim();
    const value = given === '' ? control.value : given.padStart(control.value.length, '0');
    if (/^\d*$/.test(given)) this.put(draft, { ...control, value });
  }

  /** Fills a value that has no choice. A given one is kept, and reported if it is wrong. */
  private require(draft: Draft, control: Control): void {
    if (control.isTooLong) {
      const reason = `${control.name} comes to ${control.value}, which its column cannot hold. Make smaller batches or files.`;
      throw errors.error('FIXED_VALUE_TOO_LONG', reason, draft.place);
    }
    const given = cut(draft.text, control.start, control.value.length);
    const isBlank = given.trim() === '';
    const problem = isBlank ? undefined : wrongControl(draft.text, control, draft.place);
    if (problem) this.problem(problem);
    else if (isBlank || given.trim() !== control.value.trim()) this.put(draft, control);
  }

  private put(draft: Draft, { start, value }: Control): void {
    const after = start + Array.from(value).length;
    draft.text = cut(draft.text, 1, start - 1) + value + cut(draft.text, after, LENGTH + 1 - after);
  }
}
