// The partner gets a sound answer whatever became of the input, and it numbers the units as the cutter does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectEdiStandard, ediAckReader, readEdi } from '../packages/reader-edi/dist/index.js';
import { standardDictionary } from '../packages/standards/dist/index.js';
import { defaultLimits, runStagesSync } from '../packages/stream-core/dist/index.js';
import { createCutter } from '../packages/units/dist/internal.js';
import { batch, edifact, group, grouped, hl7, interchange, transaction, x12 } from '../packages/units/test/samples.js';
import { ediWriter } from '../packages/writer-edi/dist/index.js';

const dictionary = standardDictionary();
const ignore = () => undefined;
const second = interchange([group(5, [transaction(4)])], 8);

function acknowledge(input, { size = input.length, ...options } = {}) {
  const [refused, asked] = [[], []];
  const setAside = (index) => asked.push(index) < 0 || options.setAside === index;
  const onRefused = (first, last) => refused.push([first, last]);
  const reader = ediAckReader.stage({ ...options, setAside, onRefused, rejectUnreadable: true, now: new Date(0) });
  const chunks = input.match(new RegExp(`[^]{1,${size}}`, 'g')).map((chunk) => Buffer.from(chunk));
  const { bytes } = runStagesSync({ reader, writer: ediWriter.stage() }, chunks, {
    onFault: ignore,
    onWarning: ignore,
  });
  const faults = [];
  readEdi(bytes, { dictionary, validate: true, onFault: ({ reason }) => faults.push(reason), onWarning: ignore });
  expect(faults, bytes.toString()).toEqual([]);
  return { text: bytes.toString(), refused, units: asked.length };
}

test('a bad segment rejects its own transaction, with the code for an unrecognised id', () => {
  const input = x12([1, 2, 3]).replace('SE*3*0002', 'MSG*ABOUT~5 DAYS~SE*5*0002');
  const { text, refused } = acknowledge(input);
  expect(text).toContain('~AK5*A~AK2*850*0002~AK3*5D*4**1~AK5*R*5~AK2*850*0003~AK5*A~AK9*P*3*3*2~');
  expect(refused).toEqual([[2, 2]]);
});

test('so does a garbled ST, a bad EDIFACT segment and a bad HL7 segment', () => {
  expect(acknowledge(x12([1, 2, 3]).replace('ST*850*0002', 'S?*850*0002')).text).toContain('~AK9*P*3*3*2~');
  expect(acknowledge(edifact([1, 2, 3]).replace("UNT+3+2'", "5 days'UNT+4+2'")).text).toMatch(
    /UCM\+1\+[^']+\+7'UCM\+2\+[^']+\+4'UCS\+3\+15'UCM\+3\+[^']+\+7'/,
  );
  const { text } = acknowledge(
    hl7([1, 2, 3, 4])
      .replace('PID|1||2', 'so what')
      .replace('^~\\&|LAB|NORTH|WARD|SOUTH|20260105||ADT^A01|M3', '^^|LAB|NORTH|WARD|SOUTH|20260105||ADT^A01|M3'),
  );
  expect(text.match(/MSA[^\r]+/g)).toEqual(['MSA|AA|M1', 'MSA|AE|M2', 'MSA|AE|M3', 'MSA|AA|M4']);
});

test.each([
  ['is cut within a segment', x12([1, 2]).split('P2')[0], '023', [1, 2]],
  ['has no IEA', x12([1, 2]).split('IEA')[0], '023', [1, 2]],
  ['has an ISA without usable delimiters', x12([1]).replace('*:~', '*~~'), '024', undefined],
  ['is cut within its ISA', x12([1]).slice(0, 102), '023', undefined],
])('an interchange that %s gets a TA1, and the next its own answer', (_name, first, code, range) => {
  expect(acknowledge(first).text).toContain(`TA1*000000007*260114*1020*R*${code}~`);
  const { text, refused } = acknowledge(first + second);
  expect(text).toMatch(/TA1\*000000007\*260114\*1020\*R\*02[34]~.*AK1\*PO\*5~AK2\*850\*0004~AK5\*A~AK9\*A/);
  expect(refused.at(-1)).toEqual(range);
});

test('input whose header names nobody is an error', () => {
  expect(() => acknowledge(x12([1]).slice(0, 60))).toThrow(/ends within/);
});

test('a unit that was set aside is rejected', () => {
  expect(acknowledge(x12([1, 2]), { setAside: 2 }).text).toContain('~AK5*A~AK2*850*0002~AK5*R*5~AK9*P*2*2*1~');
  expect(acknowledge(edifact([1, 2]), { setAside: 2 }).text).toContain("UCM+2+ORDERS:D:96A:UN+4+18'");
  expect(acknowledge(hl7([1, 2]), { setAside: 2 }).text).toContain('MSA|AE|M2');
});

test.each([
  ['997', x12([1, 2, 3]) + second, 110],
  ['999', x12([1, 2, 3]) + second, 110],
  ['contrl', edifact([1, 2]) + grouped([3, 4]), 55],
  ['hl7', batch([1, 2, 3]), 100],
])('a %s is sound, and counts units as the cutter does, wherever its input is spoilt', (ack, sound, from) => {
  const insert = fc.constantFrom('', '~', "'", '\r', '~x~', '*', '+', 'Ж', '?');
  const lost = fc.constantFrom(0, 1, 3, 20, 90, 1000);
  const spoiling = fc.tuple(
    fc.integer({ min: from, max: sound.length }),
    lost,
    insert,
    fc.integer({ min: 5, max: 300 }),
  );
  const property = fc.property(spoiling, ([at, length, text, size]) => {
    const input = sound.slice(0, at) + text + sound.slice(at + length);
    const whole = acknowledge(input, { ack });
    expect(acknowledge(input, { ack, size })).toEqual(whole);
    let units = 0;
    const sink = { begin: () => units++, bytes: ignore, end: ignore, between: ignore };
    const cutter = createCutter('edi', {}, sink, { limits: defaultLimits });
    cutter.write(Buffer.from(input));
    cutter.end();
    expect(whole.units, input).toBe(units);
  });
  fc.assert(property, { seed: 19, numRuns: 40 });
});

test.each([
  ['x12', x12([1]), 'HDR 0001 MAILBOX 77\r\n'],
  ['x12', x12([1]), '$$ADD ID=ALDER BID=7 '],
  ['edifact', edifact([1]), 'Content-Type: application/EDIFACT; name="a.edi"\r\n\r\n'],
  ['edifact', grouped([1]), 'HDR 0001\n'],
])('a transport header before each interchange of %s is skipped, with a warning', (standard, sound, header) => {
  const warnings = [];
  const names = ({ name, children = [] }) => [name, ...children.flatMap(names)];
  const tree = readEdi(header + sound + header + sound, { onWarning: ({ code }) => warnings.push(code) });
  expect(names(tree)).toEqual(names(readEdi(sound + sound)));
  expect(warnings).toEqual(['EDI_TRANSPORT_HEADER']);
  expect(detectEdiStandard(header + sound)).toBe(standard);
  expect(acknowledge(header + sound + header + sound, { size: 9 })).toEqual(acknowledge(sound + sound));
});

test('the rest of an interchange, or a document that holds one, is no transport header', () => {
  const sound = x12([1]);
  expect(() => readEdi(sound.slice(sound.indexOf('BEG')) + sound)).toThrow(/Expected the input to start/);
  for (const lead of ['<edi>', '{"edi":"', 'id,edi\n1,', 'id;edi\n1;"', '{1:F01A}{4:\n:77F:'])
    expect(detectEdiStandard(lead + sound)).toBeUndefined();
});
