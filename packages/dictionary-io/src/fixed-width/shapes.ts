import { always, described, description, id, listOf, occurrence } from '../file-form/common-shapes.js';
import type { ListForm, Shape } from '../file-form/shape.js';
import { count, flag, oneOf, text, texts, type ValueForm } from '../file-form/values.js';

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

const place: Shape['attributes'] = { StartOffset: ['start', count, 'required'], Length: ['length', count, 'required'] };

const condition: Shape = {
  tag: 'Condition',
  attributes: { Name: ['name', text, 'required'], Values: ['values', texts, 'required'] },
};

// An attribute of another program must not gain a meaning, so those that released layouts lacked have unusual names.
const column: Shape = {
  tag: 'Column',
  attributes: {
    Name: ['name', text, 'required'],
    ...place,
    Type: ['type', oneOf(['text', 'number', 'zoned', 'overpunched', 'packed', 'binary', 'float'])],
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
    ImpliedZeros: ['scale', count],
    EditedPicture: ['picture', text],
    PictureHasComma: ['decimalComma', flag],
    NestedPath: ['path', text],
    ...description,
  },
  lists: { conditions: listOf(condition) },
};

const constant: Shape = {
  tag: 'Constant',
  attributes: { ...column.attributes, Default: ['default', delimiter], Bytes: ['bytes', text] },
};

const table: Shape = {
  tag: 'Table',
  attributes: {
    ...place,
    Min: ['min', count],
    Max: ['max', count, 'required'],
    DependingOn: ['dependingOn', text, 'required'],
    KeepsRoom: ['keepsRoom', flag],
  },
};

const parts: Record<string, ListForm> = {
  columns: always(column),
  constants: listOf(constant),
  tables: listOf(table),
  views: { shapes: () => [view] },
};

const view: Shape = {
  tag: 'View',
  attributes: {
    Name: ['name', text, 'required'],
    ...place,
    Redefines: ['redefines', text],
    RecordLength: ['recordLength', count],
    Field: ['field', text],
    Values: ['values', texts],
  },
  lists: parts,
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
  lists: parts,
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
      HasBinaryBytes: ['hasBinary', flag],
      ChosenViews: ['views', text],
      NestedNodes: ['nested', flag],
      ControlTotals: ['controlTotals', oneOf(['nacha'])],
      ...described,
    },
    lists: { header: { shapes: () => [header], single: true }, children: nodes },
  };
}

/** The two file forms, less their `RecordDetails` wrapper. */
export const rootShapes = [rootShape('FIXED_WIDTH', 'FIXED_WIDTH'), rootShape('TransformCDFlayout', 'CDF')];
