import type { TreeNode } from '@transloom/stream-core';
import type { Fault } from '@transloom/syntax-edi';
import { type AckTree, type Content, parts, segmentNode, stamp } from './ack-tree.js';
import { CONTRL } from './codes.js';
import type { Acknowledger, Review } from './review.js';

const ACKNOWLEDGED = '7';
const REJECTED = '4';
const SERVICE_TAG = /^UN[BGHTEZ]$/;
/** UNB05 to UNB10. The answer to a test is a test. */
const TEST_INDICATOR_GAP = new Array<string>(6).fill('');
const MOST_SEGMENT_NOTES = 999;
const MOST_ELEMENT_NOTES = 99;

const codeOf = ({ code }: Fault): string => CONTRL[code] ?? '12';

/** CONTRL counts the tag as the first element. */
const positionOf = ({ element, component }: Fault): Content => parts(element && element + 1, component);

/** The action, and the first fault in the envelope's own segments. */
function verdict({ faults }: Review): Content[] {
  const fault = faults.find(({ segment }) => SERVICE_TAG.test(segment));
  if (fault) return [REJECTED, codeOf(fault), fault.segment, positionOf(fault)];
  return [faults.length > 0 ? REJECTED : ACKNOWLEDGED];
}

function segmentNotes(faults: readonly Fault[]): TreeNode[] {
  const notes: { position: number | undefined; segments: TreeNode[] }[] = [];
  for (const fault of faults) {
    const { position = 1, element, code } = fault;
    if (SERVICE_TAG.test(fault.segment)) continue;
    if (element === undefined) {
      // A missing segment is told by the last one that came before it.
      const at = code === 'EDI_MISSING_SEGMENT' ? position - 1 : position;
      notes.push({ position: undefined, segments: [segmentNode('UCS', at, codeOf(fault))] });
      continue;
    }
    if (notes.at(-1)?.position !== position) notes.push({ position, segments: [segmentNode('UCS', position)] });
    notes.at(-1)?.segments.push(segmentNode('UCD', codeOf(fault), positionOf(fault)));
  }
  return notes.slice(0, MOST_SEGMENT_NOTES).flatMap(({ segments }) => segments.slice(0, 1 + MOST_ELEMENT_NOTES));
}

/** Answers each interchange with a CONTRL. Its verdict comes first, so the rest waits until the interchange has ended. */
export class ContrlAcknowledger implements Acknowledger {
  private messages: TreeNode[][] = [];
  private ungrouped: TreeNode[][] = [];
  private groups: TreeNode[][] = [];
  private held = 0;

  constructor(
    private readonly tree: AckTree,
    private readonly now: Date,
    /** Past this many segments, only rejections are listed. What is not listed counts as acknowledged. */
    private readonly mostHeld: number,
  ) {}

  finish(review: Review): void {
    if (review.name === 'Message') this.finishMessage(review);
    else if (review.name === 'Group') this.finishGroup(review);
    else if (review.name === 'Interchange') this.finishInterchange(review);
    else this.tree.close();
  }

  private finishMessage(input: Review): void {
    const isBrief = this.held >= this.mostHeld;
    if (isBrief && input.faults.length === 0) return;
    const response = segmentNode('UCM', input.field(1), input.field(2), ...verdict(input));
    const segments = [response, ...(isBrief ? [] : segmentNotes(input.faults))];
    this.held += segments.length;
    this.messages.push(segments);
  }

  private finishGroup(input: Review): void {
    const messages = this.messages.splice(0).flat();
    if (input.header.length === 0) {
      this.ungrouped.push(messages);
      for (const fault of input.faults) input.parent?.faults.push(fault);
      return;
    }
    const response = segmentNode('UCF', input.field(5), input.field(2), input.field(3), ...verdict(input));
    this.groups.push([response], input.faults.length > 0 ? [] : messages);
  }

  private finishInterchange(input: Review): void {
    const { tree } = this;
    const { date, time } = stamp(this.now);
    const version = input.value(1, 2) || '3';
    const isVersion4 = Number(version) >= 4;
    const syntax = parts(input.value(1) || 'UNOA', version);
    tree.open('Interchange', input.attributes);
    tree.add(
      segmentNode(
        'UNB',
        syntax,
        input.field(3),
        input.field(2),
        parts(date.slice(isVersion4 ? 0 : 2), time.slice(0, 4)),
        ...TEST_INDICATOR_GAP,
        input.field(11),
      ),
    );
    tree.open('Group');
    tree.open('Message');
    tree.add(segmentNode('UNH', '', isVersion4 ? parts('CONTRL', 4, 1, 'UN') : parts('CONTRL', 'D', 3, 'UN')));
    tree.add(segmentNode('UCI', input.field(5), input.field(2), input.field(3), ...verdict(input)));
    // A rejection covers everything below it.
    if (input.faults.length === 0) for (const segment of [...this.ungrouped, ...this.groups].flat()) tree.add(segment);
    [this.ungrouped, this.groups, this.held] = [[], [], 0];
    tree.close(3);
  }
}
