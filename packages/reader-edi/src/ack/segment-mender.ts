import type { EdiStandard } from '@transloom/dictionary-model';
import type { RunContext, TransloomError } from '@transloom/stream-core';
import { documentErrors, envelopeRoles, ENVELOPES, type FaultCode, MESSAGE, type Role } from '@transloom/syntax-edi';
import { hl7EncodingCharacters } from '@transloom/syntax-edi/internal';
import type { Mender, TokenizerParts } from '../input/tokenizer.js';
import { RawSegment } from '../segments/raw-segment.js';
import type { ReviewTarget } from './review.js';
import { isUnreadable } from './unreadable.js';

const HL7_HEADER = /^MSH(?:\||[^A-Za-z\d\s]{3})/;

/** What an acknowledgement can give as the tag of a segment that has none. */
const tagLike = (raw: string): string =>
  raw
    .slice(0, 3)
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '')
    .padEnd(2, 'X');

/** Makes a segment that cannot be read, or that has no place, a fault of its own transaction. Reading goes on. */
export class SegmentMender implements Mender {
  private readonly roles: ReadonlyMap<string, Role>;

  constructor(
    private readonly standard: EdiStandard,
    private readonly parts: TokenizerParts,
    private readonly review: ReviewTarget,
    private readonly context: RunContext,
  ) {
    this.roles = standard === 'hl7' ? new Map() : envelopeRoles(standard);
  }

  add(segment: RawSegment): void {
    const role = this.roles.get(segment.tag);
    const isInner = role
      ? role.level === MESSAGE && !role.opens
      : segment.tag !== 'TA1' || !this.review.isInInterchange;
    if (isInner) this.ensureMessage();
    try {
      this.parts.assembler.add(segment);
    } catch (error) {
      if (!isUnreadable(error) || error.code !== 'EDI_OUTSIDE_ENVELOPE') throw error;
      this.report(error, 'EDI_UNEXPECTED_SEGMENT', segment.tag, undefined);
    }
  }

  recover(error: unknown, raw: string): void {
    if (!isUnreadable(error)) throw error;
    const { segment, assembler } = this.parts;
    if (this.standard === 'hl7' && HL7_HEADER.test(raw)) {
      this.openHl7(raw);
      this.report(error, 'EDI_BAD_CHARACTER', 'MSH', 1);
    } else if (error.code === 'EDI_BAD_ENCODING' && this.roles.get(raw.slice(0, 3))?.opens) {
      segment.load(raw);
      this.add(segment);
      this.report(error, 'EDI_BAD_CHARACTER', segment.tag, this.review.isInMessage ? 1 : undefined);
    } else {
      this.ensureMessage();
      const code = error.code === 'EDI_BAD_TAG' ? 'EDI_UNKNOWN_SEGMENT' : 'EDI_BAD_CHARACTER';
      this.report(error, code, tagLike(raw), assembler.skip());
    }
  }

  /** Segments whose header is lost are rejected as a transaction or message of their own. */
  private ensureMessage(): void {
    const { standard } = this;
    if (standard === 'hl7' || this.review.isInMessage) return;
    const { segment, assembler, limits } = this.parts;
    const tag = ENVELOPES[standard][MESSAGE].header;
    const header = new RawSegment(segment.splitter, limits);
    [header.line, header.column] = [segment.line, segment.column];
    header.loadFields(tag, []);
    const reason = `There is no ${tag} before this segment.`;
    this.context.fault(documentErrors.diagnostic('EDI_MISSING_HEADER', reason, segment.location));
    assembler.add(header);
    this.review.fault({ code: 'EDI_MISSING_HEADER', reason, segment: tag, position: 1 });
  }

  /** Opens a message whose MSH cannot be read, with the delimiters of the one before it. */
  private openHl7(raw: string): void {
    const { segment, assembler } = this.parts;
    const { elementDelimiter } = segment.delimiters;
    const characters = hl7EncodingCharacters(segment.delimiters).slice(0, 4);
    const values = raw.replace(/[^ -~]/g, '?').split(raw.charAt(3), 12);
    const fields = segment.splitChecked(values.slice(2).join(elementDelimiter));
    segment.loadFields('MSH', [[elementDelimiter], [characters.join('')], ...fields]);
    assembler.add(segment);
  }

  private report(error: TransloomError, code: FaultCode, segment: string, position: number | undefined): void {
    const { reason } = error;
    this.context.fault({ code: error.code, reason, location: { ...error.location, position } });
    this.review.fault({ code, reason, segment, position, isUnreadable: true });
  }
}
