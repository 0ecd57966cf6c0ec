export const column = (name, start, length, more = {}) => ({ name, start, length, ...more });
export const record = (type, columns, more = {}) => ({
  kind: 'record',
  type,
  typeStart: 1,
  typeLength: type.length,
  columns,
  ...more,
});
export const loop = (id, children, more = {}) => ({ kind: 'loop', id, children, ...more });
export const layout = (children, more = {}) => ({ format: 'fixedwidth', root: 'FIXED_WIDTH', children, ...more });
export const flat = (columns, more = {}) => layout([record('NA', columns)], more);

const value = [column('v', 2, 3)];

export const orders = layout(
  [
    loop(
      'Order',
      [
        record('O', [column('v', 2, 3, { required: true })]),
        loop('Line', [record('L', value), record('N', value)], { usage: 'required', max: 2 }),
        record('T', value, { usage: 'required' }),
      ],
      { max: 99 },
    ),
  ],
  { header: { columns: [column('Title', 1, 4)] } },
);

/** A column, its bytes in code page 037 as IBM's COBOL stores them, and its value. */
export const storedNumbers = [
  [{ type: 'zoned', decimals: 2 }, 'f0f1f2f3c4', '12.34'],
  [{ type: 'zoned', decimals: 2 }, 'f0f0f0f0d5', '-0.05'],
  [{ type: 'zoned', signed: false }, 'f0f4f2', '42'],
  [{ type: 'zoned', signPosition: 'leading' }, 'd1f2f0', '-120'],
  [{ type: 'zoned', signPosition: 'leading', signSeparate: true }, '4ef0f7', '7'],
  [{ type: 'zoned', signSeparate: true }, 'f0f760', '-7'],
  [{ type: 'packed', decimals: 2 }, '0012345d', '-123.45'],
  [{ type: 'packed', signed: false }, '000f', '0'],
  [{ type: 'packed' }, '1234567890123456789012345678901c', '1234567890123456789012345678901'],
  [{ type: 'binary' }, 'fffe', '-2'],
  [{ type: 'binary', signed: false }, 'fffe', '65534'],
  [{ type: 'binary', decimals: 2 }, '7fffffffffffffff', '92233720368547758.07'],
  [{ type: 'binary', byteOrder: 'little' }, '0d250000', '9485'],
  [{ type: 'number', decimals: 2 }, '60f0f1f5f0', '-1.50'],
  [{ type: 'number', decimals: 2, point: true, padding: ' ' }, '4060f14bf5f0', '-1.50'],
  [{ type: 'number', signPosition: 'trailing', signSeparate: true }, 'f0f94e', '9'],
  [{ type: 'packed' }, '4040', ''],
];
