import { type Location, quote } from '@transloom/stream-core';
import type { Field } from '../scan/handler.js';

/** Gets a broken rule. */
export type RuleFault = (reason: string, location: Location) => void;

/** The codes of field 23E, in the order that they must keep. */
const INSTRUCTIONS = 'SDVA INTC REPA CORT HOLD CHQB PHOB TELB PHON TELE PHOI TELI'.split(' ');
const WITHOUT_TEXT = ['SDVA', 'INTC', 'CORT', 'CHQB'];
const WITH_PRIORITY = ['SDVA', 'TELB', 'PHOB', 'INTC'];
const EXCLUDED_BY: Readonly<Record<string, string>> = {
  HOLD: 'SDVA INTC REPA CORT',
  CHQB: 'SDVA INTC REPA CORT HOLD',
  CORT: 'REPA',
  TELB: 'PHOB',
  TELE: 'PHON',
  TELI: 'PHOI',
};
const SERVICE_LEVELS = ['SPRI', 'SSTD', 'SPAY'];
/** Between banks in these countries, a payment must give its instructed amount. */
const EUROPE = new Set(
  (
    'AD AT BE BG BV CH CY CZ DE DK EE ES FI FR GB GF GI GP GR HU IE IS IT ' +
    'LI LT LU LV MC MQ MT NL NO PL PM PT RE RO SE SI SJ SK SM TF VA'
  ).split(' '),
);
const ORDERING_LINES = /^(?:1+(?:2+3+|3*)(?:45)?6?7?8?)$/;
const BENEFICIARY_LINES = /^1+(?:2+3+|3*)$/;

const hasAccount = ({ raw }: Field): boolean => raw.startsWith('/');

/** The rules between the fields of one MT103 or MT202 that need no directory. Each fault names SWIFT's error code. */
export class NetworkRules {
  /** The first field of each tag, or for a party of each number, in the current sequence. */
  private readonly fields = new Map<string, Field>();
  private readonly instructions = new Map<string, Field>();
  private inCover = false;

  constructor(
    private readonly type: '103' | '202',
    /** The addresses of the sender and the receiver, as far as the header blocks give them. */
    private readonly banks: readonly string[],
    private readonly fault: RuleFault,
  ) {}

  field(field: Field): void {
    const { tag, raw } = field;
    const key = tag.startsWith('5') ? tag.slice(0, 2) : tag;
    if (this.type === '202' && key === '50' && !this.inCover) {
      this.end();
      this.fields.clear();
      this.inCover = true;
    }
    if (!this.fields.has(key)) this.fields.set(key, field);
    if ((tag === '20' || tag === '21') && /^\/|\/\/|\/$/.test(raw)) {
      this.refuse(field, 'T26', 'A reference may not start or end with a slash, or hold two in a row');
    } else if (tag === '23E' && this.type === '103') this.checkInstruction(field);
    else if (tag === '50F' || tag === '59F') this.checkNumberedLines(field);
  }

  end(): void {
    const needs57 = 'An intermediary in field 56a needs an account with institution in field 57a';
    if (!this.fields.has('57')) this.refuse(this.fields.get('56'), this.inCover ? 'C68' : 'C81', needs57);
    if (this.type === '202') return;
    this.checkAmounts();
    this.checkCharges();
    this.checkParties();
    const level = this.fields.get('23B')?.raw ?? '';
    if (SERVICE_LEVELS.includes(level)) this.checkServiceLevel(level);
  }

  /** Reports a field, if it is there. */
  private refuse(field: Field | undefined, rule: string, reason: string): void {
    if (field) this.fault(`${reason} (rule ${rule}).`, field.location);
  }

  private checkNumberedLines(field: Field): void {
    const isOrdering = field.tag === '50F';
    const lines = field.raw.split('\n', 6).slice(isOrdering || hasAccount(field) ? 1 : 0);
    const numbers = lines.map((line) => (line[1] === '/' ? line[0] : '?')).join('');
    if ((isOrdering ? ORDERING_LINES : BENEFICIARY_LINES).test(numbers)) return;
    const pairs = isOrdering ? '2/ needs 3/, and 4/ and 5/ go together' : '2/ needs 3/';
    this.refuse(field, 'T56', `The lines of this party must be numbered in rising order from 1/, where ${pairs}`);
  }

  private checkInstruction(field: Field): void {
    const code = field.raw.slice(0, 4);
    if (!INSTRUCTIONS.includes(code)) return;
    const earlier = [...this.instructions.keys()];
    const clash = earlier.find((other) =>
      [EXCLUDED_BY[code]?.includes(other), EXCLUDED_BY[other]?.includes(code)].some(Boolean),
    );
    const later = earlier.find((other) => INSTRUCTIONS.indexOf(other) > INSTRUCTIONS.indexOf(code));
    if (this.instructions.has(code)) this.refuse(field, 'E46', `The instruction ${code} may stand only once`);
    else if (clash) this.refuse(field, 'D67', `The instruction ${code} may not stand with ${clash}`);
    else if (later) this.refuse(field, 'D98', `The instruction ${code} must stand before ${later}`);
    if (field.raw.length > 4 && WITHOUT_TEXT.includes(code)) {
      this.refuse(field, 'D97', `The instruction ${code} may have no text after it`);
    }
    this.instructions.set(code, field);
  }

