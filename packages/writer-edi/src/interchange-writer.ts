import type { Envelope, EnvelopedStandard, Role } from '@transloom/syntax-edi';
import {
  DEFAULT_DELIMITERS,
  edifactEncoding,
  envelopeRoles,
  INTERCHANGE,
  MESSAGE,
  partName,
  PAYLOAD_POSITIONS,
  sameNumber,
} from '@transloom/syntax-edi';
import { ControlNumbers } from './control-numbers.js';
import type { DocumentWriter } from './document-writer.js';
import { Draft } from './draft.js';
import { completeIsa, isaDelimiters, isaText } from './isa.js';
import type { Settings } from './options.js';
import { payloadBytes } from './payload.js';
import type { SegmentOutput } from './segment-output.js';
import { SegmentText } from './segment-text.js';
import { edifactDelimiters, needsUna, unaText } from './una.js';

interface OpenEnvelope {
  level: number;
  envelope: Envelope;
  header: Draft;
  /** Set when the control number is not the tree's, so that the trailer's is out of date too. */
  renumbered: boolean;
  count: number;
}

const ST02_WIDTH = 4;

/** Writes X12 or EDIFACT. */
export class InterchangeWriter implements DocumentWriter {
  private readonly roles: ReadonlyMap<string, Role>;
  private readonly numbers: ControlNumbers;
  private readonly open: OpenEnvelope[] = [];
  private started = false;

  constructor(
    private readonly standard: EnvelopedStandard,
    private readonly settings: Settings,
    private readonly output: SegmentOutput,
  ) {
    this.roles = envelopeRoles(standard);
    this.numbers = new ControlNumbers(standard, settings.options);
  }

  add(draft: Draft): void {
    const role = this.roles.get(draft.tag);
    if (role) this.close(role.opens ? role.level : role.level + 1);
    if (!this.started) this.start(draft);
    if (role?.opens) this.addHeader(draft, role);
    else if (role) this.addTrailer(draft, role.level);
    else this.send(draft);
  }

  close(level: number): void {
    for (let open = this.open.at(-1); open && open.level >= level; open = this.open.at(-1)) {
      this.addTrailer(new Draft(open.envelope.trailer, open.header), open.level);
    }
    if (level === INTERCHANGE) this.started = false;
  }

  private start(first: Draft): void {
    const { output, settings } = this;
    const given = { ...first.given, ...settings.chosen };
    this.started = true;
    if (this.standard === 'x12') {
      const bare = { ...DEFAULT_DELIMITERS.x12, repetitionDelimiter: '', ...given };
      output.configure(first, first.tag === 'ISA' ? isaDelimiters(first, given) : bare, { name: '' });
      return;
    }
    const delimiters = edifactDelimiters(first, given);
    const identifier = first.tag === 'UNB' ? first.value(1) : '';
    output.configure(first, delimiters, { name: identifier, encoding: edifactEncoding(identifier) });
    if (settings.options.una || needsUna(first, delimiters)) output.sendAdvice(unaText(delimiters));
  }

  private addHeader(header: Draft, { level, envelope }: Role): void {
    const renumbered = this.numbers.assign(header, level, envelope.control, header.tag === 'ST' ? ST02_WIDTH : 1);
    const parent = this.open.at(-1);
    // UNZ counts messages that have no group, and IEA counts only groups.
    if (parent && (parent.level === level - 1 || this.standard === 'edifact')) parent.count++;
    this.open.push({ level, envelope, header, renumbered, count: 0 });
    if (header.tag === 'ISA') this.sendIsa(header);
    else {
      this.send(header);
      this.output.warnOfBlanks(header);
    }
  }

  private addTrailer(trailer: Draft, level: number): void {
    const open = this.open.at(-1);
    if (open?.level !== level) {
      this.send(trailer);
      return;
    }
    const control = open.header.value(open.envelope.control);
    trailer.fill(1, String(level === MESSAGE ? open.count + 1 : open.count));
    if (open.renumbered || (trailer.tag === 'IEA' && sameNumber(trailer.value(2), control))) trailer.set(2, control);
    else trailer.fill(2, control);
    this.send(trailer);
    this.open.pop();
  }

  private sendIsa(isa: Draft): void {
    const { delimiters } = this.output.text;
    for (const position of completeIsa(isa, delimiters)) {
      const reason = `${partName('ISA', position)} has no value, and was left blank.`;
      this.output.warn('EDI_BLANK_ISA_FIELD', reason, isa, position);
    }
    const plain = { ...delimiters, componentDelimiter: '', repetitionDelimiter: '', escapeCharacter: '' };
    this.output.send(isa, isaText(isa, new SegmentText('x12', plain)));
  }

  private send(draft: Draft): void {
    const { output } = this;
    const open = this.open.at(-1);
    if (open?.level === MESSAGE) open.count++;
    const position = this.standard === 'x12' ? PAYLOAD_POSITIONS.get(draft.tag) : undefined;
    const payload = position === undefined ? undefined : payloadBytes(draft, position, output.charset);
    const text = draft.tag + output.text.elements(draft, 1, position && position - 1);
    output.send(draft, payload ? text + output.text.delimiters.elementDelimiter : text, payload);
  }
}
