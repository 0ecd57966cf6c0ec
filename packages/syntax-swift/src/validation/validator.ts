import type { SwiftDictionary, SwiftField, SwiftMessage } from '@transloom/dictionary-model';
import { type Location, quote, type RunContext } from '@transloom/stream-core';
import { FirstTimes, remembered } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { FieldFormat } from '../field-format.js';
import { detailedFormatOf, formatOfHeader, formatOfTag, readHeaderStart } from '../formats.js';
import { FIELDS_THAT_SHOW_THE_TYPE, LayoutChooser, variantOf } from '../layout-chooser.js';
import type { Field } from '../scan/handler.js';
import { CurrencyCheck } from './currency-check.js';
import { LayoutWalker } from './layout-walker.js';
import { NetworkRules } from './network-rules.js';
import { StatementCheck } from './statement-check.js';

/** The address in block 1, or in block 2 of an input or an output message. */
const ADDRESS = /^(?:F01|I\d{3}|O\d{13})([A-Z\d]{8})/;

/** Checks messages as their parts go by. */
export type MessageValidator = Pick<SwiftValidator, 'header' | 'field' | 'end' | 'reset'>;

/** Validates a run of messages as their parts go by, on the way in or out. Faults go to the run. */
export class SwiftValidator {
  private type: string | undefined;
  private variant: string | undefined;
  private banks: string[] = [];
  private walker: LayoutWalker | undefined;
  /** The first fields of a message, until its layout is chosen. */
  private held: Field[] | undefined = [];
  private statement = new StatementCheck();
  private currencies: CurrencyCheck | undefined;
  private rules: NetworkRules | undefined;
  private location: Location = {};
  private readonly chooser: LayoutChooser | undefined;
  private readonly typesWithoutLayout = new FirstTimes();
  private readonly ownFormats = new Map<string, FieldFormat>();

  constructor(
    private readonly dictionary: SwiftDictionary | undefined,
    private readonly context: RunContext,
  ) {
    this.chooser = dictionary && new LayoutChooser(dictionary);
  }

  /** Takes the text of block 1, 2 or 3. */
  header(block: string, raw: string, location: Location): void {
    if (block === '3') this.variant = variantOf(raw);
    if (block !== '1' && block !== '2') return;
    if (block === '2') this.type = readHeaderStart(block, raw)[1];
    this.banks.push(ADDRESS.exec(raw)?.[1] ?? '');
    const reason = formatOfHeader(block, raw[0]).check(raw);
    if (reason) this.report('SWIFT_FIELD_FORMAT', `Block ${block}: ${reason}`, location);
  }

  /** Takes a field of the text block, 16R and 16S among them. Its `location` names it. */
  field(tag: string, raw: string, location: Location): void {
    const field = { tag, raw, location };
    if (!this.held) this.check(field);
    else if (this.held.push(field) === FIELDS_THAT_SHOW_THE_TYPE || this.type) this.release();
  }

  /** The text block has ended. */
  end(location: Location): void {
    if (this.held?.length || this.type) this.release(location);
    this.location = location;
    this.walker?.end();
    this.rules?.end();
    this.reset();
  }

  /** Forgets the message so far, as one without a text block needs. */
  reset(): void {
    this.type = this.variant = this.walker = this.currencies = this.rules = undefined;
    this.held = [];
    this.banks = [];
    this.statement = new StatementCheck();
  }

  private release(end: Location = {}): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    const layout = this.chooseLayout(held, held[0]?.location ?? end);
    this.walker = layout && new LayoutWalker(layout, (code, reason) => this.report(code, reason));
    if (this.dictionary?.detailed) this.startDetailedChecks(layout?.id);
    for (const field of held) this.check(field);
  }

  private startDetailedChecks(type: string | undefined): void {
    this.currencies = new CurrencyCheck();
    if (type !== '103' && type !== '202') return;
    this.rules = new NetworkRules(type, this.banks, (reason, location) =>
      this.report('SWIFT_NETWORK_RULE', reason, location),
    );
  }

  private chooseLayout(first: readonly Field[], location: Location): SwiftMessage | undefined {
    const { type, chooser } = this;
    if (!chooser) return undefined;
    if (type === undefined) return chooser.byFields(first).layout;
    const layout = chooser.byType(type, this.variant);
    if (!layout && this.typesWithoutLayout.isNew(type)) {
      const reason = `The dictionary has no MT${type}, so only the formats of its fields are checked.`;
      this.context.warn(errors.diagnostic('SWIFT_NO_LAYOUT', reason, location));
    }
    return layout;
  }

  private check(field: Field): void {
    const { tag, raw, location } = field;
    const standard = this.dictionary?.detailed ? detailedFormatOf(tag, this.type) : formatOfTag(tag);
    this.location = location;
    const place = this.walker?.field(tag, raw);
    const flaw = this.formatAt(place, tag, standard)?.check(raw);
    if (flaw) this.report('SWIFT_FIELD_FORMAT', flaw);
    else if (place?.codes) {
      const code = standard?.read(raw)?.values[0] ?? raw;
      if (!place.codes.some(({ value }) => value === code)) {
        const reason = `Expected one of ${place.codes.map(({ value }) => value).join(', ')}, found ${quote(code)}.`;
        this.report('SWIFT_FIELD_CODE', reason);
      }
    }
    this.report('SWIFT_CURRENCY', standard && this.currencies?.field(tag, raw, standard));
    this.rules?.field(field);
    this.report('SWIFT_BALANCE', this.statement.field(tag, raw));
  }

  /** Reports what a check found, if it found anything. */
  private report(code: keyof typeof errors.codes, reason: string | undefined, location = this.location): void {
    if (reason) this.context.fault(errors.diagnostic(code, reason, location));
  }

  private formatAt(
    place: SwiftField | undefined,
    tag: string,
    standard: FieldFormat | undefined,
  ): FieldFormat | undefined {
    const notation = place?.options?.find(({ letter }) => letter === tag.slice(2))?.format;
    if (notation === undefined) return standard;
    const compile = (): FieldFormat => new FieldFormat(notation, matchingNames(notation, standard));
    return remembered(this.ownFormats, `${tag} ${notation}`, compile);
  }
}

/** A format that differs from the standard one only in lengths keeps its names, and so its checks of dates and marks. */
function matchingNames(notation: string, standard: FieldFormat | undefined): readonly string[] {
  const shape = (text: string): string => text.replace(/\d+(?![\d!])/g, '');
  return standard && shape(standard.notation) === shape(notation) ? standard.names : [];
}
