import type { EdiStandard } from '@transloom/dictionary-model';
import { type Attribute, expandLineEnd, type OptionTable, quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** The service characters in force, under the names of their options and attributes. `''` means none. */
export interface Delimiters {
  segmentDelimiter: string;
  elementDelimiter: string;
  componentDelimiter: string;
  subcomponentDelimiter: string;
  repetitionDelimiter: string;
  escapeCharacter: string;
  truncationCharacter: string;
  decimalMark: string;
}

const X12: Delimiters = {
  segmentDelimiter: '~',
  elementDelimiter: '*',
  componentDelimiter: ':',
  subcomponentDelimiter: '',
  repetitionDelimiter: '^',
  escapeCharacter: '',
  truncationCharacter: '',
  decimalMark: '.',
};

/** Repetition holds only from X12 version 00402 and EDIFACT syntax 4. */
export const DEFAULT_DELIMITERS: Readonly<Record<EdiStandard, Readonly<Delimiters>>> = {
  x12: X12,
  edifact: { ...X12, segmentDelimiter: "'", elementDelimiter: '+', repetitionDelimiter: '*', escapeCharacter: '?' },
  hl7: {
    ...X12,
    segmentDelimiter: '\r',
    elementDelimiter: '|',
    componentDelimiter: '^',
    subcomponentDelimiter: '&',
    repetitionDelimiter: '~',
    escapeCharacter: '\\',
  },
};

const NAMES = Object.keys(X12) as (keyof Delimiters)[];

/** Whether a character can separate values: it is not one that ordinary values are made of. */
export function canDelimit(character: string): boolean {
  return /^[^A-Za-z\d .-]$/.test(character);
}

/** What the characters of an MSH-2 are, in their order. */
const MSH2 = [
  'componentDelimiter',
  'repetitionDelimiter',
  'escapeCharacter',
  'subcomponentDelimiter',
  'truncationCharacter',
] as const;

/** The delimiters that an MSH-1 and an MSH-2 name. */
export function hl7Delimiters(separator: string, characters: string): Delimiters {
  const delimiters = { ...DEFAULT_DELIMITERS.hl7, elementDelimiter: separator };
  for (const [index, name] of MSH2.entries()) delimiters[name] = characters.charAt(index);
  return delimiters;
}

/** The characters of the MSH-2 that names these delimiters. */
export function hl7EncodingCharacters(delimiters: Delimiters): string[] {
  return MSH2.map((name) => delimiters[name]);
}

/** Whether an X12 interchange of this ISA12 has repetitions. */
export function x12Repeats(version: string): boolean {
  return Number(version) >= 402;
}

/** A delimiter for the tree. XML cannot carry most control characters, so they are spelt as options spell them. */
export function spellDelimiter(delimiter: string): string {
  return delimiter.replace(/\p{Cc}/gu, (control) => {
    if (control === '\n') return '\\n';
    return control === '\r' ? '\\r' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}

/** The character that a spelling stands for: itself, `\n`, `lf`, `\x1d`, or iWay's `7E`, `7E ~ Tilde` and `None`. */
export function parseDelimiter(spelt: string): string {
  if (spelt.length <= 1) return spelt;
  const named = expandLineEnd(spelt);
  if (named !== spelt) return named;
  const listed = /^((?:[\da-f]{2})+)(?: .*)?$/i.exec(spelt)?.[1];
  if (listed !== undefined) return Buffer.from(listed, 'hex').toString('latin1');
  return spelt
    .replaceAll('\\n', '\n')
    .replaceAll('\\r', '\r')
    .replace(/\\x([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The delimiters that differ from the defaults, for an interchange or an HL7 message. */
export function delimiterAttributes(standard: EdiStandard, delimiters: Delimiters): Attribute[] | undefined {
  const differing = NAMES.filter((name) => {
    if (name === 'repetitionDelimiter' && delimiters[name] === '') return false;
    // How lines end says where an HL7 file was saved, and nothing of the message.
    if (name === 'segmentDelimiter' && standard === 'hl7') return false;
    return delimiters[name] !== DEFAULT_DELIMITERS[standard][name];
  });
  if (differing.length === 0) return undefined;
  return differing.map((name) => ({ name, value: spellDelimiter(delimiters[name]) }));
}

/** The delimiters that a lookup by name gives, such as one in attributes. */
export function givenDelimiters(find: (name: keyof Delimiters) => string | undefined): Partial<Delimiters> {
  const given: Partial<Delimiters> = {};
  for (const name of NAMES) {
    const spelt = find(name);
    if (spelt !== undefined) given[name] = parseDelimiter(spelt);
  }
  return given;
}

/** What is wrong with a set of delimiters, if anything is. */
export function delimiterProblem(delimiters: Partial<Delimiters>): string | undefined {
  const owners = new Map<string, string>();
  for (const name of NAMES) {
    const character = delimiters[name];
    if (character === undefined || (character === '' && name !== 'elementDelimiter')) continue;
    if (name === 'decimalMark') {
      if (character === '.' || character === ',') continue;
      return `decimalMark must be a point or a comma, not ${quote(character)}`;
    }
    const endsLine = name === 'segmentDelimiter' && character === '\r\n';
    if (!endsLine && !/^[^A-Za-z\d ]$/.test(character)) {
      return `${name} must be one character that is no letter, digit or space, not ${quote(character)}`;
    }
    const other = owners.get(character);
    if (other !== undefined) return `${other} and ${name} are both ${quote(character)}`;
    owners.set(character, name);
  }
  return undefined;
}

/** The options that name service characters. */
export interface DelimiterOptions {
  segmentDelimiter?: string;
  segmentSuffix?: string;
  elementDelimiter?: string;
  componentDelimiter?: string;
  repetitionDelimiter?: string;
  escapeCharacter?: string;
}

/** How those options are checked, and spelt in templates. */
export const delimiterOptionTable: OptionTable<DelimiterOptions> = {
  segmentDelimiter: { type: 'delimiter', description: 'Ends a segment.', aliases: ['segmentTerminator'] },
  segmentSuffix: { type: 'delimiter', description: 'Follows each segment delimiter.' },
  elementDelimiter: { type: 'delimiter', description: 'Separates elements.' },
  componentDelimiter: {
    type: 'delimiter',
    description: 'Separates components.',
    aliases: ['Component Element Delimiter'],
  },
  repetitionDelimiter: { type: 'delimiter', description: 'Separates the repetitions of an element.' },
  escapeCharacter: {
    type: 'delimiter',
    description: 'Makes the next character ordinary text. X12 has none unless it is set.',
    aliases: ['releaseCharacter'],
  },
};

/** The delimiters and the suffix that options choose. Where there is no segment delimiter, the suffix is it. */
export function chosenDelimiters(options: DelimiterOptions): { chosen: Partial<Delimiters>; suffix: string } {
  const spelt: Partial<Delimiters> = options;
  const chosen = givenDelimiters((name) => spelt[name]);
  let suffix = parseDelimiter(options.segmentSuffix ?? '');
  if (chosen.segmentDelimiter === '') {
    if (suffix === '') delete chosen.segmentDelimiter;
    else [chosen.segmentDelimiter, suffix] = [suffix, ''];
  }
  const problem = /[A-Za-z\d]/.test(suffix) ? 'segmentSuffix holds a letter or a digit' : delimiterProblem(chosen);
  if (problem !== undefined) throw errors.error('EDI_BAD_DELIMITERS', `The delimiter options are wrong: ${problem}.`);
  return { chosen, suffix };
}
