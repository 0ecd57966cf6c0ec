import { HL7_BATCH_TAGS, HL7_HEADERS, hl7Delimiters, INTERCHANGE, MESSAGE } from '@transloom/syntax-edi';
import { hl7EncodingCharacters, hl7EncodingOfAll } from '@transloom/syntax-edi/internal';
import { ControlNumbers } from './control-numbers.js';
import type { DocumentWriter } from './document-writer.js';
import { Draft } from './draft.js';
import { errors } from './errors.js';
import type { Settings } from './options.js';
import type { SegmentOutput } from './segment-output.js';

const CONTROL_ID = 10;
const CHARACTER_SET = 18;

/** Writes HL7 messages, and the batches and files around them. */
export class Hl7Writer implements DocumentWriter {
  private readonly numbers: ControlNumbers;
  private file: Draft | undefined;
  private batch: Draft | undefined;
  private messageCount = 0;
  private batchCount = 0;

  constructor(
    private readonly settings: Settings,
    private readonly output: SegmentOutput,
  ) {
    this.numbers = new ControlNumbers('hl7', settings.options);
  }

  add(draft: Draft): void {
    if (draft.tag === 'MSH') {
      this.numbers.assign(draft, MESSAGE, CONTROL_ID);
      this.messageCount++;
    } else if (HL7_BATCH_TAGS.has(draft.tag)) this.countBatches(draft);
    if (HL7_HEADERS.has(draft.tag)) this.sendHeader(draft);
    else this.output.send(draft);
  }

  close(level: number): void {
    if (level !== INTERCHANGE) return;
    this.closeBatch();
    if (this.file) this.add(new Draft('FTS', this.file));
  }

  private closeBatch(): void {
    if (this.batch) this.add(new Draft('BTS', this.batch));
  }

  private countBatches(draft: Draft): void {
    const { tag } = draft;
    if (tag === 'FHS') this.close(INTERCHANGE);
    else if (tag !== 'BTS') this.closeBatch();
    if (tag === 'BTS' || this.messageCount > 0) this.batchCount++;
    if (tag === 'BTS' || tag === 'FTS') draft.fill(1, String(tag === 'BTS' ? this.messageCount : this.batchCount));
    this.messageCount = 0;
    this.batch = tag === 'BHS' ? draft : undefined;
    if (tag === 'FHS' || tag === 'FTS') [this.file, this.batchCount] = [tag === 'FHS' ? draft : undefined, 0];
  }

  private sendHeader(header: Draft): void {
    const { output } = this;
    const [separator, named] = [header.value(1) || '|', header.value(2) || '^~\\&'];
    const delimiters = { ...hl7Delimiters(separator, named), ...header.given, ...this.settings.chosen };
    const { elementDelimiter } = delimiters;
    const listed = hl7EncodingCharacters(delimiters);
    const characters = listed.join('');
    if (named.length > listed.length || listed.slice(0, Math.max(2, characters.length)).includes('')) {
      const reason = `${header.tag}02 must be four or five encoding characters, such as ^~\\&.`;
      throw errors.error('EDI_DELIMITER_CLASH', reason, header.locate(2));
    }
    const sets = (header.fields()[CHARACTER_SET - 1] ?? []).flat(2).filter((set) => typeof set === 'string');
    // A mapping gives the repetitions as one text, such as ~ISO IR87.
    const names = sets.flatMap((set) => set.split('~'));
    if (names.length > sets.length) header.repetitions(CHARACTER_SET).splice(0, Infinity, ...names);
    const name = names.filter((each) => each.trim() !== '').join('~');
    const encoding = name === 'UNICODE' ? 'utf-8' : hl7EncodingOfAll(names);
    output.configure(header, delimiters, { name, encoding });
    header.set(1, elementDelimiter);
    header.set(2, characters);
    output.send(header, header.tag + elementDelimiter + characters + output.text.elements(header, 3));
    output.warnOfBlanks(header);
  }
}
