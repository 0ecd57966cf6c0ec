import type { LoopHandler } from '@transloom/syntax-fixedwidth';
import { type Control, counted, cut, NachaTotals, wrongControl } from '@transloom/syntax-fixedwidth/internal';
import type { Location } from '@transloom/stream-core';

/** Checks the counts, hashes, totals and check digits of a NACHA file. */
export class NachaChecks {
  private readonly totals = new NachaTotals();
  private entry: { text: string; place: Location; addenda: number } | undefined;

  constructor(private readonly run: Pick<LoopHandler, 'problem' | 'locate'>) {}

  check(text: string): void {
    const type = text.charAt(0);
    if (type !== '7') this.endEntry();
    else if (this.entry) {
      this.entry.addenda++;
      // A return or a notification of change keeps the count of the entry that it answers.
      if (cut(text, 2, 1) === '9') this.entry = undefined;
    }
    const place = this.run.locate();
    for (const control of this.totals.next(text)) this.compare(text, control, place);
    if (type === '6') this.entry = { text, place, addenda: 0 };
  }

  private endEntry(): void {
    if (!this.entry) return;
    const { text, place, addenda } = this.entry;
    const start = this.totals.addendaCountStart;
    this.entry = undefined;
    if (start) this.compare(text, counted('AddendaCount', start, 4, addenda), place);
    this.compare(text, counted('AddendaIndicator', 79, 1, Math.min(addenda, 1)), place);
  }

  private compare(text: string, control: Control, place: Location): void {
    const problem = wrongControl(text, control, place);
    if (problem) this.run.problem(problem, `${text.charAt(0)} ${control.name}`);
  }
}
