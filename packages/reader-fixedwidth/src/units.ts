import { type ByteStage, type Limits, type Location, sniffEncoding, TransloomError } from '@transloom/stream-core';
import {
  type FileFormat,
  fromBytes,
  type LoopHandler,
  type LoopLayout,
  LoopWalker,
  type RecordLayout,
  resolveFormat,
} from '@transloom/syntax-fixedwidth';
import { decidingColumns } from '@transloom/syntax-fixedwidth/internal';
import { Described } from './descriptors.js';
import { errors } from './errors.js';
import { createFramer, type Framer } from './framing.js';
import type { FixedWidthReaderOptions } from './options.js';
import { RecordHandler } from './record-handler.js';
import { RecordText } from './record-text.js';

/** Is told where each part of a file starts. A `frame` comes once, as a header does, and the `end` is the file's. */
export type PartHandler = (kind: 'unit' | 'frame' | 'end', start: PartStart) => void;

/** `leftInBlock` is given in a file of blocks. */
interface PartStart {
  offset: number;
  line: number;
  leftInBlock?: number;
}

// eslint-disable-next-line no-control-regex -- ISO 2022 leaves ASCII by an escape.
const NOT_ASCII = /[\x1b\x80-\xff]/;
const MARK = '\xef\xbb\xbf';

function refuse(what: string): Error {
  return errors.error('FIXED_NO_UNITS', `Units cannot be set aside in a file ${what}.`);
}

/** Whether a unit reads differently once another is set aside. A trailer is no unit, but its length must not depend on one. */
function dependsOnOthers(part: LoopLayout | RecordLayout): boolean {
  if (part.kind === 'record' && part.max === 1 && !part.isVarying) return false;
  const records = part.kind === 'loop' ? [...part.records] : [part];
  const isOwn = (name: string): boolean =>
    part.kind === 'loop' && [...part.openers].every((opener) => opener.name === name);
  return records.some(
    ({ variants, isVarying }) =>
      variants &&
      decidingColumns(variants).some(({ record }) => record !== undefined && (isVarying === true || !isOwn(record))),
  );
}

/** Finds the top-level records and loops, in text that has one character for each byte. */
class UnitFinder extends RecordHandler implements ByteStage, LoopHandler {
  private readonly framer: Framer;
  private readonly walker: LoopWalker;
  private readonly isOneDocument: boolean;
  private readonly framed = new Set<RecordLayout | LoopLayout>();
  /** The text from the end of the latest record, which `cursor` marks in it, and the offset of its start. */
  private text = '';
  private cursor = 0;
  private base = 0;
  private depth = 0;
  private opened: LoopLayout | undefined;
  private latest: 'unit' | 'frame' | undefined;
  /** Whether the latest unit has a record of no known kind, which may have been meant to open a loop. */
  private hasUnknown = false;
  private isCounted = false;

  constructor(
    format: FileFormat,
    limits: Limits,
    private readonly onPart: PartHandler,
  ) {
    super(format);
    if (format.root.children.some(dependsOnOthers)) throw refuse('in which one unit chooses the view of another');
    this.isOneDocument = format.root.children.every(({ max }) => max === 1);
    this.framer = createFramer(format, this, limits);
    this.walker = new LoopWalker(format.root, this);
  }

  write(bytes: Buffer): void {
    const { units, hasBinary } = this.format;
    const isFirst = this.base + this.text.length === 0;
    const text = fromBytes(units, bytes);
    if (this.framer instanceof Described) {
      this.base += text.length;
      this.framer.write(text);
      return;
    }
    if (isFirst && units.kind === 'characters' && /^utf-(?:16|32)/.test(sniffEncoding(bytes) ?? units.charset.name))
      throw refuse('in UTF-16 without a byte-order mark. Set the option "encoding"');
    this.base += this.cursor;
    this.text = this.text.slice(this.cursor) + text;
    this.cursor = isFirst && !hasBinary && text.startsWith(MARK) ? MARK.length : 0;
    this.framer.write(text.slice(this.cursor));
  }

