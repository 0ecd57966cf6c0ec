import { badPicture } from '../arguments.js';
import { grouped, isZero, round } from './digits.js';
import { type Affixes, groupSizeOf, type NumberLayout } from './layout.js';

// N###,###.##P*-(,); is a lead, the digits, and then directives.
const PICTURE = /^(N\$?|\$)(#[#,]*)(?:\.(#+))?(.*)$/s;
const DIRECTIVE = /[CL]|P.|Z.?|[+-][^;]*;/gsuy;

interface Directives {
  left: boolean;
  grouping: boolean;
  pad?: string;
  zeroFill?: string;
  positive: Affixes;
  negative: Affixes;
}

/** The directives after the digits, or `undefined` if the text holds anything else. */
function directivesOf(text: string): Directives | undefined {
  const found = text.match(DIRECTIVE) ?? [];
  if (found.join('') !== text) return undefined;
  const directives: Directives = {
    left: false,
    grouping: false,
    positive: { prefix: '', suffix: '' },
    negative: { prefix: '-', suffix: '' },
  };
  for (const directive of found) {
    const [letter, rest] = [directive.charAt(0), directive.slice(1)];
    if (letter === 'L') directives.left = true;
    else if (letter === 'C') directives.grouping = true;
    else if (letter === 'P') directives.pad = rest;
    else if (letter === 'Z') directives.zeroFill = rest || ' ';
    else {
      const [prefix = '', ...suffix] = rest.slice(0, -1).split(',');
      directives[letter === '+' ? 'positive' : 'negative'] = { prefix, suffix: suffix.join(',') };
    }
  }
  return directives;
}

/** Compiles one of iWay's `N` and `$` pictures, which fill a fixed width. Any other picture gives `undefined`. */
export function paddedFormat(picture: string): NumberLayout | undefined {
  const [, lead, whole = '', fraction = '', rest = ''] = PICTURE.exec(picture) ?? [];
  // $#,##0.00 is Java's.
  if (lead === undefined || /^\.?0/.test(rest)) return undefined;
  const directives = directivesOf(rest);
  const signed = lead.startsWith('N');
  if (!directives) {
    if (signed) throw badPicture(picture, 'may only have C, L, Pc, Zc, +text; and -text; after its digits.');
    return undefined;
  }
  const { left, pad, zeroFill, positive, negative } = directives;
  const currency = lead.endsWith('$') ? '$' : '';
  const groupSize = groupSizeOf(whole) || (directives.grouping ? 3 : 0);
  const wholePlaces = whole.replaceAll(',', '').length;
  const digitsWidth = grouped('#'.repeat(wholePlaces), groupSize).length + (fraction === '' ? 0 : fraction.length + 1);
  const widthOf = ({ prefix, suffix }: Affixes): number => prefix.length + suffix.length;
  const width = digitsWidth + (signed ? Math.max(widthOf(positive), widthOf(negative)) : 0);
  return {
    positive,
    negative,
    wholePlaces,
    mostDecimals: fraction.length,
    groupSize,
    scale: 0,
    scientific: false,
    pad,
    format(digits) {
      const rounded = round(digits, fraction.length, 'ROUND_HALF_EVEN');
      if (zeroFill !== undefined && isZero(rounded)) return currency + zeroFill.repeat(digitsWidth);
      const { prefix, suffix } = rounded.negative && !isZero(rounded) ? negative : positive;
      const decimals = fraction && `.${rounded.fraction.padEnd(fraction.length, '0')}`;
      const body = grouped(rounded.whole || '0', groupSize) + decimals + suffix;
      const padding = (pad ?? ' ').repeat(Math.max(0, width - prefix.length - body.length));
      if (left) return currency + prefix + body + padding;
      return currency + (pad === undefined ? padding + prefix : prefix + padding) + body;
    },
  };
}
