import { type Location, quote, type Structure } from '@transloom/stream-core';
import { delimiterAttributes } from '../delimiters.js';
import { errors } from '../errors.js';
import type { Segment } from '../segment.js';
import type { Envelope, EnvelopedStandard, Role } from '../standards.js';
import { envelopeRoles, ENVELOPES, GROUP, INTERCHANGE, MESSAGE, ROOT_NAMES, sameNumber } from '../standards.js';
import { documentStructure } from '../structure.js';
import { SeenNumbers } from './control-numbers.js';
import { type DocumentTarget, type EnvelopeAssembler, ONCE, REPEATING } from './document.js';
import { type FaultReporter, segmentLocation, unitName } from './faults.js';
import type { MessageAssembler } from './message-assembler.js';
import { checkControl, checkCount } from './trailers.js';

interface OpenEnvelope {
  envelope: Envelope;
  /** Absent when it has no header. */
  control: string | undefined;
  line: number | undefined;
  column: number | undefined;
  /** The groups or messages so far. */
  count: number;
  /** How many of those `takeCount` has given. */
  taken?: number;
  seen?: SeenNumbers;
}

/** Made once for each standard, and shared by its runs. */
const known: Partial<Record<EnvelopedStandard, { roles: ReadonlyMap<string, Role>; structure: Structure }>> = {};

/** Follows the envelopes of X12 and EDIFACT. */
export class InterchangeAssembler<S extends Segment> implements EnvelopeAssembler<S> {
  private readonly roles: ReadonlyMap<string, Role>;
  private readonly structures: (Structure | undefined)[];
  private readonly open: OpenEnvelope[] = [];
  private groupVersion = '';

  constructor(
    private readonly standard: EnvelopedStandard,
    private readonly target: DocumentTarget<S>,
    private readonly messages: MessageAssembler<S>,
    private readonly reporter: FaultReporter,
  ) {
    const { roles, structure } = (known[standard] ??= {
      roles: envelopeRoles(standard),
      structure: documentStructure(standard),
    });
    this.roles = roles;
    const interchange = structure.children?.[0];
    this.structures = [interchange, interchange?.children?.find(({ name }) => name === 'Group')];
    target.open({ name: ROOT_NAMES[standard], repeats: false, line: 1, column: 1, structure });
  }

  get betweenInterchanges(): boolean {
    return this.open.length <= MESSAGE && this.open[INTERCHANGE]?.control === undefined;
  }

  get unit(): string | undefined {
    return this.reporter.unit?.();
  }

  get inInterchange(): boolean {
    return this.open.length > 0;
  }

  get inFlatMessage(): boolean {
    return this.open.length > MESSAGE && !this.messages.hasLayout;
  }

  isControlNumber(text: string): boolean {
    const control = this.open[INTERCHANGE]?.control;
    return control !== undefined && sameNumber(text, control);
  }

  state(): string | undefined {
    const { open } = this;
    if (open.length > MESSAGE) return undefined;
    return open.map(({ line, column, count }, at) => [line, column, at < open.length - 1 ? count : 0].join()).join('/');
  }

  takeCount(): number {
    const innermost = this.open.at(-1);
    if (!innermost) return 0;
    const { count, taken = 0 } = innermost;
    innermost.taken = count;
    return count - taken;
  }

  addCount(count: number): void {
    const innermost = this.open.at(-1);
    if (innermost) innermost.count += count;
  }

  add(segment: S): void {
    const role = this.roles.get(segment.tag);
    if (role?.opens) this.addHeader(segment, role);
    else if (role) this.addTrailer(segment, role);
    else if (this.open.length > MESSAGE) this.messages.add(segment);
    else this.addLoose(segment);
  }

  skip(): number | undefined {
    return this.open.length > MESSAGE ? ++this.reporter.position : undefined;
  }

  end(location: Location): void {
    const unfinished = this.open.findLast(({ control }) => control !== undefined);
    if (unfinished) {
      const reason = `The input ends before the ${missingTrailer(unfinished)}. It was probably cut short.`;
      throw errors.error('EDI_TRUNCATED', reason, location);
    }
    while (this.open.pop()) this.target.close();
    this.target.close();
  }

