// Runs the command line in a small heap, on input that is past each limit or just below it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { defaultLimits } from '@transloom/stream-core';
import { describe, expect, test } from 'vitest';
import { root } from '../scripts/workspace.js';
import { CLI } from './support/processes.js';

const ACH = ['--dictionary', join(root, 'examples/nacha-ach/nacha.xml')];
const X12 = readFileSync(join(root, 'examples/850-to-xml/order.edi'), 'utf8');
const inX12 = (segment) => X12.replace(/^BEG.*~/m, () => `${segment}~`);
const STARTS = {
  x12: X12.slice(0, X12.indexOf('BEG')),
  edifact: "UNB+UNOC:3+A+B+260101:1200+1'UNH+1+ORDERS:D:96A:UN'",
  hl7: 'MSH|^~\\&|A|B|C|D|20260101||ORU^R01|1|P|2.5\r',
  swift: ':20:A\n',
  idoc: 'EDI_DC40\n',
};

const numbered = (count, piece, from = 0) => Array.from({ length: count }, (_, at) => piece(from + at)).join('');

/** Input that goes on for ever, so only a limit can end its run. */
function* endless(start, piece) {
  yield start;
  if (typeof piece === 'function') for (let from = 0; ; from += 1000) yield numbered(1000, piece, from);
  const chunk = piece.repeat(Math.ceil(2 ** 16 / piece.length));
  for (;;) yield chunk;
}

async function transloom(args, chunks) {
  const child = spawn(process.execPath, ['--max-old-space-size=256', CLI, ...args]);
  // A run that stops early closes its input.
  Readable.from(chunks)
    .pipe(child.stdin)
    .on('error', () => undefined);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

function convert(from, to, chunks, ...flags) {
  const dictionary = from === 'fixedwidth' ? ACH : [];
  return transloom(['convert', '-', '--from', from, '--to', to, ...dictionary, ...flags], chunks);
}

const attribute = (at) => ` a${at}="1"`;
const key = (at) => `"a${at}":1,`;
const nestedSegment = (at) => `${'Z2A'.padEnd(49)}${String(at + 1).padStart(6)}${String(at).padStart(6)}01x\n`;
const laughs = numbered(9, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`);

test.each([
  ['xml', 'depth', '', '<a>'],
  ['xml', 'valueLength', '<a>', 'x'],
  ['xml', 'recordLength', '', `<a b="${'x'.repeat(400_000)}">`],
  ['xml', 'fields', '<a', attribute],
  ['xml', 'fields', '', `<a${numbered(20_000, attribute)}>`],
  ['xml', 'entityExpansion', `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e9;`, ' '],
  ['json', 'depth', '', '['],
  ['json', 'valueLength', '["', 'x'],
  ['json', 'recordLength', '', `{"${'k'.repeat(400_000)}":`],
  ['json', 'fields', '{', key],
  ['json', 'fields', '', `{${numbered(20_000, key)}"z":`],
  ['csv', 'recordLength', 'a,b\n1,"', 'x'],
  ['csv', 'fields', '', 'a,'],
  ['x12', 'recordLength', 'MSG*', 'x'],
  ['x12', 'fields', `MSG${'*x'.repeat(300_000)}~`, ' '],
  ['edifact', 'recordLength', 'FTX+', "?'"],
  ['hl7', 'recordLength', 'OBX|', 'x'],
  ['hl7', 'fields', `OBX|${'x~'.repeat(300_000)}\r`, '\r'],
  ['swift', 'depth', '', ':16R:A\n'],
  ['swift', 'valueLength', ':86:', `${'x'.repeat(65)}\n`],
  ['idoc', 'depth', '', nestedSegment],
  ['idoc', 'recordLength', '', 'x'],
  ['fixedwidth', 'recordLength', '\n', 'x'],
])('%s past the limit %s exits 1 and names it (%#)', async (from, limit, start, piece) => {
  const { status, stderr } = await convert(from, 'xml', endless((STARTS[from] ?? '') + start, piece));
  expect(stderr).toContain(`limit "${limit}" of ${defaultLimits[limit]}`);
  expect(status).toBe(1);
});

test('a limit can be raised', async () => {
  const { stdout } = await convert('xml', 'xml', ['<a>'.repeat(1500), '</a>'.repeat(1500)], '--limit', 'depth=2000');
  expect(stdout.match(/<a/g)).toHaveLength(1500);
});

test('validate counts the faults that it does not keep', async () => {
  const statement = STARTS.swift + ':25:é\n'.repeat(defaultLimits.faults + 5);
  const { status, stdout } = await transloom(['validate', '-', '--from', 'swift', '--json'], [statement]);
  const { faultCount, faults } = JSON.parse(stdout);
  expect([status, faultCount, faults.length]).toEqual([1, defaultLimits.faults + 5, defaultLimits.faults]);
});

describe('below the limits', () => {
  // At this width, work that grew with its square would run out the test's time.
  const WIDTH = 60_000;

  test.each([
    ['xml', 'xml', () => `<a${numbered(WIDTH, (at) => ` a${at}="#"`)}/>`],
    ['json', 'csv', () => `{${numbered(WIDTH, (at) => `"a${at}":"#",`)}"z":1}`],
    ['csv', 'json', () => `${numbered(WIDTH, (at) => `a${at},`)}z\n${'#,'.repeat(WIDTH)}1\n`],
    ['x12', 'x12', () => inX12(`MSG${'*#'.repeat(WIDTH)}`)],
    ['hl7', 'xml', () => `${STARTS.hl7}OBX|${'#~'.repeat(WIDTH)}\r`],
  ])('a very wide record goes from %s to %s whole', async (from, to, input) => {
    const { status, stdout } = await convert(from, to, [input()]);
    expect([status, stdout.split('#').length - 1]).toEqual([0, WIDTH]);
  });

  test.each([
    ['xml', '<a>', '</a>'],
    ['hl7', `${STARTS.hl7}OBX|`, '\r'],
  ])('a value of the greatest length goes through from %s', async (from, before, after) => {
    const { status, stdout } = await convert(from, 'xml', [before, '#'.repeat(defaultLimits.valueLength), after]);
    expect([status, stdout.lastIndexOf('#') - stdout.indexOf('#') + 1]).toEqual([0, defaultLimits.valueLength]);
  });
});

describe("the names of JavaScript's own properties", () => {
  const NAMES = ['__proto__', 'constructor', 'toString'];
  const CSV = `${NAMES.join()}\n1,2,3\n`;

  test.each(['xml', 'json', 'jsonl', 'csv'])('survive a trip through %s', async (format) => {
    const { stdout } = await convert('csv', format, [CSV]);
    expect((await convert(format, 'csv', [stdout])).stdout).toBe(CSV);
  });

  test('are read by paths', async () => {
    const expression = `@CONCAT(${NAMES.map((name) => `CSV/Row/${name}`).join()})`;
    expect((await transloom(['eval', expression, '-', '--from', 'csv'], [CSV])).stdout).toBe('123\n');
  });
});
