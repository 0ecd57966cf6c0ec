import { always, described, description, id, occurrence } from '../file-form/common-shapes.js';
import type { ListForm, Shape } from '../file-form/shape.js';
import { count, flag, oneOf, text, type ValueForm } from '../file-form/values.js';

const mandatory = oneOf({ M: true, O: false, true: true, false: false });

/** XML cannot carry most control characters, so they are spelt as in a template: `\x1e`. */
const delimiter: ValueForm = {
  expected: 'text',
  read: (value) =>
    value.replace(/\\(x[\da-f]{2}|[nrt\\])/gi, (escape, code: string) =>
      code.length > 1
        ? String.fromCharCode(parseInt(code.slice(1), 16))
        : (JSON.parse(`"${escape.toLowerCase()}"`) as string),
    ),
  write: (value) => String(value).replace(/[\p{Cc}\\]/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`),
};

const column: Shape = {
  tag: 'Column',
  attributes: {
    Name: ['name', text, 'required'],
    StartOffset: ['start', count, 'required'],
    Length: ['length', count, 'required'],
    Type: ['type', oneOf(['text', 'number', 'zoned', 'overpunched', 'packed', 'binary'])],
    Decimals: ['decimals', count],
    Point: ['point', flag],
    Digits: ['digits', count],
    Signed: ['signed', flag],
    SignPosition: ['signPosition', oneOf(['leading', 'trailing'])],
    SignSeparate: ['signSeparate', flag],
    ByteOrder: ['byteOrder', oneOf(['big', 'little'])],
    Align: ['align', oneOf({ Left: 'left', Right: 'right' })],
    Padding: ['padding', delimiter],
    Req: ['required', mandatory],
    Default: ['default', text],
    ...description,
  },
};

const nodes: ListForm = { shapes: () => [loop, record], always: true };

const record: Shape = {
  tag: 'RecordLayout',
  fixed: { kind: 'record' },
  attributes: {
    Type: ['type', text, 'required'],
    StartOffset: ['typeStart', count],
    Length: ['typeLength', count],
    RecordLength: ['length', count],
    ...occurrence(),
    ...described,
  },
  lists: { columns: always(column) },
};

const loop: Shape = {
  tag: 'Loop',
  fixed: { kind: 'loop' },
  attributes: { ...id, ...occurrence(), ...described },
  lists: { children: nodes },
};

const header: Shape = {
  tag: 'RecordHeader',
  attributes: {
    RecordCount: ['recordCount', count],
    Mode: ['mode', text],
    LineFeed: ['lineFeed', text],
    Format: ['dataFormat', text],
    ...described,
  },
  lists: { columns: always(column) },
};

function rootShape(tag: string, root: string): Shape {
  return {
    tag,
    fixed: { format: 'fixedwidth', root },
    attributes: {
      RecordLength: ['recordLength', count],
      RecordDelimiter: ['recordDelimiter', delimiter],
      Widths: ['widths', oneOf(['characters', 'bytes'])],
      Encoding: ['encoding', text],
      BlockSize: ['blockSize', count],
      BlockFiller: ['blockFiller', delimiter],
      ...described,
    },
    lists: { header: { shapes: () => [header], single: true }, children: nodes },
  };
}

/** The two file forms, less their `RecordDetails` wrapper. */
export const rootShapes = [rootShape('FIXED_WIDTH', 'FIXED_WIDTH'), rootShape('TransformCDFlayout', 'CDF')];
