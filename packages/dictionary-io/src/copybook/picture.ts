import type { FixedWidthColumn } from '@transloom/dictionary-model';
import type { Item } from './items.js';

/** A column without its name and place. `isEdited` marks a number that has to be read as text. */
export type Field = Omit<FixedWidthColumn, 'name' | 'start'> & { isEdited?: boolean };

const SYMBOL = /(CR|DB|[^()])(?:\((\d{1,8})\))?/gy;
const MOST_DIGITS = 38;

/** The length of a picture, and its symbols written out, as far as a number could have them. */
function expand(picture: string): { length: number; symbols: string } | undefined {
  let length = 0;
  let symbols = '';
  let end = 0;
  for (const [whole, symbol = '', times = '1'] of picture.matchAll(SYMBOL)) {
    end += whole.length;
    if (!'SV'.includes(symbol)) length += symbol.length * Number(times);
    symbols += symbol.repeat(Math.min(Number(times), MOST_DIGITS + 1));
  }
  return end === picture.length && length > 0 ? { length, symbols } : undefined;
}

function storedNumber({ usage = 'display', sign }: Item, digits: number, decimals: number, signed: boolean): Field {
  const common = { ...(decimals > 0 && { decimals }), signed };
  if (usage === 'packed') return { length: Math.floor(digits / 2) + 1, type: 'packed', digits, ...common };
  if (usage !== 'display') {
    // IBM's sizes: a halfword, a word or a doubleword.
    const length = digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
    return { length, type: 'binary', ...(usage === 'binary' && { digits }), ...common };
  }
  const separate = signed && sign?.separate === true;
  const place = signed && sign && { signPosition: sign.position, ...(separate && { signSeparate: true }) };
  return { length: digits + Number(separate), type: 'zoned', ...common, ...place };
}

/** An edited picture that has only digits, a point and a sign: `-ZZ9.99`. */
function writtenNumber(symbols: string, length: number): Field | undefined {
  const [match, before = '', whole = '', fraction = '', after = ''] =
    /^(\+*|-*)(Z*9*)(?:\.([9Z]+))?([-+]?)$/.exec(symbols) ?? [];
  if (match?.length !== length || (before && after) || whole + fraction === '') return undefined;
  const sign = (before + after).charAt(0);
  return {
    length,
    type: 'number',
    ...(fraction && { decimals: fraction.length, point: true }),
    signed: sign !== '',
    ...(after && { signPosition: 'trailing' }),
    ...(sign === '+' && { signSeparate: true }),
    ...((whole.startsWith('Z') || before.length > 1) && { padding: ' ' }),
  };
}

/** How an elementary item is stored, or `undefined` if its picture cannot be handled. */
export function fieldOf(item: Item): Field | undefined {
  const { length = 0, symbols = '' } = expand(item.picture ?? '') ?? {};
  const isDisplay = (item.usage ?? 'display') === 'display';
  const number = /^(S?)9*(?:V(9*))?$/.exec(symbols);
  if (length === 0) return undefined;
  if (number) {
    const most = item.usage === 'binary' || item.usage === 'native' ? 18 : MOST_DIGITS;
    if (length <= most) return storedNumber(item, length, number[2]?.length ?? 0, number[1] === 'S');
    if (/[SV]/.test(symbols)) return undefined;
  }
  if (!isDisplay) return undefined;
  if (/^[AX9B0/]+$/.test(symbols)) return { length, align: item.justified ? 'right' : 'left' };
  if (!/^[-+9Z*$,.B0/]+(?:CR|DB)?$/.test(symbols)) return undefined;
  return writtenNumber(symbols, length) ?? { length, align: 'right', isEdited: true };
}
