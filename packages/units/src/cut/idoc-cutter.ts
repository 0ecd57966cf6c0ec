import { quote } from '@transloom/stream-core';
import { recordLayouts } from '@transloom/syntax-idoc';
import { LineRuns } from './line-runs.js';
import type { Tape } from './tape.js';

/** Each control record starts an IDoc. A flat file has no envelope, and nothing in it marks an IDoc's end. */
export class IdocCutter extends LineRuns {
  constructor(private readonly tape: Tape) {
    super('EDI_DC', '\r\n');
  }

  override end(): void {
    super.end();
    this.tape.end();
  }

  protected addMarked(control: string): void {
    const { tape } = this;
    const layout = recordLayouts(control.startsWith('EDI_DC4') ? 4 : 3).control;
    const valueOf = (wanted: string): string => {
      const field = layout.find(({ name }) => name === wanted);
      return field ? control.slice(field.offset, field.offset + field.length).trim() : '';
    };
    tape.end();
    tape.begin(valueOf('IDOCTYP') || valueOf('DOCTYP'), { docnum: valueOf('DOCNUM') });
    tape.add(control);
  }

  protected addText(text: string): void {
    const { tape } = this;
    if (tape.unit) tape.add(text);
    else if (text.trim() === '') tape.other(text);
    else {
      const reason = `Expected a control record, which starts with EDI_DC40, found ${quote(text.trim())}.`;
      tape.other(text, { damage: tape.diagnostic('UNIT_NO_HEADER', reason) });
    }
  }
}
