import type { DocumentWriter } from '../document-writer.js';
import type { Draft } from '../draft.js';
import { type Partners, versionParts } from './partners.js';

/** Completes the MSH of each HL7 message. */
export class Hl7Envelopes implements DocumentWriter {
  private readonly version: string;

  constructor(
    private readonly partners: Partners,
    private readonly next: DocumentWriter,
  ) {
    this.version = versionParts(partners.version ?? '2.5.1', /^(2(?:\.\d+)+)$/, '2.5.1').join('');
  }

  add(draft: Draft): void {
    if (draft.tag === 'MSH') this.completeMsh(draft);
    this.next.add(draft);
  }

  close(level: number): void {
    this.next.close(level);
  }

  private completeMsh(msh: Draft): void {
    const { sender, senderApplication, receiver, receiverApplication, test, requestAcknowledgement } = this.partners;
    const { date, time, offset } = this.partners.stamp();
    msh.setEach({ 3: senderApplication, 4: sender, 5: receiverApplication, 6: receiver });
    if (test !== undefined) msh.setParts(11, [test ? 'T' : 'P']);
    if (requestAcknowledgement !== undefined) msh.set(15, requestAcknowledgement ? 'AL' : 'NE');
    msh.fillParts(7, [date + time + offset]);
    msh.fillParts(11, ['P']);
    msh.fillParts(12, [this.version]);
  }
}
