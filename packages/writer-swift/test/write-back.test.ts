import { toPlainObject } from '@transloom/stream-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSwift } from '../../reader-swift/dist/index.js';
import { writeSwift } from '../src/index.js';

const strict = { onWarning: ({ reason }) => expect.unreachable(reason) };
const blockOf = (text) => toPlainObject(readSwift(text, strict)).Message[0].Block4;
const headers = (type) => `{1:F01LARKNL2AAXXX0000000000}{2:I${type}FERNDEFFXXXXN}`;

function writtenBack(text) {
  const codes = [];
  const output = writeSwift(readSwift(text, strict), { lineEnd: 'lf', onWarning: ({ code }) => codes.push(code) });
  return [output.toString(), ...codes];
}

it.each([
  ['0001560395.', '1560395'],
  ['.50', '0.50'],
  ['0.125', '0.125'],
  ['1234.567', '1234.567'],
  ['1.2345', '1.2345'],
])('reads the amount %s, and writes it back', (sent, Amount) => {
  const text = `:20:A\n:60F:C260104JPY${sent}\n:61:260105D${sent}NMSCNONREF\n:62F:C260105JPY0.\n-\n`;
  expect(blockOf(text)).toMatchObject({ F60F: { Amount }, Entry: [{ F61: { SignedAmount: `-${Amount}` } }] });
  expect(writtenBack(text)).toEqual([text]);
});

it('reads the fields of a system message from lines or braces, and writes them in braces', () => {
  const braces = `${headers('094')}{4:{135:N}{312:NEW HOURS\n\n:20:00 TO 22:00}}\n`;
  for (const text of [braces, `${headers('094')}{4:\n:135:N\n:312:NEW HOURS\n\n:20:00 TO 22:00\n-}`]) {
    expect(blockOf(text)).toEqual({ F135: [{ Raw: 'N' }], F312: [{ Raw: 'NEW HOURS\n\n:20:00 TO 22:00' }] });
    expect(writtenBack(text)).toEqual([braces]);
  }
  expect(blockOf('{1:F21LARKNL2AAXXX0000000000}{4:\n:177:2601051200\n:451:0\n-}').F451[0].Raw).toBe('0');
  expect(blockOf(`${headers('199')}{4:\n:20:A\n:79:SEE\n:312:BELOW\n-}`).F79[0].Raw).toBe('SEE\n:312:BELOW');
});

it.each([
  [':20:A\n:61:260105C1,NTRFX\n:86:ONE\n-\nTWO\n:62F:C260105EUR1,\n-\n', 'SWIFT_LONE_DASH'],
  [`${headers('199')}{4:\n:20:A\n:79:ONE\n-\nTWO\n-\n-}\n`, 'SWIFT_LONE_DASH'],
  [':20:A\n:86:M\x81LLER\n-\n'],
])('writes back %j', (text, ...codes) => expect(writtenBack(text)).toEqual([text, ...codes]));

it.each([{ F86: 'ONE\n-\nTWO' }, { F25: 'ONE\n-\nTWO', F86: 'X' }])(
  'refuses a lone dash that would end the message in %j',
  (Block4) => expect(() => writeSwift([{ Block4 }], { onWarning() {} })).toThrow('would end the message'),
);

it.each([
  [':20:A\n:86:PAID\n-\n{5:{CHK:1}}\n:20:B\n-\n'],
  ['{4:\n:20:A\n:70:ONE\n-\nTWO\n-}{5:{CHK:1}}\n', 'SWIFT_LONE_DASH'],
  ['{4:{177:2601051200}{451:0}}\n'],
  [':20:A\n:86:SEE {1:F01} -} \0 HERE\n-\n', 'SWIFT_FRAMING_IN_TEXT'],
  [`${headers('199')}{3:{108:A{B}}}{4:\n:20:A\n:79:ENDS IN -}-}\n`, 'SWIFT_FRAMING_IN_TEXT'],
])('writes back what has no headers, or has framing in its text: %j', (text, ...codes) =>
  expect(writtenBack(text)).toEqual([text, ...codes]),
);

it('writes back whatever it reads', () => {
  const lines = [':20:A', ':25:B', ':60F:C260104EUR1,', ':61:260105C1,NTRFX', ':86:X1', ':70:Y', ':62F:C260105EUR2,'];
  const odd = ['-', '-', '-}', '}', 'A{1:', '\x01', '\x03', '\0', '$', ':26:37', ':940:', 'T', ' '];
  const line = fc.tuple(
    fc.constantFrom(...lines, '', '', ''),
    fc.array(fc.constantFrom(...odd), { maxLength: 2, size: 'max' }),
  );
  const body = fc.array(line, { maxLength: 6 }).map((all) => all.map((each) => each.flat().join('')).join('\n'));
  const frames = [
    ['', '\n-'],
    ['', ''],
    ['\x01', '\x03'],
    ['{4:\n', '\n-}'],
    [`${headers('940')}{4:\n`, '\n-}{5:{CHK:1}}'],
  ];
  const message = fc.tuple(fc.constantFrom(...frames), body).map(([[start, end], text]) => start + text + end);
  const quiet = { onWarning: () => undefined };
  let read = 0;
  const property = fc.property(fc.array(message, { minLength: 1, maxLength: 2 }), (messages) => {
    let tree;
    try {
      tree = readSwift(messages.join('\n'), quiet);
    } catch {
      return;
    }
    read++;
    expect(toPlainObject(readSwift(writeSwift(tree, quiet), quiet))).toEqual(toPlainObject(tree));
  });
  fc.assert(property, { seed: 20, numRuns: 1000 });
  expect(read).toBeGreaterThan(300);
});