  private checkAmounts(): void {
    const [settled, instructed, rate, charges] = ['32A', '33B', '36', '71G'].map((tag) => this.fields.get(tag));
    if (!instructed && this.banks.filter((bic) => EUROPE.has(bic.slice(4, 6))).length === 2) {
      this.refuse(settled, 'D49', 'A payment between two European banks needs the instructed amount in field 33B');
    }
    const currency = /^\d{6}([A-Z]{3})/.exec(settled?.raw ?? '')?.[1];
    if (currency === undefined) return;
    if (!instructed || instructed.raw.startsWith(currency)) {
      this.refuse(rate, 'D75', 'An exchange rate in field 36 needs a field 33B in another currency than field 32A');
    } else if (!rate) {
      this.refuse(instructed, 'D75', 'Fields 33B and 32A differ in currency, so field 36 must give the exchange rate');
    }
    if (!charges?.raw.startsWith(currency)) {
      this.refuse(charges, 'C02', `The receiver's charges must be in ${currency}, like field 32A`);
    }
    if (!/[1-9]/.test(charges?.raw ?? '')) this.refuse(charges, 'D57', "The receiver's charges may not be zero");
  }

  private checkCharges(): void {
    const [bearer, senders, receivers] = ['71A', '71F', '71G'].map((tag) => this.fields.get(tag));
    const opening = `With ${quote(bearer?.raw ?? '')} in field 71A,`;
    if (bearer?.raw === 'OUR') this.refuse(senders, 'E13', `${opening} field 71F is not allowed`);
    else if (bearer?.raw === 'SHA') this.refuse(receivers, 'D50', `${opening} field 71G is not allowed`);
    else if (bearer?.raw === 'BEN') {
      if (!senders) this.refuse(bearer, 'E15', `${opening} field 71F must give the sender's charges`);
      this.refuse(receivers, 'E15', `${opening} field 71G is not allowed`);
    }
    if (!this.fields.has('33B')) {
      this.refuse(senders ?? receivers, 'D51', 'Charges in field 71F or 71G need the instructed amount in field 33B');
    }
  }

  private checkParties(): void {
    const { fields, instructions } = this;
    if (!fields.has('53') || !fields.has('54'))
      this.refuse(fields.get('55'), 'E06', 'Field 55a needs fields 53a and 54a');
    const beneficiary = fields.get('59');
    if (instructions.has('CHQB') && beneficiary && hasAccount(beneficiary)) {
      this.refuse(beneficiary, 'E18', 'A beneficiary who is paid by cheque (CHQB) may have no account');
    }
    for (const [code, field] of instructions) {
      if (/TELI|PHOI/.test(code) && !fields.has('56')) this.refuse(field, 'E44', `${code} needs a field 56a`);
      if (/TELE|PHON/.test(code) && !fields.has('57')) this.refuse(field, 'E45', `${code} needs a field 57a`);
    }
  }

  private checkServiceLevel(level: string): void {
    const isPriority = level === 'SPRI';
    const forbid = (key: string, rule: string, reason: string, breaks: (field: Field) => boolean): void => {
      const field = this.fields.get(key);
      if (field && breaks(field)) this.refuse(field, rule, `With ${level} in field 23B, ${reason}`);
    };
    for (const [code, field] of this.instructions) {
      if (isPriority && WITH_PRIORITY.includes(code)) continue;
      this.refuse(field, isPriority ? 'E01' : 'E02', `With ${level} in field 23B, ${code} is not allowed`);
    }
    forbid('53', 'E03', 'field 53D is not allowed', ({ tag }) => tag === '53D');
    forbid('53', 'E04', 'field 53B needs a party identifier', (field) => field.tag === '53B' && !hasAccount(field));
    forbid('54', 'E05', 'field 54a must have option A', ({ tag }) => tag !== '54A');
    forbid('55', 'E07', 'field 55a must have option A', ({ tag }) => tag !== '55A');
    if (isPriority) forbid('56', 'E16', 'field 56a is not allowed', () => true);
    else forbid('56', 'E17', 'field 56a must have option A or C', ({ tag }) => tag === '56D');
    forbid('57', 'E09', 'field 57a must have option A or C, or D with a party identifier', (field) =>
      field.tag === '57D' ? !hasAccount(field) : field.tag === '57B',
    );
    forbid('59', 'E10', 'the beneficiary needs an account', (field) => !hasAccount(field));
  }
}
