import { type Location, quote } from '@transloom/stream-core';
import {
  canDelimit,
  DEFAULT_DELIMITERS,
  delimiterProblem,
  type Delimiters,
  edifactEncoding,
  type EnvelopedStandard,
  ISA_WIDTHS,
  x12Repeats,
} from '@transloom/syntax-edi';
import { errors, type Warn } from '../errors.js';
import type { SegmentDecoder } from '../input/segment-decoder.js';
import { HeadScanner } from './head-scanner.js';

/** What the start of an interchange says about the rest of it. */
export interface Header {
  delimiters: Delimiters;
  /** The segment delimiter as raw text. `\n` stands for any line break. */
  terminator: string;
  /** The element delimiter as raw text. */
  separator: string;
  encoding?: string;
  /** The length of the UNA, which is not a segment. */
  skip: number;
}

/** What reading a header needs beside its text. */
export interface HeaderContext {
  /** The delimiters that options give. */
  chosen: Partial<Delimiters>;
  decoder: SegmentDecoder;
  warn: Warn;
  location: Location;
}

// ISA*00*          *00*          *ZZ*SENDER         *ZZ*RECEIVER       *260105*0930*^*00501*000000001*0*T*:~
function readIsa(scanner: HeadScanner, { chosen, decoder, warn, location }: HeaderContext): Header | undefined {
  const separator = scanner.next();
  const fields = ISA_WIDTHS.slice(1).map(() => decoder.character(scanner.until(separator)));
  let component = scanner.next();
  let terminator = scanner.terminator();
  if (scanner.exhausted) return undefined;
  // With no ISA16, the terminator has been taken for it.
  if (/[A-Z]/.test(terminator)) [component, terminator] = ['', component];
  const [repetition = '', version = ''] = fields.slice(10);
  const delimiters = {
    ...DEFAULT_DELIMITERS.x12,
    segmentDelimiter: decoder.character(terminator),
    elementDelimiter: decoder.character(separator),
    componentDelimiter: /^[A-Za-z\d ]$/.test(component) ? '' : decoder.character(component),
    repetitionDelimiter: '',
  };
  const isFree = (character: string): boolean => !Object.values(delimiters).includes(character);
  const irregular = (reason: string): void => warn('EDI_IRREGULAR_ISA', reason, { ...location, segment: 'ISA' });
  if (x12Repeats(version)) {
    if (canDelimit(repetition) && isFree(repetition)) delimiters.repetitionDelimiter = repetition;
    else irregular(`ISA11 is ${quote(repetition)}, which cannot separate repetitions, so no element repeats.`);
  }
  if (delimiters.componentDelimiter === '')
    irregular('ISA16 names no component separator, so no element has components.');
  if (chosen.escapeCharacter && isFree(chosen.escapeCharacter)) delimiters.escapeCharacter = chosen.escapeCharacter;
  return { delimiters, terminator, separator, skip: 0 };
}

