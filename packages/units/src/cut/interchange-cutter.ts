import { type Header, isTransportHeader } from '@transloom/reader-edi/internal';
import { quote } from '@transloom/stream-core';
import {
  type Delimiters,
  type EnvelopedStandard,
  envelopeRoles,
  ENVELOPES,
  GROUP,
  INTERCHANGE,
  MESSAGE,
  type Role,
  sameNumber,
} from '@transloom/syntax-edi';
import { type SegmentHandler, SegmentRuns, type ServiceSegment } from './segment-runs.js';
import type { Tape } from './tape.js';
import type { TextCutter } from './unit.js';

interface Open extends Role {
  /** Absent for a unit that has no header. */
  control: string | undefined;
  count: number;
}

/** Follows the envelopes of X12 and EDIFACT. A unit ends at its trailer, or else at the next envelope segment. */
export class InterchangeCutter implements TextCutter, SegmentHandler {
  private readonly runs: SegmentRuns;
  private readonly roles: ReadonlyMap<string, Role>;
  private readonly open: Open[] = [];
  private header: Header | undefined;
  /** Whether a UNA is open, as the outermost envelope. */
  private hasAdvice = false;
  private inSegment = false;

  constructor(
    private readonly standard: EnvelopedStandard,
    options: { chosen: Partial<Delimiters>; suffix: string },
    private readonly tape: Tape,
  ) {
    this.roles = envelopeRoles(standard);
    this.runs = new SegmentRuns(standard, { ...options, isBytes: tape.raw.isBytes }, this);
  }

  get expectsHeader(): boolean {
    return this.header === undefined;
  }

  get inInterchange(): boolean {
    return this.open[0]?.level === INTERCHANGE;
  }

  push(text: string): void {
    this.runs.push(text);
  }

  end(): void {
    this.runs.end();
    this.closeAll('the end of the input');
  }

  restart(header: Header, advice: string): void {
    this.closeAll('another interchange');
    this.header = header;
    this.hasAdvice = advice !== '';
    if (this.hasAdvice) this.tape.open(advice);
  }

  outside(text: string, leads: boolean): void {
    const { tape } = this;
    this.closeAll(quote(text));
    if (/^(?:[^!-\uFFFF]|\xEF\xBB\xBF|\uFEFF)*$/.test(text)) tape.other(text);
    else if (leads && isTransportHeader(text)) {
      const reason = `The text ${quote(text.trim())} before the interchange is left out.`;
      tape.other(text, { remark: tape.diagnostic('UNIT_LEFT_OUT', reason) });
    } else {
      const reason = `Expected an interchange with a usable header, found ${quote(text)}.`;
      tape.other(text, { damage: tape.diagnostic('UNIT_NO_HEADER', reason) });
    }
  }

  body(text: string, count: number, isOpen: boolean): void {
    if (text === '') return;
    if (!this.tape.unit && text.trim() === '') {
      this.tape.other(text);
      return;
    }
    if (!this.tape.unit && count === 0) {
      const reason = `The segment ${quote(text)} is cut short.`;
      this.tape.other(text, { damage: this.tape.diagnostic('UNIT_NO_HEADER', reason) });
      return;
    }
    const unit = this.tape.unit ? this.open.at(-1) : this.beginUnit(undefined);
    if (unit) unit.count += count;
    this.inSegment = isOpen;
    this.tape.add(text);
  }

  service(segment: ServiceSegment): void {
    const { tape } = this;
    const role = this.roles.get(segment.tag);
    const values = this.split(segment.text.replace(/(?<![^!-\uFFFF])[^!-\uFFFF]+$/, ''), this.header?.separator ?? '');
    const innermost = this.open.at(-1);
    // A last trailer needs no delimiter, if its control number shows that it is whole.
    const isWhole =
      segment.ending !== '' || (role?.opens === false && sameNumber(values[2] ?? '', innermost?.control ?? '-'));
    if (!isWhole) {
      if (tape.unit) this.body(segment.raw, 0, true);
      else this.addMisplaced(segment, 'is cut short');
    } else if (role?.opens) this.addHeader(segment, role, values);
    else if (role) this.addTrailer(segment, role, values);
    else if (innermost?.level !== INTERCHANGE) this.body(segment.raw, 1, false);
    else tape.other(segment.raw, { remark: tape.diagnostic('UNIT_LEFT_OUT', `This ${segment.tag} is left out.`) });
  }

