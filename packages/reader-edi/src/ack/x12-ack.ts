import type { TreeNode } from '@transloom/stream-core';
import { DEFAULT_DELIMITERS, type Fault, serviceCharacters, valueAt } from '@transloom/syntax-edi';
import { isDate, isTime, type Stamp } from '@transloom/syntax-edi/internal';
import { type AckTree, parts, segmentNode } from './ack-tree.js';
import * as codes from './codes.js';
import { echo as fitted, echoIf } from './echo.js';
import type { Acknowledger, Review, ReviewedFault } from './review.js';

const GUIDE_999 = '005010X231A1';
const MOST_CODES = 5;
const MOST_ELEMENT_NOTES = 99;
const LAST_POSITION = 99;
const LAST_SEGMENT = 999_999;
const LONGEST_COPY = 99;
const LONGEST_UNIT = 35;
/** The writer takes one of these where the input has no separator for repetitions. */
const SPARE_SEPARATORS = ['^', ':', '>'];

const distinct = (list: string[]): string[] => [...new Set(list)].slice(0, MOST_CODES);

/** A value as an acknowledgement can repeat it. A bad character or a delimiter would spoil that too. */
function copyOf(value: string, longest: number, { delimiters = DEFAULT_DELIMITERS.x12 }: Review): string {
  const unfit = new RegExp(`[\\p{Cc}${serviceCharacters(delimiters)}]`, 'u');
  const spares = delimiters.repetitionDelimiter === '' ? SPARE_SEPARATORS : [];
  return unfit.test(value) || spares.some((spare) => value.includes(spare))
    ? ''
    : value.slice(0, longest).toWellFormed();
}

/** A value of a header, without what the answer may use as a separator. */
function echo(input: Review, position: number, least: number, most: number): string {
  const spares = input.delimiters?.repetitionDelimiter === '' ? SPARE_SEPARATORS : [];
  return fitted(
    spares.reduce((text, spare) => text.replaceAll(spare, ' '), input.value(position)),
    least,
    most,
  );
}

function interchangeVersion(interchange: Review | undefined): string {
  return echoIf(interchange?.value(12) ?? '', /^00\d{3}$/, '00401');
}

/** AK502. */
function transactionCode({ code, segment, element = 0 }: Fault): string {
  return codes.X12_TRANSACTION[code] ?? (segment === 'ST' ? codes.X12_ST[element - 1] : undefined) ?? '5';
}

/** Answers each group with a 997 or a 999, and with a TA1 an interchange that asks for one or is itself at fault. */
export class X12Acknowledger implements Acknowledger {
  /** The input's envelopes whose answers have been opened. */
  private interchange: Review | undefined;
  private group: Review | undefined;
  private readonly is999: boolean;
  /** Whether the open answer is of version 5010 or later. */
  private is5010 = false;

  constructor(
    private readonly tree: AckTree,
    private readonly kind: '997' | '999',
    private readonly now: Stamp,
  ) {
    this.is999 = kind === '999';
  }

  finish(review: Review): void {
    if (review.name === 'Transaction') this.finishTransaction(review);
    else if (review.name === 'Group') this.finishGroup(review);
    else if (review.name === 'Interchange') this.finishInterchange(review);
    else this.tree.close();
  }

  /** A fault in the ISA or the IEA is only noted. */
  refuses(review: Review): boolean {
    return review.name === 'Interchange' ? review.stop !== undefined : review.isRejected;
  }

  private openInterchange(input: Review): void {
    const { date, time } = this.now;
    const sent = interchangeVersion(input);
    const version = this.is999 && sent < '00501' ? '00501' : sent;
    const parties = [7, 5].flatMap((at) => [
      echoIf(input.value(at), /^\w\w$/, 'ZZ'),
      fitted(input.value(at + 1), 1, 15),
    ]);
    const rest = [date.slice(2), time.slice(0, 4), '', version, '', '0', echoIf(input.value(15), /^[IPT]$/, 'P')];
    this.tree.open('Interchange', input.attributes);
    this.tree.add(segmentNode('ISA', '00', '', '00', '', ...parties, ...rest));
    this.interchange = input;
  }

  private openGroup(input: Review): void {
    if (this.group === input) return;
    this.group = input;
    if (input.parent && this.interchange !== input.parent) this.openInterchange(input.parent);
    const { tree, is999 } = this;
    const { date, time } = this.now;
    const version = is999
      ? GUIDE_999
      : echoIf(input.value(8).slice(0, 6), /^00\d{4}$/, `${interchangeVersion(input.parent)}0`);
    this.is5010 = version >= '005010';
    const hasCentury = is999 || interchangeVersion(input.parent) >= '00400';
    const day = hasCentury ? date : date.slice(2);
    tree.open('Group');
    tree.add(
      segmentNode('GS', 'FA', echo(input, 3, 2, 15), echo(input, 2, 2, 15), day, time.slice(0, 4), '', 'X', version),
    );
    tree.open('Transaction');
    tree.add(segmentNode('ST', this.kind, '', is999 ? GUIDE_999 : ''));
    tree.add(
      segmentNode(
        'AK1',
        echo(input, 1, 2, 2),
        echoIf(input.value(6), /^\d{1,9}$/, '0'),
        is999 ? echo(input, 8, 1, 12) : '',
      ),
    );
  }

