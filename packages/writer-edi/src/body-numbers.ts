import { limitError, type Limits } from '@transloom/stream-core';
import { lineTagOf } from '@transloom/syntax-edi/internal';
import type { DocumentWriter } from './document-writer.js';
import type { Draft } from './draft.js';

/** The health care sets, whose HL04 must say whether a level has another below it. */
const FLAGS_CHILDREN = /^(?:27[01678]|837)$/;
/** Their claim status guides leave it out on the level of a dependent or patient. */
const LEAVES_FLAG_OUT = /^27[67] (?:23|PT)$/;
const LINE_COUNT = '2';

/** Fills in what a message says about itself and has left blank: the numbers of its HL segments, and its line count. */
export class BodyNumbers implements DocumentWriter {
  private type = '';
  private lineTag: string | undefined;
  private lines = 0;
  private highestLevel = 0;
  /** The HL01 in each open container. */
  private readonly levels: (string | undefined)[];
  /** An HL whose HL04 the next HL decides, and the segments after it. */
  private held: Draft[] = [];

  constructor(
    private readonly next: DocumentWriter,
    /** How many containers are open. */
    depth: number,
    private readonly limits: Limits,
  ) {
    this.levels = Array.from({ length: depth });
  }

  /** A container of any kind starts, or ends. */
  enter(): void {
    this.levels.push(undefined);
  }

  leave(): void {
    this.levels.pop();
  }

  add(draft: Draft): void {
    const { tag } = draft;
    if (tag === 'ST' || tag === 'UNH') this.startMessage(draft);
    else if (tag === 'SE') this.release();
    else if (tag === 'CTT' && this.lineTag !== undefined) draft.fill(1, String(this.lines));
    else if (tag === 'CNT' && draft.value(1) === LINE_COUNT) draft.fillParts(1, [undefined, String(this.lines)]);
    if (tag === this.lineTag) this.lines++;
    const waits = tag === 'HL' ? this.numberLevel(draft) : this.held.length > 0;
    if (!waits) this.next.add(draft);
    else if (this.held.push(draft) > this.limits.fields) {
      throw limitError(this.limits, 'fields', 'The run of segments after an HL that has no HL04', draft.locate());
    }
  }

  close(level: number): void {
    this.release();
    this.next.close(level);
  }

  private startMessage(header: Draft): void {
    this.release();
    this.type = header.value(1);
    this.lineTag = header.tag === 'ST' ? lineTagOf(this.type) : 'LIN';
    this.lines = this.highestLevel = 0;
    this.levels.fill(undefined);
  }

  /** Tells whether the HL has to wait for the next one. */
  private numberLevel(hl: Draft): boolean {
    const { levels } = this;
    // An HL that does not even say what it is stands for no level, and stays as it was sent.
    if ([1, 2, 3].every((element) => hl.value(element) === '')) return this.held.length > 0;
    const isBlank = hl.value(1).trim() === '';
    if (isBlank) {
      hl.set(1, String(this.highestLevel + 1));
      hl.fill(2, levels.slice(0, -1).findLast((id) => id !== undefined) ?? '');
    }
    this.highestLevel = Math.max(this.highestLevel, Number(hl.value(1)) || 0);
    levels[levels.length - 1] = hl.value(1);
    this.release(hl.value(2));
    const wantsFlag = FLAGS_CHILDREN.test(this.type) && !LEAVES_FLAG_OUT.test(`${this.type} ${hl.value(3)}`);
    return isBlank && wantsFlag && hl.value(4) === '';
  }

  private release(parentOfNext?: string): void {
    const { held } = this;
    const hl = held[0];
    if (!hl) return;
    this.held = [];
    hl.set(4, hl.value(1) === parentOfNext ? '1' : '0');
    for (const draft of held) this.next.add(draft);
  }
}
