const fields = (lengths) => {
  let offset = 0;
  return Object.entries(lengths).map(([name, length]) => ({ name, offset: (offset += length) - length, length }));
};

/** A made-up type: a head, then boxes that hold items, which hold notes, then a total. */
export const dictionary = {
  format: 'idoc',
  types: [
    {
      basicType: 'ZPACK02',
      segments: [
        { type: 'Z1HEAD', definition: 'Z2HEAD001', level: 1, usage: 'required', fields: fields({ ID: 5, CITY: 8 }) },
        {
          type: 'Z1BOX',
          definition: 'Z2BOX002',
          level: 2,
          max: 2,
          fields: fields({ BOXID: 4, WEIGHT: 7 }),
          children: [
            {
              type: '/LARK/E1ITEM',
              definition: '/LARK/E2ITEM000',
              level: 3,
              usage: 'required',
              max: 9999999999,
              fields: fields({ '/LARK/SKU': 6 }),
              children: [{ type: 'Z1NOTE', definition: 'Z2NOTE000', level: 4, max: 5, fields: fields({ LINE: 10 }) }],
            },
          ],
        },
        { type: 'Z1SUM', definition: 'Z2SUM000', level: 2, fields: fields({ TOTAL: 9 }) },
      ],
    },
  ],
};

/** A line with values at columns that count from 1. */
export function columns(values, length = 0) {
  return Object.entries(values)
    .reduce((line, [column, value]) => line.padEnd(column - 1) + value, '')
    .padEnd(length);
}

export const control = (type = 'ZPACK02', extension = '') =>
  columns({ 1: 'EDI_DC40', 11: '100', 14: '0000000000000007', 40: type, 70: extension }, 524);

/** A data record. `numbers` is SEGNUM, PSGNUM and HLEVEL, such as `2 1 3`, or blank. */
export function record(name, numbers, data = '') {
  const header =
    numbers &&
    numbers
      .split(' ')
      .map((number, at) => number.padStart(at < 2 ? 6 : 2, '0'))
      .join('');
  return columns({ 1: name, 31: '100', 34: '0000000000000007', 50: header, 64: data });
}

/** One IDoc as SAP would write it. */
export const SAMPLE = [
  control(),
  record('Z2HEAD001', '1 0 1', 'A1   Köln    '),
  record('Z2BOX002', '2 0 2', 'B1   14.53-'),
  record('/LARK/E2ITEM000', '3 2 3', 'OATS  '),
  record('Z2NOTE000', '4 3 4', 'fragile   '),
  record('/LARK/E2ITEM000', '5 2 3', '      '),
  record('Z2SUM000', '6 0 2', '14.53-   '),
  '',
].join('\n');
