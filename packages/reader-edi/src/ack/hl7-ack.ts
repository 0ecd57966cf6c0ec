import type { TreeNode } from '@transloom/stream-core';
import type { Fault } from '@transloom/syntax-edi';
import { type AckTree, parts, segmentNode, stamp } from './ack-tree.js';
import { HL7, HL7_DATA_TYPE, HL7_SEQUENCE } from './codes.js';
import type { Acknowledger, Review } from './review.js';

const CHARACTER_SET_GAP = new Array<string>(5).fill('');
const LONGEST_MESSAGE = 250;

function conditionOf({ code, element }: Fault): string[] {
  return [...(HL7[code] ?? (element === undefined ? HL7_SEQUENCE : HL7_DATA_TYPE)), 'HL70357'];
}

/** From version 2.5, each fault has its own ERR. Before it, they are repetitions of ERR-1. */
function errorSegments({ faults }: Review, version: string): TreeNode[] {
  if (/^2\.[0-4](?!\d)/.test(version)) {
    const notes = faults.flatMap((fault) => parts(fault.segment, fault.occurrence, fault.element, conditionOf(fault)));
    return notes.length > 0 ? [segmentNode('ERR', notes)] : [];
  }
  return faults.map((fault) => {
    const { segment, occurrence, element, repetition, component, subcomponent } = fault;
    const place = parts(segment, occurrence, element, repetition ?? (component && 1), component, subcomponent);
    // The answer's character set may lack what a dictionary's names use.
    const message = fault.reason.replace(/[^ -~]/g, '?').slice(0, LONGEST_MESSAGE);
    return segmentNode('ERR', '', place, parts(...conditionOf(fault)), 'E', '', '', '', message);
  });
}

/** Answers each message with an ACK, in original mode. */
export class Hl7Acknowledger implements Acknowledger {
  constructor(
    private readonly tree: AckTree,
    private readonly now: Date,
  ) {}

  finish(input: Review): void {
    const { tree } = this;
    if (input.name === 'Message') {
      const { date, time } = stamp(this.now);
      const version = input.value(12).trim();
      const parties = [5, 6, 3, 4].map((position) => input.field(position));
      const type = parts('ACK', input.value(9, 2), /^2\.[0-3]$/.test(version) ? '' : 'ACK');
      const rest = [input.field(11), input.field(12), ...CHARACTER_SET_GAP, input.field(18)];
      const isUnknown = input.faults.some(({ code }) => code === 'EDI_NO_LAYOUT');
      tree.open('Message', input.attributes);
      tree.add(
        segmentNode('MSH', input.field(1), input.field(2), ...parties, `${date}${time}+0000`, '', type, '', ...rest),
      );
      tree.add(segmentNode('MSA', isUnknown ? 'AR' : input.faults.length > 0 ? 'AE' : 'AA', input.field(10)));
      for (const segment of errorSegments(input, version)) tree.add(segment);
    }
    tree.close();
  }
}
