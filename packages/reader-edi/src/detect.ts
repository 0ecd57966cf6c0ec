import type { EdiStandard } from '@transloom/dictionary-model';

const HEADERS: readonly (readonly [EdiStandard, RegExp])[] = [
  ['x12', /^(?:ISA([^A-Za-z\d ])[\d ]{0,2}\1|GS\*[A-Z]{2}\*|ST\*\d{3}\*)/],
  ['edifact', /^(?:UNA[^A-Za-z\d]{5,}UN[BGH]|UNB[^A-Za-z\d ][A-Z]{4}|UN[GH]\+)/],
  ['hl7', /^(?:MSH|FHS|BHS)[^A-Za-z\d\s]{4}/],
];

/** The start of a text, without the padding before it and without line breaks. */
export function significantStart(text: string): string {
  return text.replace(/^(?:[\s\p{Cc}]|\xEF\xBB\xBF)+/u, '').replace(/[\r\n]/g, '');
}

/** The standard that the start of a text is in, if it looks like EDI. */
export function detectEdiStandard(head: string): EdiStandard | undefined {
  const start = significantStart(head);
  return HEADERS.find(([, pattern]) => pattern.test(start))?.[0];
}

/** The standard that a first tag belongs to. The tokenizer says what is wrong with the rest of that segment. */
export function standardOfTag(start: string): EdiStandard | undefined {
  if (/^(?:ISA|GS\W|ST\W)/.test(start)) return 'x12';
  if (/^UN[ABGH]/.test(start)) return 'edifact';
  return /^(?:MSH|FHS|BHS)/.test(start) ? 'hl7' : undefined;
}