  private addHeader(header: S, { level, envelope }: Role): void {
    this.closeDownTo(level, header);
    for (const outer of ENVELOPES[this.standard].slice(this.open.length, level)) this.openBare(outer, header);
    const control = header.value(envelope.control);
    const parent = this.open.at(-1);
    if (level === MESSAGE) this.openMessage(header, control);
    else {
      this.openContainer(envelope, header);
      this.groupVersion = level === GROUP ? header.value(8).trim() : '';
      this.messages.addEnvelopeSegment(header, ONCE);
    }
    this.open.push({ envelope, control, line: header.line, column: header.column, count: 0 });
    if (!parent) return;
    parent.count++;
    if (this.reporter.validates && (parent.seen ??= new SeenNumbers()).repeats(control)) {
      const reason = `An earlier ${header.tag} has the control number ${quote(control)} too.`;
      const element = envelope.control;
      this.reporter.report(header, { code: 'EDI_DUPLICATE_CONTROL_NUMBER', reason, element, value: control });
    }
  }

  private openContainer({ container: name }: Envelope, { line, column, delimiters }: S): void {
    const level = this.open.length;
    const attributes = level === INTERCHANGE ? delimiterAttributes(this.standard, delimiters) : undefined;
    this.target.open({ name, attributes, repeats: true, line, column, structure: this.structures[level] });
  }

  private openBare(envelope: Envelope, inner: S): void {
    this.openContainer(envelope, inner);
    this.groupVersion = '';
    this.open.push({ envelope, control: undefined, line: inner.line, column: inner.column, count: 0 });
    if (envelope.header === 'UNG') return;
    const reason = `There is no ${envelope.header} before this ${inner.tag}.`;
    this.reporter.report(inner, { code: 'EDI_MISSING_HEADER', reason, segment: envelope.header });
  }

  private openMessage(header: S, control: string): void {
    const [interchange, group] = [this.open[INTERCHANGE]?.control, this.open[GROUP]?.control];
    const kind = this.standard === 'x12' ? 'transaction' : 'message';
    this.messages.open(header, () => unitName({ interchange, group, [kind]: control }), this.groupVersion);
  }

  private addTrailer(trailer: S, { level, envelope }: Role): void {
    this.closeDownTo(level + 1, trailer);
    const open = this.open[level];
    if (!open) throw outside(trailer, `This ${trailer.tag} has no ${envelope.header} before it.`);
    if (level === MESSAGE) this.messages.addBoundary(trailer);
    else this.messages.addEnvelopeSegment(trailer, ONCE);
    checkCount(trailer, level === MESSAGE ? this.reporter.position : open.count, envelope.counts, this.reporter);
    if (open.control !== undefined) checkControl(trailer, envelope, open.control, this.reporter);
    this.closeInnermost(trailer);
  }

  /** Adds a segment that stands outside any transaction or message. */
  private addLoose(segment: S): void {
    const { tag } = segment;
    const [interchange, , message] = ENVELOPES[this.standard];
    if (this.open.length === 0) throw outside(segment, `Expected ${interchange.header}, found ${tag}.`);
    this.messages.addEnvelopeSegment(segment, REPEATING);
    if (this.standard === 'x12' && tag === 'TA1' && this.open.length === 1) return;
    const reason = `${tag} does not stand between ${message.header} and ${message.trailer}.`;
    this.reporter.report(segment, { code: 'EDI_UNEXPECTED_SEGMENT', reason });
  }

  private closeDownTo(depth: number, next: S): void {
    for (let open = this.open.at(-1); open && this.open.length > depth; open = this.open.at(-1)) {
      if (open.control !== undefined) {
        const reason = `Expected the ${missingTrailer(open)}, found ${next.tag}.`;
        // A new interchange may have other delimiters, which the tokenizer has not been told to look for.
        if (!this.reporter.validates || depth === INTERCHANGE) {
          throw errors.error('EDI_MISSING_TRAILER', reason, segmentLocation(next));
        }
        if (this.open.length > MESSAGE) this.reporter.position++;
        this.reporter.report(next, { code: 'EDI_MISSING_TRAILER', reason, segment: open.envelope.trailer });
      }
      this.closeInnermost(next);
    }
  }

  private closeInnermost(at: S): void {
    const closed = this.open.pop();
    if (this.open.length === MESSAGE) {
      this.messages.close(at);
      return;
    }
    // Without UNG, UNZ counts the messages.
    const parent = this.open.at(-1);
    if (parent && closed?.envelope.header === 'UNG' && closed.control === undefined) parent.count += closed.count;
    this.target.close();
  }
}

function missingTrailer({ envelope, line }: OpenEnvelope): string {
  return `${envelope.trailer} that closes the ${envelope.header}${line === undefined ? '' : ` of line ${line}`}`;
}

function outside(segment: Segment, reason: string): Error {
  return errors.error('EDI_OUTSIDE_ENVELOPE', reason, segmentLocation(segment));
}
