import { expect, test } from 'vitest';
import { bodyOf, codesOf, edifact, latin1, read, readOnce, shapeOf } from './documents.js';

test('a Group is there even without UNG', () => {
  const outcome = read(edifact('BGM+220', 'IEA+1', 'SRC'));
  expect(shapeOf(outcome)).toBe('EDIFACT(Interchange(UNB Group(Message(UNH BGM IEA SRC UNT)) UNZ))');
  expect(outcome.warnings).toEqual([]);
});

test('with UNG, UNZ counts groups', () => {
  const message = "UNH+1+ORDERS:D:96A:UN'UNT+2+1'";
  const outcome = read(
    `UNB+UNOA:3+A+B+260105:0930+7'UNG+ORDERS+A+B+260105:0930+G'${message}${message}UNE+2+G'UNZ+1+7'`,
  );
  expect(shapeOf(outcome)).toBe('EDIFACT(Interchange(UNB Group(UNG Message(UNH UNT) Message(UNH UNT) UNE) UNZ))');
  expect(outcome.warnings).toEqual([]);
});

test('the release character frees any character, even across a wrapped line', () => {
  const input = edifact("FTX+It?'s 5?+5?: ok??+a?@b+???'?\r\n'");
  expect(bodyOf(read(input))).toEqual(["FTX(FTX01=It's 5+5: ok?, FTX02=a@b, FTX03=?'')"]);
});

test('a UNA holds for one interchange', () => {
  const custom = `UNA=*,\\ ~${edifact('MOA+9:1,5\\+').replaceAll('+', '*').replaceAll(':', '=').replaceAll("'", '~')}`;
  const outcome = read(`${custom.replace(/.{4}/g, '$&\n')}\n${edifact('MOA+9:1=*')}`);
  expect(bodyOf(outcome)).toEqual(['MOA(MOA01(MOA01_01=9, MOA01_02=1,5*))', 'MOA(MOA01(MOA01_01=9, MOA01_02=1=*))']);
  expect(outcome.tree.children[0].attributes.map(({ name, value }) => `${name} ${value}`)).toEqual([
    'segmentDelimiter ~',
    'elementDelimiter *',
    'componentDelimiter =',
    'escapeCharacter \\',
    'decimalMark ,',
  ]);
});

test.each([
  ['', '4', 'COM(COM01=a, COM01=b c)'],
  ["UNA:+.? '", '4', 'COM(COM01=a*b c)'],
  ["UNA:+.?'", '4', 'COM(COM01=a*b c)'],
  ['', '3', 'COM(COM01=a*b c)'],
  ["UNA:+.?*'", '3', 'COM(COM01=a*b c)'],
])('repetition under %j and syntax %s', (una, version, expected) => {
  expect(bodyOf(read(una + edifact('COM+a*b c').replace('UNOC:3', `UNOC:${version}`)))).toEqual([expected]);
});

test('options and level B give the delimiters where there is no UNA', () => {
  const input = edifact('QTY+1:2');
  const expected = ['QTY(QTY01(QTY01_01=1, QTY01_02=2))'];
  expect(bodyOf(read(input.replaceAll("'", '\r\n'), { segmentDelimiter: 'None', segmentSuffix: '\n' }))).toEqual(
    expected,
  );
  expect(bodyOf(read(input.replaceAll("'", '\x1c').replaceAll('+', '\x1d').replaceAll(':', '\x1f')))).toEqual(expected);
});

test('each interchange names its character set', () => {
  const input = Buffer.concat([
    latin1(edifact('NAD+M\xfcller')),
    latin1(edifact('NAD+\xc2\xb0').replace('UNOC', 'UNOE')),
    Buffer.from(edifact('NAD+天津').replace('UNOC', 'UNOA')),
  ]);
  const outcome = read(input);
  expect(bodyOf(outcome)).toEqual(['NAD(NAD01=Müller)', 'NAD(NAD01=ТА)', 'NAD(NAD01=天津)']);
  expect(outcome.warnings).toEqual([]);
});

test('UTF-8 under UNOC is noticed', () => {
  const outcome = read(edifact('NAD+Müller'));
  expect([bodyOf(outcome), codesOf(outcome)]).toEqual([['NAD(NAD01=Müller)'], ['EDI_GUESSED_ENCODING']]);
});

test('messages without a UNB keep their UNA', () => {
  const outcome = read("UNA:|.? 'UNH|1|ORDERS'UNT|2|1'UNH|2|ORDERS'BGM|1+1'UNT|3|2'");
  expect([bodyOf(outcome), codesOf(outcome)]).toEqual([['BGM(BGM01=1+1)'], ['EDI_MISSING_HEADER']]);
});

test('input that stops anywhere before its last trailer is an error', () => {
  const whole = `UNA:+.? '${edifact("FTX+a?'b")}`;
  for (let length = 0; length < whole.length - 1; length++) {
    expect(readOnce(whole.slice(0, length)).error?.kind, `length ${length}`).toBe('data');
  }
});

test('another standard than the one asked for is an error', () => {
  expect(readOnce(edifact(), { standard: 'x12' }).error?.message).toMatch(/start with ISA.*That is EDIFACT/);
});
