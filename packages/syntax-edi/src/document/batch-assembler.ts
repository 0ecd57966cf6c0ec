import type { Location } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Segment } from '../segment.js';
import { HL7_BATCH_TAGS, ROOT_NAMES } from '../standards.js';
import { documentStructure } from '../structure.js';
import { type Assembler, type DocumentTarget, REPEATING } from './document.js';
import { type FaultReporter, segmentLocation, unitName } from './faults.js';
import type { MessageAssembler } from './message-assembler.js';
import { checkCount } from './trailers.js';

/** Follows HL7 messages, and the batch and file segments around them. */
export class BatchAssembler<S extends Segment> implements Assembler<S> {
  private last: S | undefined;
  private inMessage = false;
  private inFile = false;
  private inBatch = false;
  private messageCount = 0;
  private batchCount = 0;

  constructor(
    private readonly target: DocumentTarget<S>,
    private readonly messages: MessageAssembler<S>,
    private readonly reporter: FaultReporter,
  ) {
    target.open({ name: ROOT_NAMES.hl7, repeats: false, line: 1, column: 1, structure: documentStructure('hl7') });
  }

  add(segment: S): void {
    this.last = segment;
    if (segment.tag === 'MSH') this.openMessage(segment);
    else if (HL7_BATCH_TAGS.has(segment.tag)) this.addBatchSegment(segment);
    else if (this.inMessage) this.messages.add(segment);
    else throw errors.error('EDI_OUTSIDE_ENVELOPE', `Expected MSH, found ${segment.tag}.`, segmentLocation(segment));
  }

  skip(): number | undefined {
    return this.inMessage ? ++this.reporter.position : undefined;
  }

  endMessage(): void {
    if (this.last) this.closeMessage(this.last);
  }

  end(location: Location): void {
    if (this.inBatch || this.inFile) {
      const [trailer, header] = this.inBatch ? ['BTS', 'BHS'] : ['FTS', 'FHS'];
      const reason = `The input ends before the ${trailer} that closes its ${header}. It was probably cut short.`;
      throw errors.error('EDI_TRUNCATED', reason, location);
    }
    this.endMessage();
    this.target.close();
  }

  private openMessage(header: S): void {
    this.closeMessage(header);
    const message = header.value(10);
    this.messages.open(header, () => unitName({ message }));
    this.inMessage = true;
    this.messageCount++;
  }

  private closeMessage(next: S): void {
    if (this.inMessage) this.messages.close(next);
    this.inMessage = false;
  }

  private addBatchSegment(segment: S): void {
    const { tag } = segment;
    this.closeMessage(segment);
    if (this.inBatch && tag !== 'BTS') {
      const reason = `Expected the BTS that closes the batch, found ${tag}.`;
      this.reporter.report(segment, { code: 'EDI_MISSING_TRAILER', reason, segment: 'BTS' });
    }
    this.messages.addEnvelopeSegment(segment, REPEATING);
    if (tag === 'BTS' && segment.value(1).trim()) checkCount(segment, this.messageCount, 'messages', this.reporter);
    // Messages with neither BHS nor BTS are a batch too.
    if (tag === 'BTS' || this.inBatch || this.messageCount > 0) this.batchCount++;
    if (tag === 'FTS' && segment.value(1).trim()) checkCount(segment, this.batchCount, 'batches', this.reporter);
    this.messageCount = 0;
    this.inBatch = tag === 'BHS';
    if (tag === 'FHS' || tag === 'FTS') [this.inFile, this.batchCount] = [tag === 'FHS', 0];
  }
}