// GS*PO*SENDER*RECEIVER*20260105*0930*1*X*004010~
function readBareX12(scanner: HeadScanner, separator: string, { chosen, decoder }: HeaderContext): Header | undefined {
  let found = '';
  while (!scanner.exhausted && (found === separator || !/[~\r\n!'\\|\x80-\uffff\p{Cc}]/u.test(found))) {
    found = scanner.take();
  }
  if (scanner.exhausted) return undefined;
  const terminator = chosen.segmentDelimiter ?? found;
  const own = { segmentDelimiter: decoder.character(terminator), elementDelimiter: separator };
  return {
    delimiters: { ...DEFAULT_DELIMITERS.x12, repetitionDelimiter: '', ...chosen, ...own },
    terminator,
    separator,
    skip: 0,
  };
}

/** The information separators, which level B uses when there is no UNA. */
const LEVEL_B = { segmentDelimiter: '\x1c', elementDelimiter: '\x1d', componentDelimiter: '\x1f', escapeCharacter: '' };

const LONGEST_FIRST_LINE = 512;
/** A line without an apostrophe that is not released, its end, and the start of the next. */
const UNENDED_LINE = /^(?:[^'?\r\n]|\?[^\r\n]?)*(?:[\r\n]\s*(\S{0,4}))?/;

/** Whether the first segment ends with nothing but a line break. It gives nothing when the text is too short to tell. */
function endsWithLine(rest: string, separator: string): boolean | undefined {
  const [read = '', next = ''] = UNENDED_LINE.exec(rest.slice(0, LONGEST_FIRST_LINE)) ?? [];
  if (next.length < 4) return read.length === rest.length ? undefined : false;
  return /^(?:UN[GHZ]|BGM|UCI|MSG)/.test(next) && next.endsWith(separator);
}

// UNA:+.? 'UNB+UNOC:3+SENDER+...
function readEdifact(scanner: HeadScanner, firstTag: string, { chosen, decoder }: HeaderContext): Header | undefined {
  let delimiters = { ...DEFAULT_DELIMITERS.edifact, ...chosen };
  let terminator = delimiters.segmentDelimiter;
  let [tag, skip] = [firstTag, 0];
  if (tag === 'UNA') {
    const next = (): string => decoder.character(scanner.next()).replace(' ', '');
    const named = { componentDelimiter: next(), elementDelimiter: next(), decimalMark: next() === ',' ? ',' : '.' };
    const escapeCharacter = next();
    // A line may have lost the blank at its end.
    const isTrimmed = /^[\r\n]+[A-Z]/.test(scanner.rest);
    delimiters = { ...delimiters, ...named, escapeCharacter, repetitionDelimiter: isTrimmed ? '' : next() };
    // Senders who think of the fifth character as a blank sometimes leave it out.
    if (delimiters.repetitionDelimiter === "'") [delimiters.repetitionDelimiter, terminator] = ['', "'"];
    else terminator = scanner.terminator();
    delimiters.segmentDelimiter = decoder.character(terminator);
    skip = scanner.offset;
    tag = scanner.tag();
  }
  const separator = scanner.next();
  if (skip === 0 && separator === LEVEL_B.elementDelimiter) {
    [delimiters, terminator] = [{ ...delimiters, ...LEVEL_B }, LEVEL_B.segmentDelimiter];
  }
  if (terminator === "'" && chosen.segmentDelimiter === undefined) {
    const isLine = endsWithLine(scanner.rest, separator);
    if (isLine === undefined) return undefined;
    if (isLine) terminator = '\n';
  }
  const syntax = tag === 'UNB' ? scanner.until(separator) : '';
  if (scanner.exhausted) return undefined;
  const [, identifier = '', version = ''] = /^(\w*)\W*(\d?)/.exec(syntax) ?? [];
  // Before syntax 4 that place in the UNA is only reserved, and an asterisk in a value is text.
  const named = skip > 0 || chosen.repetitionDelimiter !== undefined;
  if (version === '' ? !named : Number(version) < 4) delimiters.repetitionDelimiter = '';
  return { delimiters, terminator, separator, encoding: edifactEncoding(identifier), skip };
}

/** Reads the start of an interchange. It gives nothing when `head` is too short to tell. */
export function readHeader(standard: EnvelopedStandard, head: string, context: HeaderContext): Header | undefined {
  const scanner = new HeadScanner(head, context.decoder.kind !== 'text');
  const tag = scanner.tag();
  if (scanner.exhausted) return undefined;
  let header: Header | undefined;
  if (standard === 'edifact' && /^UN[ABGH]$/.test(tag)) header = readEdifact(scanner, tag, context);
  else if (standard === 'x12' && tag === 'ISA') header = readIsa(scanner, context);
  else if (standard === 'x12' && /^(?:GS|ST)\W$/.test(tag)) header = readBareX12(scanner, tag.charAt(2), context);
  else {
    const expected = standard === 'x12' ? 'ISA' : 'UNA or UNB';
    const reason = `Expected an interchange, which starts with ${expected}, found ${quote(tag)}. Remove what is not EDI.`;
    throw errors.error('EDI_NOT_EDI', reason, context.location);
  }
  if (!header) return undefined;
  if (/[\r\n]/.test(header.terminator)) header.terminator = header.delimiters.segmentDelimiter = '\n';
  const problem = header.terminator === '' ? 'it has no segment delimiter' : delimiterProblem(header.delimiters);
  if (problem === undefined) return header;
  throw errors.error('EDI_BAD_HEADER', `This ${tag} gives no usable delimiters: ${problem}.`, context.location);
}
