import type { EdiElement } from '@transloom/dictionary-model';
import type { ValueForm } from '../target-facts.js';

const ISO_DAY = 'yyyy-MM-dd';
const ISO_MOMENT = "yyyy-MM-dd'T'HH:mm:ss";

/** By the names that XSD and JSON Schema give to types and formats. */
const NAMED_FORMS = new Map<string, ValueForm>([
  ['date', { kind: 'date', day: ISO_DAY }],
  ['dateTime', { kind: 'date', day: ISO_MOMENT, moment: ISO_MOMENT, zone: 'XXX' }],
  ['date-time', { kind: 'date', day: `${ISO_MOMENT}XXX`, moment: `${ISO_MOMENT}XXX` }],
  ['time', { kind: 'date', time: 'HH:mm:ss' }],
  ['number', { kind: 'number' }],
]);

export const namedForm = (name = ''): ValueForm | undefined => NAMED_FORMS.get(name);

/** What a sample's value shows of its form. A date such as 03/04/2026 could be read in two ways, and shows none. */
export function formOfExample(example = '', type?: string): ValueForm | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(example)) return namedForm('date');
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.test(example))
    return namedForm(/(Z|[+-]\d\d:\d\d)$/.test(example) ? 'date-time' : 'dateTime');
  if (/^\d\d\.\d\d\.\d{4}$/.test(example)) return { kind: 'date', day: 'dd.MM.yyyy' };
  return /^-?\d+,\d\d?$/.test(example) ? { kind: 'number', mark: ',' } : namedForm(type);
}

/** The elements that hold a date in any format: the element that names it, and its codes by picture. */
const CODED_DATES: Record<string, { id: string; codes: Record<string, string> } | undefined> = {
  1251: { id: '1250', codes: { yyyyMMdd: 'D8', yyyyMMddHHmm: 'DT' } },
  2380: { id: '2379', codes: { yyyyMMdd: '102', yyyyMMddHHmm: '203', yyMMdd: '101', yyyyMMddHHmmss: '204' } },
};

/** `nameOf` gives the name of the sibling that has a reference number of the standard. */
export function formOfElement(element: EdiElement, nameOf: (id: string) => string | undefined): ValueForm | undefined {
  const { id = '', type, decimals = 0, maxLength } = element;
  const coded = CODED_DATES[id];
  const name = coded && nameOf(coded.id);
  if (name) return { kind: 'date', day: 'yyyyMMdd', moment: 'yyyyMMddHHmm', format: { name, codes: coded.codes } };
  if (type === 'DT') return { kind: 'date', day: maxLength === 6 ? 'yyMMdd' : 'yyyyMMdd' };
  if (type === 'TM') return { kind: 'date', time: 'HHmm' };
  if (type === 'DTM') return { kind: 'date', day: 'yyyyMMdd', moment: 'yyyyMMddHHmmss', zone: 'Z' };
  if (type === 'N' && decimals > 0) return { kind: 'number', implied: decimals };
  return type === 'N' || type === 'R' || element.numeric ? { kind: 'number' } : undefined;
}
