// Commands that map many values at once, run as the output pane runs them.
import { element, group, type GroupRule, type LeafRule } from '@transloom/mapping-core';
import { beforeEach, expect, it, vi } from 'vitest';
import { readingOf } from '../app/editing/explaining.js';
import { InputStructure } from '../app/editing/input-structure.js';
import { scopeAt } from '../app/editing/moving.js';
import { FIRST_PASS } from '../app/editing/parts.js';
import { ruleTree } from '../app/editing/rules.js';
import { wholeInput } from '../app/editing/scope.js';
import { outputCommands } from '../app/mapping/output-commands.js';
import { choose } from '../app/output/choice.js';
import { changeReading, dropOn } from '../app/output/drop.js';
import { TargetStructure } from '../app/output/target-structure.js';
import { call } from '../app/state/api.js';
import { useNotices } from '../app/state/notices.js';
import { useWorkspace } from '../app/state/workspace.js';
import * as authoring from '../src/jobs/authoring.js';
import { preview } from '../src/jobs/preview.js';
import { describeInput } from '../src/jobs/survey.js';
import { ProjectFolder } from '../src/project/folder.js';
import { describeTarget } from '../src/targets/load-target.js';
import { makeProject } from './support/project.js';
import { x12 } from './support/samples.js';

vi.mock('../app/output/choice.js', () => ({ choose: vi.fn() }));
vi.mock('../app/state/api.js', async (original) => ({ ...(await original<object>()), call: vi.fn() }));
beforeEach(() => void vi.mocked(choose).mockReset());

const path = 't.gxp';
const answer = (wanted: string) =>
  vi.mocked(choose).mockImplementation(async (_title, _text, options) => options.find(({ label }) => label === wanted));

/** A new template for the first file. Its output has these rules, the shape of the second file, or that of an INVOIC. */
async function start(files: Record<string, string>, outputFormat: string, root?: GroupRule) {
  const project = new ProjectFolder((await makeProject(files)).folder);
  const [sample, outputStructure = root ? undefined : 'standard:INVOIC'] = Object.keys(files);
  const request = { path, sample, outputFormat, outputStructure, copyInput: false };
  const document = await authoring.newTemplate(request, project);
  if (root) document.mapping.root = root;
  const list = await describeTarget({ path, side: document.output }, project);
  const input = await describeInput({ path, side: document.input, sample: document.sample }, project);
  const structure = new InputStructure(input.nodes);
  vi.mocked(call).mockImplementation(async (name, asked) => authoring[name](asked, project));
  useWorkspace.setState({
    files: new Map([[path, { history: { present: { kind: 'template', document } } }]]),
  } as never);
  const apply = ({ root: changed }) => (document.mapping.root = changed);
  const session = (selected: number[] = []) => {
    const { root: now } = document.mapping;
    const [target, top] = [new TargetStructure(list, now), wholeInput(structure)];
    return { path, document, root: now, rule: now, selected, target, top, apply, part: FIRST_PASS } as never;
  };
  return {
    session,
    structure,
    document,
    /** Gives the command's notice. */
    command(label: string) {
      useNotices.setState({ notice: undefined });
      const selection = { addresses: [[]] };
      const { whole } = outputCommands({ session: session(), structure, selection, clipboard: [] } as never);
      whole.find((each) => each.label === label)!.run();
      return vi.waitFor(() => useNotices.getState().notice!.text, 5000);
    },
    output: async () => (await preview({ path, document, trusted: false }, project)).run!.output.text,
  };
}

// TDS01 and SAC05 are of the type N2.
const invoice = x12('IN', '004010', [
  'ST*810*0001',
  'BIG*20260112*I-1',
  'TDS*12345',
  'SAC*C*D240***1050',
  'SAC*C*G830***275',
]).replace('*^*00501', '*U*00401');
const oneRow = (name: string) => group('CSV', [group('Row', [element(name, '')])]);

it('gives implied decimals their point when names are matched', { timeout: 60_000 }, async () => {
  const { command, output } = await start({ 'in.edi': invoice }, 'csv', oneRow('TDS01'));
  await command('Map by matching names');
  expect((await output()).split(/\s+/)[1]).toBe('123.45');
});

it('keeps the point through every way to read several values', { timeout: 60_000 }, async () => {
  const root = group('JSON', [element('charges', '')]);
  const { session, structure, document, output } = await start({ 'in.edi': invoice }, 'json', root);
  const input = structure.all().find(({ node }) => node.name === 'SAC05' && node.inSample)!;
  const charges = async () => String(JSON.parse(await output()).charges);
  answer('Join them');
  await dropOn(session(), input, [0], false);
  expect(await charges()).toBe('10.5, 2.75');

  const results = { sum: '13.25', join: '10.5, 2.75', first: '10.5', count: '2' };
  for (const reading of ['sum', 'join', 'first', 'join', 'count', 'sum', 'count', 'join'] as const) {
    const { root: now } = document.mapping;
    const present = readingOf(now.rules[0] as LeafRule, scopeAt(now, [0], wholeInput(structure)))!;
    await changeReading(session([0]), present, reading);
    expect(await charges(), reading).toBe(results[reading]);
  }
});

it('asks what a matched date means, and leaves it empty without an answer', { timeout: 60_000 }, async () => {
  const files = {
    'in.csv': 'id,day,price\nA,03/04/2026,"$1,200.50"\n',
    'shape.json': '{"id":"X","day":"2020-12-31","price":1.5}',
  };
  const { command, output } = await start(files, 'json');
  expect(await command('Map by matching names')).toMatch(/^Mapped 2 /);
  vi.mocked(choose).mockImplementation(async (_title, _text, options) =>
    options.find(({ note }) => note?.startsWith('d')),
  );
  await command('Map by matching names');
  expect(JSON.parse(await output())).toEqual({ id: 'A', day: '2026-04-03', price: 1200.5 });
});

it('gives a matched EDIFACT date its format code', { timeout: 60_000 }, async () => {
  const { command, document } = await start({ 'in.csv': 'BGM02_01,DTM01_02\nA,2026-03-04\n' }, 'edifact');
  await command('Map by matching names');
  const valueOf = (wanted: string) =>
    [...ruleTree.walk(document.mapping.root)].find(([{ name }]) => name === wanted)![0] as LeafRule;
  // The code 102 stands for CCYYMMDD.
  expect(valueOf('DTM01_02').value).toContain("'yyyy-MM-dd', 'yyyyMMdd'");
  expect(valueOf('DTM01_03').value).toBe("'102'");
});

it('says what a copy of the input structure leaves out', async () => {
  const files = { 'in.xml': '<note><body>Call <b>Ada</b> back</body></note>' };
  const { command, output } = await start(files, 'xml', group('Root', []));
  expect(await command('Copy the input structure')).toContain('note/body holds text');
  expect(await output()).toContain('<b>Ada</b>');
});