  private finishTransaction(input: Review): void {
    if (input.parent) this.openGroup(input.parent);
    const { tree, is999 } = this;
    tree.add(segmentNode('AK2', echo(input, 1, 3, 3), echo(input, 2, 4, 9), is999 ? echo(input, 3, 0, 35) : ''));
    let noted: { position: number | undefined; count: number } | undefined;
    for (const fault of input.faults) {
      if (codes.X12_TRANSACTION[fault.code] || (!this.is5010 && (fault.position ?? 0) > LAST_SEGMENT)) continue;
      if (fault.element === undefined) {
        tree.add(...this.segmentNotes(fault, this.codeOf(fault) ?? '2', input));
        noted = undefined;
        continue;
      }
      if (!noted || noted.position !== fault.position) {
        tree.add(...this.segmentNotes(fault, '8', input));
        noted = { position: fault.position, count: 0 };
      }
      if (fault.element <= LAST_POSITION && noted.count++ < MOST_ELEMENT_NOTES)
        tree.add(this.elementNote(fault, input));
    }
    const reasons = distinct(input.faults.map(transactionCode));
    if (input.isSetAside && reasons.length === 0) reasons.push('5');
    tree.add(segmentNode(is999 ? 'IK5' : 'AK5', reasons.length > 0 ? 'R' : 'A', ...reasons));
  }

  private codeOf({ code, isUnreadable }: Fault & Pick<ReviewedFault, 'isUnreadable'>): string | undefined {
    if (isUnreadable) return code === 'EDI_UNKNOWN_SEGMENT' ? '1' : '8';
    const exact = (this.is999 ? codes.X12_999[code] : undefined) ?? (this.is5010 ? codes.X12_5010[code] : undefined);
    return exact ?? codes.X12_SEGMENT[code] ?? codes.X12_ELEMENT[code];
  }

  private segmentNotes({ segment, position, loop = '', unit }: ReviewedFault, code: string, input: Review): TreeNode[] {
    // The element holds four characters: the number of a HIPAA loop without its letters.
    const note = segmentNode(this.is999 ? 'IK3' : 'AK3', segment, position, /^\d{4}/.exec(loop)?.[0], code);
    const identifier = this.is999 && unit ? copyOf(unit.identifier, LONGEST_UNIT, input) : '';
    return identifier === '' ? [note] : [note, segmentNode('CTX', parts(unit?.name, identifier))];
  }

  private elementNote(fault: Fault, input: Review): TreeNode {
    const { element, component, repetition, reference = '', value = '' } = fault;
    const copy = copyOf(value, LONGEST_COPY, input);
    const position = parts(
      element,
      component && component <= LAST_POSITION ? component : undefined,
      this.is5010 ? repetition : undefined,
    );
    return segmentNode(
      this.is999 ? 'IK4' : 'AK4',
      position,
      /^\d{1,4}$/.exec(reference)?.[0],
      this.codeOf(fault),
      copy,
    );
  }

  private finishGroup(input: Review): void {
    this.openGroup(input);
    const { faults, received } = input;
    const accepted = faults.length > 0 ? 0 : input.accepted;
    const status = faults.length > 0 || (accepted === 0 && received > 0) ? 'R' : accepted < received ? 'P' : 'A';
    const stated = /^\d{1,6}$/.exec(valueAt(input.trailer ?? [], 1))?.[0] ?? received;
    const reasons = distinct(faults.map((fault) => this.groupCode(fault)));
    this.tree.add(segmentNode('AK9', status, stated, received, accepted, ...reasons));
    this.tree.close(2);
  }

  private groupCode({ code, segment, element }: Fault): string {
    if (code === 'EDI_DUPLICATE_CONTROL_NUMBER' && this.is5010) return '19';
    const own = codes.X12_GROUP[code];
    if (own !== undefined) return own;
    if (segment === 'GE') return element === 1 ? '5' : '6';
    return element === 6 ? '6' : element === 8 ? '2' : '1';
  }

  /** A TA1 belongs before the groups, and faults in the IEA show only after them, so it gets its own interchange. */
  private finishInterchange(input: Review): void {
    const [fault] = input.faults;
    const isAnswered = this.interchange === input;
    if (isAnswered) this.tree.close();
    if (isAnswered && ((!fault && input.value(14) !== '1') || input.header.length === 0)) return;
    const inIsa = fault?.segment === 'ISA' ? codes.X12_ISA[(fault.element ?? 0) - 1] : undefined;
    const note = fault ? (codes.X12_INTERCHANGE[fault.code] ?? inIsa ?? '024') : '000';
    const verdict = input.stop ? ['R', codes.X12_UNREADABLE[input.stop]] : [fault ? 'E' : 'A', note];
    this.openInterchange(input);
    const { now } = this;
    const control = echoIf(input.value(13).trim(), /^\d{1,9}$/, '').padStart(9, '0');
    const [date, time] = [input.value(9).slice(-6), input.value(10).slice(0, 4)];
    const moment = [isDate(date, 'x12') ? date : now.date.slice(2), isTime(time, 'x12') ? time : now.time.slice(0, 4)];
    this.tree.add(segmentNode('TA1', control, ...moment, ...verdict));
    this.tree.close();
  }
}
