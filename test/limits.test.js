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
import { commandHost } from './support/hosts.js';
import { CASES, inFolder, loops, numbered, order, template, upper } from './support/limit-cases.js';
import { CLI, run } from './support/processes.js';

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

/** Input that goes on for ever, so only a limit can end its run. */
function* endless(start, piece) {
  yield start;
  if (typeof piece === 'function') for (let from = 0; ; from += 1000) yield numbered(1000, piece, from);
  const chunk = piece.repeat(Math.ceil(2 ** 16 / piece.length));
  for (;;) yield chunk;
}

const inSmallHost = commandHost('--max-old-space-size=256');
const inHost = commandHost();

async function transloom(args, chunks) {
  // The host would hold the whole of a large input and its output.
  if (Array.isArray(chunks)) return inSmallHost(args, undefined, chunks.join(''));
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

describe('templates, dictionaries and entities', () => {
  const inSmallHeap = (cwd, args) => inSmallHost(args, cwd);
  // Compiled code takes less of the call stack, so depth is tried where nothing has run before.
  const inNewProcess = (cwd, args, ...nodeFlags) =>
    run(process.execPath, ['--max-old-space-size=256', ...nodeFlags, CLI, ...args], {
      cwd,
      maxBuffer: 2 ** 26,
      timeout: 50_000,
    });
  const flagsOf = (limits) => Object.entries(limits).flatMap((limit) => ['--limit', limit.join('=')]);
  const unindented = (xml) => xml.replace(/>\s+</g, '><');
  const caseNamed = (name) => CASES.find((each) => each.name === name);

  test.each(CASES)('$name: past $limit fails and names it, and works once that is raised', async (each) => {
    const { limit, args } = each;
    const size = Math.round(defaultLimits[limit] * 1.02);
    await inFolder(each.files(size), async (cwd) => {
      const refused = await inSmallHeap(cwd, args);
      expect(refused.stderr).toMatch(
        new RegExp(`^\\w+\\.\\w+[:\\d]*: error: .* limit "${limit}" of ${defaultLimits[limit]}\\. .*--limit ${limit}=`),
      );
      expect(refused.status).toBe(each.status);
      const raised = await inHost([...args, ...flagsOf({ [limit]: size })], cwd);
      expect([raised.status, unindented(raised.stdout)]).toEqual([0, expect.stringContaining(each.gives(size))]);
    });
  });

  test.each(CASES.filter(({ limit }) => limit.endsWith('Depth')))('$name: a tenfold $limit works', async (each) => {
    const size = defaultLimits[each.limit] * 10;
    const args = [...each.args, ...flagsOf({ [each.limit]: size, depth: 5000 })];
    const stack = ['conditions', 'predicates', 'groups'].includes(each.name) ? ['--stack-size=4000'] : [];
    const { status, stdout } = await inFolder(each.files(size), (cwd) => inNewProcess(cwd, args, ...stack));
    expect([status, unindented(stdout).includes(each.gives(size))]).toEqual([0, true]);
  });

  test.each([
    ['predicates', 1000],
    ['groups', 2000],
    // Few enough to plan, and too many to run.
    ['groups', 800],
    ['loops by reference', 1000],
    ['XSD sequences', 1000],
  ])('%s, %i deep, that overflow the call stack get an error with a place', async (name, size) => {
    const { files, args, limit } = caseNamed(name);
    const { status, stderr } = await inFolder(files(size), (cwd) =>
      inNewProcess(cwd, [...args, ...flagsOf({ [limit]: size, depth: 5000 })], '--stack-size=500'),
    );
    expect(stderr).toMatch(/^\w+\.\w+[:\d]*: error: This nests deeper than the call stack has room for/);
    expect(status).toBe(2);
  });

  test('a limit on nesting stops at ten times its default, and says so', async () => {
    const { files, args } = caseNamed('entities with tags');
    const { stderr } = await inFolder(files(50_000), (cwd) => inSmallHeap(cwd, [...args, '--limit', 'entityDepth=1M']));
    expect(stderr).toMatch(/limit "entityDepth" of 640\. That limit goes no higher\.\n$/);
  });

  const DEEP = {
    'd.xml': loops(120),
    'a.edi': order(120),
    'b.edi': order(120),
    't.gxp': template(upper(120, "'x'"), { format: 'X12', dictionary: 'd.xml' }),
  };

  test.each([
    'run t.gxp a.edi',
    'run t.gxp a.edi b.edi --out-dir out --jobs 2',
    'explain t.gxp',
    'convert a.edi --to x12 --dictionary d.xml',
    'convert a.edi --to xml --in dictionary=d.xml',
    'validate a.edi --dictionary d.xml',
    'eval DEEP',
    'eval DEEP a.edi --dictionary d.xml',
    'init d.xml --to xml',
    'init a.edi --to x12 --dictionary d.xml',
    'dictionary show d.xml',
    'dictionary xsd d.xml',
    'ebix pack d.xml t.gxp -o d.ebx',
  ])('raised limits reach %s', async (line) => {
    const args = line.replace('DEEP', upper(120, "'x'")).split(' ');
    await inFolder(DEEP, async (cwd) => {
      const refused = await inSmallHeap(cwd, args);
      expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/--limit \w+Depth=/)]);
      const raised = await inSmallHeap(cwd, [...args, ...flagsOf({ dictionaryDepth: 120, expressionDepth: 120 })]);
      expect(raised).toMatchObject({ status: 0 });
    });
  });

  test('a limit that is lowered for documents does not bind the dictionary', async () => {
    const files = {
      'd.xml': loops(20),
      'a.edi': order(2),
      't.gxp': template("'x'", { format: 'X12', dictionary: 'd.xml' }),
    };
    await inFolder(files, async (cwd) => {
      for (const line of ['run t.gxp a.edi', 'convert a.edi --to xml --dictionary d.xml']) {
        expect(await inSmallHeap(cwd, [...line.split(' '), '--limit', 'depth=10'])).toMatchObject({ status: 0 });
      }
    });
  });

  test('a pattern that backtracks without end stops validation at its value', async () => {
    const files = {
      'd.xml': loops(2).replace('<Segment ID="S00"/>', '<Segment ID="S00"><Element Pattern="^(x+)+$"/></Segment>'),
      'a.edi': order(2).replace('*x~', `*${'x'.repeat(60)}y~`),
    };
    const { status, stdout } = await inFolder(files, (cwd) =>
      inSmallHeap(cwd, ['validate', 'a.edi', '--dictionary', 'd.xml']),
    );
    expect(stdout).toMatch(/^a\.edi:1:\d+: error: The dictionary's pattern .* takes over 2 seconds.*S00, element 1/);
    expect(status).toBe(1);
  });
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
    const chunks = [before, '#'.repeat(defaultLimits.valueLength), after];
    const { status, stdout } = await convert(from, 'xml', chunks.values());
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
