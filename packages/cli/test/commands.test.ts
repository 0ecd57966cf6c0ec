import { describe, expect, test } from 'vitest';
import { addCommands } from '../src/commands/index.js';
import { Subcommand } from '../src/commands/subcommand.js';
import { DOUBLING, workspace } from './command.js';

const order = (count = 4, sets = 1) =>
  'ISA*00*          *00*          *ZZ*A              *ZZ*B              *260101*1200*U*00401*000000001*0*P*:~\n' +
  'GS*PO*AA*BB*20260101*1200*1*X*004010~\n' +
  Array.from(
    { length: sets },
    (_, n) => `ST*850*${1000 + n}~\nBEG*00*SA*7**20260101~\nPO1*1*5*EA~\nSE*${count}*${1000 + n}~\n`,
  ).join('') +
  `GE*${sets}*1~\nIEA*1*000000001~\n`;

test("every command's help has an example", () => {
  const program = new Subcommand();
  addCommands(program);
  const all = program.commands.flatMap((command) => [command, ...command.commands]);
  expect(all.length).toBeGreaterThan(6);
  for (const command of all) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help, command.name()).toMatch(/Examples?:\n.*transloom /);
  }
});

describe.concurrent('commands', () => {
  test('run uses the sample, or standard input with variables and registers', async (context) => {
    const { run } = workspace(context, DOUBLING);
    expect(await run('run double.gxp')).toEqual({ exit: 0, stdout: 'n\n42\n', stderr: '' });
    const flagged = await run(
      'run double.gxp - --var by=3 --register sign=1 --in delimiter=; --out header=false',
      'n;m\n5;6\n',
    );
    expect(flagged.stdout).toBe('115\n');
  });

  test.for([
    ['run double.gxp -', 1, /^stdin:2:1: error: .*"x".*rule Out\/Row\/n/],
    ['run double.gxp gone.csv', 2, /Cannot read gone.csv: there is no such file/],
    ['run double.gxp a b', 2, /need --out-dir/],
    ['run sample.csv', 2, /^sample.csv:\d.*not well-formed/],
    ['convert sample.csv --to jsno', 2, /Did you mean "json"/],
    ['convert sample.csv --to xml --dictionary builtin', 2, /no built-in dictionary for csv or xml/],
    ['convert sample.csv --to xml --limit valueLength=1', 1, /^sample.csv:2.*--limit valueLength=NUMBER/],
    ['convert - --to xml', 2, /--from/],
    ['convert sample.csv --to xml --strcit', 2, /Did you mean --strict/],
  ])('%s exits %i', async ([args, exit, message], context) => {
    expect(await workspace(context, DOUBLING).run(args, 'n\nx\n')).toMatchObject({
      exit,
      stderr: expect.stringMatching(message),
    });
  });

  test('convert detects the format, and gives a dictionary to the side that takes it', async (context) => {
    const { stdout } = await workspace(context).run('convert - --to json --dictionary builtin', order());
    expect(JSON.parse(stdout).Interchange[0].Group[0].Transaction[0].Loop_PO1[0].PO1.PO102).toBe('5');
  });

  test('warnings do not flood, and --strict makes the first an error', async (context) => {
    const { run } = workspace(context, { 'a.edi': order(9, 50) });
    const lenient = await run('convert a.edi --to xml');
    expect(lenient).toMatchObject({ exit: 0, stderr: expect.stringMatching(/^a.edi:6:\d+: warning: /) });
    expect(lenient.stderr.split('\n').length).toBeLessThan(15);
    expect(await run('convert a.edi --to xml --strict')).toMatchObject({
      exit: 1,
      stderr: expect.stringMatching(/^a.edi:6:\d+: error: /),
    });
  });

  test('validate lists faults as text, as JSON and in an acknowledgement', async (context) => {
    const { run } = workspace(context, { 'good.edi': order(), 'bad.edi': order(9, 2) });
    expect(await run('validate good.edi')).toEqual({
      exit: 0,
      stdout: '',
      stderr: expect.stringMatching(/^good.edi: no faults. With --dictionary, more is checked.\nNot checked in 850 /),
    });
    const json = await run('validate bad.edi --json');
    expect(json.exit).toBe(1);
    expect(JSON.parse(json.stdout)).toMatchObject({
      valid: false,
      faults: [{ location: { line: 6 } }, { location: { line: 10 } }],
    });
    const ack = await run('validate bad.edi --ack 997');
    expect(ack).toMatchObject({
      exit: 1,
      stdout: expect.stringMatching(/AK2\*850\*1000~\s*AK5\*R\*4~/),
      stderr: expect.stringContaining('bad.edi:10'),
    });
  });

  test('validate checks XML against a schema, and lists a syntax error as a fault', async (context) => {
    const { run } = workspace(context, { 'a.dtd': '<!ELEMENT a EMPTY>' });
    expect(await run('validate - --schema a.dtd', '<a>\n<b/></a>')).toMatchObject({
      exit: 1,
      stdout: expect.stringMatching(/^stdin:\d/),
    });
    expect(JSON.parse((await run('validate - --json', '<a>\n<b></a>')).stdout).faults).toMatchObject([
      { location: { line: 2 } },
    ]);
  });

  test('eval prints a value, with or without an input', async (context) => {
    const { run } = workspace(context);
    expect(
      (await run(['eval', "@DATE('yyyy-MM-dd HH')", '--now', '2026-03-01T23:00:00Z', '--time-zone', 'Asia/Tokyo']))
        .stdout,
    ).toBe('2026-03-02 08\n');
    expect((await run('eval @SUM(CSV/Row/a) -', 'a,b\n0.1,x\n0.2,y\n')).stdout).toBe('0.3\n');
  });

  test('run gives a style sheet the XML form of any format', async (context) => {
    const sheet =
      '<stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform"><output method="text"/><param name="p"/>' +
      '<template match="/"><value-of select="$p, sum(CSV/Row/a)"/></template></stylesheet>';
    const { stdout, stderr } = await workspace(context, { 's.xsl': sheet }).run(
      'run s.xsl - --var p=sum',
      'a,b\n1,x\n2,y\n',
    );
    if (stderr.includes('saxon-js')) context.skip('saxon-js is not installed');
    expect(stdout).toBe('sum 3');
  });

  test('init writes a template that runs from another folder, and explain describes it', async (context) => {
    const { run } = workspace(context, { 'data/a.csv': 'a,b\n1,2\n', 'templates/.keep': '' });
    await run('init data/a.csv --to jsonl -o templates/a.gxp');
    expect((await run('run templates/a.gxp')).stdout).toBe('{"a":"1","b":"2"}\n');
    expect((await run('explain templates/a.gxp')).stdout).toMatch(/CSV\/Row\n {2}iterates: .*CSV\/Row.*\n {2}streams/);
  });
});