  private addHeader({ tag, raw, ending }: ServiceSegment, role: Role, values: string[]): void {
    this.closeDownTo(role.level, tag);
    if (role.level === MESSAGE) {
      this.beginUnit(values);
      this.body(raw, 1, false);
      return;
    }
    const control = values[role.envelope.control] ?? '';
    const separator = this.header?.separator ?? '';
    const spell = (count: number): string => [role.envelope.trailer, count, control].join(separator) + ending;
    this.enter(role, control);
    this.tape.open(raw, { spell, separator });
  }

  /** `values` are those of its header, if it has one. */
  private beginUnit(values: string[] | undefined): Open {
    const isX12 = this.standard === 'x12';
    const envelope = ENVELOPES[this.standard][MESSAGE];
    const control = values && (values[envelope.control] ?? '');
    const controlOf = (wanted: number): string | undefined => this.open.find(({ level }) => level === wanted)?.control;
    const [type = ''] = this.split(values?.[isX12 ? 1 : 2] ?? '', this.header?.delimiters.componentDelimiter ?? '');
    const ids = { interchange: controlOf(INTERCHANGE), group: controlOf(GROUP) };
    this.tape.begin(type, { ...ids, [isX12 ? 'transaction' : 'message']: control });
    return this.enter({ level: MESSAGE, envelope, opens: true }, control);
  }

  private enter({ level, envelope, opens }: Role, control: string | undefined): Open {
    const parent = this.open.at(-1);
    if (parent) parent.count++;
    const open = { level, envelope, opens, control, count: 0 };
    this.open.push(open);
    return open;
  }

  private addTrailer(segment: ServiceSegment, { level, envelope }: Role, [, count = '', control = '']: string[]): void {
    const { tape } = this;
    const { tag, raw } = segment;
    this.closeDownTo(level + 1, tag);
    if (level === MESSAGE && !tape.unit) this.beginUnit(undefined);
    const open = this.open.at(-1);
    if (open?.level !== level) {
      this.addMisplaced(segment, `has no ${envelope.header} before it`);
      return;
    }
    if (level === MESSAGE) open.count++;
    if (open.control !== undefined && !sameNumber(count, String(open.count)))
      tape.doubt(`${tag}01 gives the number of ${envelope.counts} as ${quote(count)}, but it is ${open.count}.`);
    if (open.control !== undefined && !sameNumber(control, open.control))
      tape.doubt(
        `${tag}02 is ${quote(control)}, but the control number of its ${envelope.header} is ${quote(open.control)}.`,
      );
    this.open.pop();
    this.inSegment = false;
    if (level !== MESSAGE) tape.close(raw);
    else {
      tape.add(raw);
      tape.end(open.control === undefined ? this.headless() : undefined);
    }
    if (level === INTERCHANGE) this.closeAll(tag);
  }

  private addMisplaced({ tag, raw }: ServiceSegment, problem: string): void {
    this.tape.other(raw, { damage: this.tape.diagnostic('UNIT_NO_HEADER', `This ${tag} ${problem}.`) });
  }

  private headless(): { code: 'UNIT_NO_HEADER'; reason: string } {
    const { header } = ENVELOPES[this.standard][MESSAGE];
    return { code: 'UNIT_NO_HEADER', reason: `These segments have no ${header} before them.` };
  }

  /** Closes what is open at this level and inside it, none of which has its trailer. */
  private closeDownTo(level: number, found: string): void {
    const { tape } = this;
    for (let open = this.open.at(-1); open && open.level >= level; open = this.open.at(-1)) {
      this.open.pop();
      const { header, trailer } = open.envelope;
      const reason = `Expected the ${trailer} that closes the ${header} ${quote(open.control ?? '')}, found ${found}.`;
      const closing = this.inSegment ? this.header?.terminator : '';
      if (open.level !== MESSAGE) tape.close('', tape.diagnostic('UNIT_CUT_SHORT', reason));
      else tape.end(open.control === undefined ? this.headless() : { code: 'UNIT_CUT_SHORT', reason }, closing);
      this.inSegment = false;
    }
  }

  private closeAll(found: string): void {
    this.closeDownTo(INTERCHANGE, found);
    if (this.hasAdvice) this.tape.close();
    this.hasAdvice = false;
    this.header = undefined;
  }

  /** Splits at each separator that no escape character releases. The values stay as they are spelt. */
  private split(text: string, separator: string): string[] {
    const escape = this.header?.delimiters.escapeCharacter ?? '';
    if (separator === '') return [text];
    if (escape === '' || !text.includes(escape)) return text.split(separator);
    const values: string[] = [];
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      if (text.charAt(at) === escape) at++;
      else if (text.startsWith(separator, at)) {
        values.push(text.slice(start, at));
        start = at + separator.length;
      }
    }
    return [...values, text.slice(start)];
  }
}
