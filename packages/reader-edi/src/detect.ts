import type { EdiStandard } from '@transloom/dictionary-model';
import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';
import { LONGEST_LEAD, transportHeaderLength } from './interchange/transport-header.js';

const ENVELOPED = ['x12', 'edifact'] as const;
const FIRST_TAGS: Record<EdiStandard, string> = { x12: 'ISA', edifact: 'UNA or UNB', hl7: 'MSH, FHS or BHS' };
/** The start of a document that holds EDI as a value: XML, JSON, SWIFT, an IDoc, or a row of CSV. */
const OTHER_FORMAT = /(?<![^])\s*(?:[<[{]|EDI_DC)|\{[1-4]:|^:\d\d[A-Z]?:|[",;|\t] *(?![^])/m;

const HEADERS: readonly (readonly [EdiStandard, RegExp])[] = [
  ['x12', /^(?:ISA([^A-Za-z\d ])[\d ]{0,2}\1|GS\*[A-Z]{2}\*|ST\*\d{3}\*)/],
  ['edifact', /^(?:UNA[^A-Za-z\d]{4,}UN[BGH]|UNB[^A-Za-z\d ][A-Z]{4}|UN[GH]\+)/],
  ['hl7', /^(?:MSH|FHS|BHS)[^A-Za-z\d\s]{4}/],
];

/** The start of a text, without the padding before it and without line breaks. */
function significantStart(text: string): string {
  return text.replace(/^(?:[\s\p{Cc}]|\xEF\xBB\xBF)+/u, '').replace(/[\r\n]/g, '');
}

/** The standard that the start of a text is in, if it looks like EDI. */
export function detectEdiStandard(head: string): EdiStandard | undefined {
  const start = significantStart(head);
  const known = HEADERS.find(([, pattern]) => pattern.test(start))?.[0];
  if (known) return known;
  return ENVELOPED.find((standard) => {
    const length = transportHeaderLength(standard, head);
    return length !== undefined && !OTHER_FORMAT.test(head.slice(0, length));
  });
}

/** The standard that a first tag belongs to. The tokenizer says what is wrong with the rest of that segment. */
export function standardOfTag(start: string): EdiStandard | undefined {
  if (/^(?:ISA|GS\W|ST\W)/.test(start)) return 'x12';
  if (/^UN[ABGH]/.test(start)) return 'edifact';
  return /^(?:MSH|FHS|BHS)/.test(start) ? 'hl7' : undefined;
}

const firstTag = (lead: string): string => significantStart(lead.slice(0, LONGEST_LEAD)).slice(0, 3);

/** The standard of an input, once its start shows that: by its first tag, or by the header after a transport header. */
export function shownStandard(lead: string, asked: EdiStandard | undefined): EdiStandard | undefined {
  const tag = firstTag(lead);
  if (tag.length < 3) return undefined;
  const candidates = ENVELOPED.filter((standard) => (asked ?? standard) === standard);
  return standardOfTag(tag) ?? candidates.find((standard) => transportHeaderLength(standard, lead) !== undefined);
}

/** The standard of an input that starts with `lead`. It is an error if there is none, or another than was asked for. */
export function firstStandard(lead: string, asked: EdiStandard | undefined): EdiStandard {
  const standard = shownStandard(lead, asked);
  if (standard !== undefined && (asked ?? standard) === standard) return standard;
  const tag = firstTag(lead);
  const expected = asked === undefined ? 'ISA, UNA, UNB or MSH' : FIRST_TAGS[asked];
  const found = tag === '' ? 'it is empty' : `it starts with ${quote(tag)}`;
  const advice = standard ? `That is ${standard.toUpperCase()}.` : 'Check the format, and the option "encoding".';
  const reason = `Expected the input to start with ${expected}, but ${found}. ${advice}`;
  throw errors.error('EDI_NOT_EDI', reason, { line: 1, column: 1 });
}
