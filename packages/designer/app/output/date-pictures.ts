// Finds the pictures by which a sample's text can be read as a date. The engine does the reading itself.

/** One way to read a text. */
export interface Reading {
  picture: string;
  /** The day that it gives, such as `4 March 2026`, or the time. */
  meaning: string;
  hasDay: boolean;
  hasTime: boolean;
  hasZone: boolean;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

const PARTS: Record<string, string> = {
  yyyy: String.raw`(?<year>(?:18|19|2\d|99)\d\d)`,
  yy: String.raw`(?<year>\d\d)`,
  MMM: String.raw`(?<month>[A-Za-z]{3,9})`,
  MM: String.raw`(?<month>\d\d)`,
  M: String.raw`(?<month>\d\d?)`,
  dd: String.raw`(?<day>\d\d)`,
  d: String.raw`(?<day>\d\d?)`,
  HH: String.raw`(?<hour>[01]\d|2[0-3])`,
  H: String.raw`(?<hour>[01]?\d|2[0-3])`,
  h: String.raw`(?<hour>0?\d|1[0-2])`,
  mm: String.raw`(?<minute>[0-5]\d)`,
  ss: String.raw`[0-5]\d`,
  SSS: String.raw`\d+`,
  a: '[AaPp][Mm]',
  XXX: String.raw`(?<zone>Z|[+-]\d\d:\d\d)`,
  Z: String.raw`(?<zone>[+-]\d{4})`,
  "'T'": 'T',
  '.': String.raw`\.`,
};

const ORDERS = ['yyyy-M-d', 'M-d-yyyy', 'd-M-yyyy', 'M-d-yy', 'd-M-yy', 'yy-M-d'];
const DAYS = [
  'yyyy-MM-dd',
  ...['-', '/', '.'].flatMap((mark) => ORDERS.map((order) => order.replaceAll('-', mark))),
  ...['d MMM yyyy', 'd-MMM-yyyy', 'd-MMM-yy', 'ddMMMyyyy', 'MMM d, yyyy', 'MMM d yyyy'],
].filter((picture) => !/^(M\.|yy\.)/.test(picture));
const PACKED_DAYS = ['yyyyMMdd', 'MMddyyyy', 'ddMMyyyy', 'yyMMdd', 'MMddyy', 'ddMMyy'];
const CLOCKS = ['H:mm', 'H:mm:ss', 'H:mm:ss.SSS', 'h:mm a', 'h:mm:ss a'];
const PACKED_CLOCKS = ['HHmm', 'HHmmss', 'HHmmss.SSS'];
const ZONES = ['', 'XXX', 'Z'];

const joined = (starts: string[], ends: string[]): string[] =>
  starts.flatMap((start) => ends.map((end) => start + end));

const PICTURES = [
  ...DAYS,
  ...PACKED_DAYS,
  ...joined(DAYS, joined([' '], CLOCKS)),
  ...joined(joined(["yyyy-MM-dd'T'"], ['HH:mm', 'HH:mm:ss', 'HH:mm:ss.SSS']), ZONES),
  ...joined(joined(['yyyyMMdd'], PACKED_CLOCKS), ZONES),
  'yyMMddHHmm',
  ...CLOCKS,
  ...PACKED_CLOCKS,
];

/** What is offered when the sample has no value to go by. */
export const COMMON_PICTURES = [
  'yyyy-MM-dd',
  'yyyyMMdd',
  'M/d/yyyy',
  'd/M/yyyy',
  'd.M.yyyy',
  'H:mm',
  'H:mm:ss',
  'HHmm',
];

function monthOf(text: string): number {
  const wanted = text.toLowerCase();
  const named = MONTHS.findIndex((name) => [name, name.slice(0, 3)].some((each) => each.toLowerCase() === wanted));
  return named < 0 ? Number(text) : named + 1;
}

function dayInWords({ year = '', month = '', day = '' }: Record<string, string | undefined>): string | undefined {
  const fullYear = year.length === 2 ? Number(year) + (Number(year) < 50 ? 2000 : 1900) : Number(year);
  const index = monthOf(month) - 1;
  const date = new Date(Date.UTC(fullYear, index, Number(day)));
  return date.getUTCMonth() === index ? `${Number(day)} ${MONTHS[index] ?? ''} ${fullYear}` : undefined;
}

export function traitsOf(picture: string): Omit<Reading, 'meaning'> {
  return { picture, hasDay: picture.includes('d'), hasTime: picture.includes('mm'), hasZone: /[XZ]$/.test(picture) };
}

function read(text: string, picture: string): Reading | undefined {
  const pattern = picture.replace(/'T'|([A-Za-z])\1*|\./g, (part) => PARTS[part] ?? part);
  const parts = new RegExp(`^${pattern}$`).exec(text)?.groups;
  const meaning = parts && (parts.day === undefined ? `${parts.hour ?? ''}:${parts.minute ?? ''}` : dayInWords(parts));
  return meaning === undefined ? undefined : { ...traitsOf(picture), meaning };
}

/** Every order of year, month and day that fits. Two that agree on this text, as on 01/01/2026, are still two. */
export function readingsOf(text: string): Reading[] {
  const byOrder = new Map<string, Reading>();
  for (const reading of PICTURES.flatMap((picture) => read(text, picture) ?? [])) {
    const order = reading.picture.replace(/[^yMd]/g, '').replace(/([Md])\1+/g, '$1');
    if (!byOrder.has(order)) byOrder.set(order, reading);
  }
  return [...byOrder.values()];
}
