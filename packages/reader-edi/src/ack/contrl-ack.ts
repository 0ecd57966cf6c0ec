import { textOf, type TreeNode } from '@transloom/stream-core';
import type { Fault } from '@transloom/syntax-edi';
import { repertoireOf, type Stamp } from '@transloom/syntax-edi/internal';
import { type AckTree, type Content, parts, segmentNode } from './ack-tree.js';
import { CONTRL } from './codes.js';
import { echo, echoIf, echoParts } from './echo.js';
import type { Acknowledger, Review } from './review.js';

const ACKNOWLEDGED = '7';
const REJECTED = '4';
const SERVICE_TAG = /^UN[BGHTEZ]$/;
/** UNB05 to UNB10. The answer to a test is a test. */
const TEST_INDICATOR_GAP = new Array<string>(6).fill('');
const UNSPECIFIED = '18';
const OUTSIDE_MESSAGE = '33';
const LAST_SEGMENT = 999_999;
const LAST_POSITION = 999;
const MOST_SEGMENT_NOTES = 999;
const MOST_ELEMENT_NOTES = 99;

const codeOf = ({ code }: Fault): string => CONTRL[code] ?? '12';

/** CONTRL counts the tag as the first element. */
const positionOf = ({ element, component }: Fault): Content => parts(element && element + 1, component);

const referenceOf = (input: Review, position: number): string => echo(input.value(position), 1, 14);

/** A party of a UNB or a UNG. Syntax version 4 has a fourth component, and a longer third. */
function partyOf(input: Review, position: number): Content {
  const further = input.name === 'Group' ? [] : isVersion4(input) ? [35, 35] : [14];
  return parts(...echoParts(input.field(position), 1, 35, 4, ...further));
}

function isVersion4(input: Review): boolean {
  return input.parent?.parent ? isVersion4(input.parent) : input.value(1, 2) === '4';
}

const responseTo = (tag: string, input: Review): TreeNode =>
  segmentNode(tag, referenceOf(input, 5), partyOf(input, 2), partyOf(input, 3), ...verdict(input));

const wholeText = (node: TreeNode): string => node.children?.map(wholeText).join('') ?? textOf(node);

/** The input's own character set, unless what is repeated from it does not keep to that. */
function syntaxIdentifier(input: Review, segments: readonly TreeNode[]): string {
  const named = echoIf(input.value(1), /^[A-Z]{4}$/, 'UNOA');
  const texts = segments.map(wholeText);
  if (/^UNO[ABC]$/.test(named) && texts.some((text) => /[^ -\xFF]/.test(text))) return 'UNOW';
  return texts.every((text) => repertoireOf(named)?.allows(text) ?? true) ? named : 'UNOC';
}

/** The action, and the first fault in the envelope's own segments. */
function verdict({ faults, name, isSetAside }: Review): Content[] {
  const fault = faults.find(({ segment }) => SERVICE_TAG.test(segment));
  if (fault) return [REJECTED, codeOf(fault), fault.segment, positionOf(fault)];
  if (faults.length === 0) return isSetAside ? [REJECTED, UNSPECIFIED] : [ACKNOWLEDGED];
  return name === 'Message' ? [REJECTED] : [REJECTED, OUTSIDE_MESSAGE];
}

function segmentNotes(faults: readonly Fault[]): TreeNode[] {
  const notes: { position: number | undefined; segments: TreeNode[] }[] = [];
  for (const fault of faults) {
    const { position = 1, element, code } = fault;
    if (SERVICE_TAG.test(fault.segment) || position > LAST_SEGMENT) continue;
    if (Math.max(element ?? 0, fault.component ?? 0) >= LAST_POSITION) continue;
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
    private readonly now: Stamp,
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
    if (isBrief && !input.isRejected) return;
    const type = parts(...echoParts(input.field(2), 4, 6, 3, 3, ...(isVersion4(input) ? [3, 6, 6, 6] : [2, 6])));
    const response = segmentNode('UCM', referenceOf(input, 1), type, ...verdict(input));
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
    const response = responseTo('UCF', input);
    this.groups.push([response], input.faults.length > 0 ? [] : messages);
  }

  private finishInterchange(input: Review): void {
    const { tree } = this;
    const { date, time } = this.now;
    // A rejection covers everything below it.
    const below = input.faults.length === 0 ? [...this.ungrouped, ...this.groups].flat() : [];
    const responses = [responseTo('UCI', input), ...below];
    const syntax = parts(syntaxIdentifier(input, responses), echoIf(input.value(1, 2), /^[1-4]$/, '3'));
    tree.open('Interchange', input.attributes);
    tree.add(
      segmentNode(
        'UNB',
        syntax,
        partyOf(input, 3),
        partyOf(input, 2),
        parts(date.slice(isVersion4(input) ? 0 : 2), time.slice(0, 4)),
        ...TEST_INDICATOR_GAP,
        echoIf(input.value(11), /^\d$/, ''),
      ),
    );
    tree.open('Group');
    tree.open('Message');
    tree.add(segmentNode('UNH', '', isVersion4(input) ? parts('CONTRL', 4, 1, 'UN') : parts('CONTRL', 'D', 3, 'UN')));
    for (const segment of responses) tree.add(segment);
    [this.ungrouped, this.groups, this.held] = [[], [], 0];
    tree.close(3);
  }
}