  end(): void {
    try {
      this.framer.end();
    } catch (error) {
      // A last record that is cut short is left for the reader to refuse.
      const rest = this.text.slice(this.cursor).replace(/^[\r\n]+/, '');
      if (!(error instanceof TransloomError) || error.code !== 'FIXED_RECORD_LENGTH' || /[\r\n]./.test(rest))
        throw error;
      this.record(this.framer instanceof Described ? this.framer.unfinished || '?' : rest);
    }
    this.onPart('end', { offset: this.base + this.text.length, line: this.line + 1 });
  }

  record(text: string): void {
    const start = this.startOf(text);
    this.line++;
    const kind = this.kindOf(text);
    if (kind === undefined || (kind === 'frame' && this.latest === 'frame')) return;
    if (!this.latest && (start.offset > 0 || kind === 'frame')) this.onPart('frame', { offset: 0, line: 1 });
    if (this.latest ?? kind === 'unit') this.onPart(kind, { ...start, line: this.line });
    this.latest = kind;
  }

  override lengthOf(start: string): number {
    this.isCounted = true;
    return super.lengthOf(start);
  }

  nextPlace(): Location {
    return { line: this.line + 1, column: 1 };
  }

  openLoop(loop: LoopLayout): void {
    if (this.depth++ === 0) this.opened = loop;
  }

  closeLoop(): void {
    this.depth--;
  }

  problem(): void {
    // Order and counts are for the reader to judge.
  }

  locate(): Location {
    return {};
  }

  private startOf(text: string): Omit<PartStart, 'line'> {
    if (this.framer instanceof Described) return this.framer.start;
    const found = this.text.indexOf(text, this.cursor);
    this.cursor = found + text.length;
    return { offset: this.base + found };
  }

  /** The kind of part that a record starts, if it starts one. */
  private kindOf(raw: string): 'unit' | 'frame' | undefined {
    const text = this.characters(raw);
    if (text === '' && (this.headersLeft === 0 || !this.latest)) return undefined;
    if (this.isOneDocument) return this.latest ? undefined : 'unit';
    if (this.headersLeft > 0) {
      this.headersLeft--;
      return 'frame';
    }
    const candidates = this.ids.match(new RecordText(text));
    if (text.length < (candidates[0]?.length ?? Infinity) && text.trim() === '') return undefined;
    if (this.isBlockFiller(text)) return 'frame';
    this.opened = undefined;
    const layout = this.walker.place(candidates);
    if (!layout) {
      this.hasUnknown = true;
      return this.depth > 0 && this.latest === 'unit' ? undefined : 'unit';
    }
    return this.kindOfKnown(layout);
  }

  private kindOfKnown(layout: RecordLayout): 'unit' | 'frame' | undefined {
    const { opened } = this;
    if (this.depth > 0 && (!opened || (this.hasUnknown && !opened.openers.has(layout)))) return undefined;
    this.hasUnknown = false;
    const part = opened ?? layout;
    if (part.max > 1 || this.framed.has(part)) return 'unit';
    this.framed.add(part);
    return 'frame';
  }

  private characters(raw: string): string {
    const { units } = this.format;
    if (units.kind !== 'characters' || !NOT_ASCII.test(raw)) return raw;
    const { text, valid } = units.charset.createDecoder()(Buffer.from(raw, 'latin1'));
    if (this.isCounted && valid && text.length !== raw.length)
      throw refuse('that has no line ends, and characters of several bytes');
    return valid ? text : raw;
  }
}

/** Cuts a fixed-width file into units: the top-level records and loops that may repeat. */
export function findFixedWidthUnits(options: FixedWidthReaderOptions, limits: Limits, onPart: PartHandler): ByteStage {
  return new UnitFinder(resolveFormat(options), limits, onPart);
}

/** The names of the nodes that are units. */
export function unitNames(options: FixedWidthReaderOptions): string[] {
  return resolveFormat(options).root.children.flatMap(({ name, max }) => (max > 1 ? name : []));
}
