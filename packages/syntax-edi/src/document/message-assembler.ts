import type { EdiStandard } from '@transloom/dictionary-model';
import type { Attribute, Structure } from '@transloom/stream-core';
import type { Segment } from '../segment.js';
import { flatMessageStructure } from '../structure.js';
import { type DocumentTarget, ONCE, type Place, REPEATING } from './document.js';
import type { FaultReporter } from './faults.js';

/** Assembles one transaction or message after another. */
export class MessageAssembler<S extends Segment> {
  private readonly flat: Structure;

  constructor(
    standard: EdiStandard,
    private readonly target: DocumentTarget<S>,
    private readonly reporter: FaultReporter,
  ) {
    this.flat = flatMessageStructure(standard);
  }

  open(header: S, types: readonly string[], version: string, attributes?: Attribute[]): void {
    const { line, column } = header;
    this.target.open({ name: this.flat.name, attributes, repeats: true, line, column, structure: this.flat });
    this.addTrailer(header);
  }

  add(segment: S): void {
    this.reporter.position++;
    this.target.segment(segment, REPEATING);
  }

  addTrailer(trailer: S): void {
    this.reporter.position++;
    this.target.segment(trailer, ONCE);
  }

  addEnvelopeSegment(segment: S, place: Place): void {
    this.target.segment(segment, place);
  }

  close(next: S): void {
    this.reporter.position = 0;
    this.target.close();
  }
}
