import type { TreeNode } from '@transloom/stream-core';
import type { Fault } from '@transloom/syntax-edi';
import { HL7_NULL, type Stamp } from '@transloom/syntax-edi/internal';
import { type AckTree, parts, segmentNode } from './ack-tree.js';
import { HL7, HL7_DATA_TYPE, HL7_SEQUENCE } from './codes.js';
import { echo, echoIf, echoParts } from './echo.js';
import type { Acknowledger, Review } from './review.js';

const CHARACTER_SET_GAP = new Array<string>(5).fill('');
const PARTY_LENGTHS = [227, 227, 227];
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
    private readonly now: Stamp,
  ) {}

  finish(input: Review): void {
    const { tree } = this;
    if (input.name === 'Message') {
      const { date, time, offset } = this.now;
      // Only version 2.7 and later have a fifth encoding character.
      const usual = input.value(2).length > 4 ? '2.7' : '2.5.1';
      const version = echoIf(input.value(12).trim(), /^2\.\d(?:\.\d)?$/, usual);
      const parties = [5, 6, 3, 4].map((position) => parts(...echoParts(input.field(position), 0, ...PARTY_LENGTHS)));
      const type = parts(
        'ACK',
        echo(input.value(9, 2), 0, 3) || (version >= '2.7' ? HL7_NULL : ''),
        /^2\.[0-3]$/.test(version) ? '' : 'ACK',
      );
      const processing = parts(input.value(11) ? echo(input.value(11), 1, 1) : 'P', echo(input.value(11, 2), 0, 1));
      const sent = version === input.value(12).trim() ? input.field(12).slice(0, 1) : version;
      const rest = [processing, sent, ...CHARACTER_SET_GAP, input.field(18)];
      const isUnknown = input.faults.some(({ code }) => code === 'EDI_NO_LAYOUT');
      const attributes = input.attributes?.filter(({ name }) => version >= '2.7' || name !== 'truncationCharacter');
      tree.open('Message', attributes);
      tree.add(
        segmentNode(
          'MSH',
          input.field(1),
          input.value(2).slice(0, version >= '2.7' ? 5 : 4),
          ...parties,
          date + time + offset,
          '',
          type,
          '',
          ...rest,
        ),
      );
      tree.add(segmentNode('MSA', isUnknown ? 'AR' : input.isRejected ? 'AE' : 'AA', input.value(10) || HL7_NULL));
      for (const segment of errorSegments(input, version)) tree.add(segment);
    }
    tree.close();
  }
}
