import type { EdiStandard } from '@transloom/dictionary-model';

/** One level of wrapping. Its trailer holds a count, and then the header's control number. */
export interface Envelope {
  container: string;
  header: string;
  trailer: string;
  /** The position of the control number in the header. */
  control: number;
  /** What the trailer counts. */
  counts: string;
}

/** The standards whose messages travel in interchanges. */
export type EnvelopedStandard = Exclude<EdiStandard, 'hl7'>;

/** The values of the option `standard`. */
export const STANDARDS: readonly EdiStandard[] = ['x12', 'edifact', 'hl7'];

/** The root of each standard's tree. */
export const ROOT_NAMES: Readonly<Record<EdiStandard, string>> = { x12: 'X12', edifact: 'EDIFACT', hl7: 'HL7' };

/** The index of the interchange in `ENVELOPES`. */
export const INTERCHANGE = 0;
/** The index of the group. */
export const GROUP = 1;
/** The index of the transaction or message. */
export const MESSAGE = 2;

/** The envelopes of each standard, from the outside in. */
export const ENVELOPES: Readonly<Record<EnvelopedStandard, readonly [Envelope, Envelope, Envelope]>> = {
  x12: [
    { container: 'Interchange', header: 'ISA', trailer: 'IEA', control: 13, counts: 'groups' },
    { container: 'Group', header: 'GS', trailer: 'GE', control: 6, counts: 'transactions' },
    { container: 'Transaction', header: 'ST', trailer: 'SE', control: 2, counts: 'segments' },
  ],
  edifact: [
    { container: 'Interchange', header: 'UNB', trailer: 'UNZ', control: 5, counts: 'groups or messages' },
    { container: 'Group', header: 'UNG', trailer: 'UNE', control: 5, counts: 'messages' },
    { container: 'Message', header: 'UNH', trailer: 'UNT', control: 1, counts: 'segments' },
  ],
};

/** What an envelope segment does. */
export interface Role {
  level: number;
  envelope: Envelope;
  opens: boolean;
}

/** The envelope segments of a standard, by tag. */
export function envelopeRoles(standard: EnvelopedStandard): ReadonlyMap<string, Role> {
  return new Map(
    ENVELOPES[standard].flatMap((envelope, level): [string, Role][] => [
      [envelope.header, { level, envelope, opens: true }],
      [envelope.trailer, { level, envelope, opens: false }],
    ]),
  );
}

/** The widths of ISA01 to ISA16. */
export const ISA_WIDTHS: readonly number[] = [2, 10, 2, 10, 2, 15, 2, 15, 6, 4, 1, 5, 9, 1, 1, 1];

/** The HL7 segments whose first two fields are the delimiters. */
export const HL7_HEADERS: ReadonlySet<string> = new Set(['MSH', 'FHS', 'BHS']);

/** The HL7 segments that stand outside messages. */
export const HL7_BATCH_TAGS: ReadonlySet<string> = new Set(['FHS', 'BHS', 'BTS', 'FTS']);

/** The HL7 value that tells the receiver to clear what it has. It is of every type. */
export const HL7_NULL = '""';

/** The position of the counted payload in the X12 segments that have one. Its length stands just before it. */
export const PAYLOAD_POSITIONS: ReadonlyMap<string, number> = new Map([
  ['BIN', 2],
  ['BDS', 3],
]);

/** Whether two counts or control numbers are the same, apart from padding. */
export function sameNumber(one: string, other: string): boolean {
  const bare = (text: string): string => text.trim().replace(/^0+(?=\d)/, '');
  return one === other || bare(one) === bare(other);
}
