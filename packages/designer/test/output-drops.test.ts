import type { GroupRule } from '@transloom/mapping-core';
import { expect, it, vi } from 'vitest';
import { InputStructure } from '../app/editing/input-structure.js';
import { FIRST_PASS } from '../app/editing/parts.js';
import { patchRule, ruleTree } from '../app/editing/rules.js';
import { wholeInput } from '../app/editing/scope.js';
import { choose } from '../app/output/choice.js';
import { dropOn } from '../app/output/drop.js';
import { withEnvelope } from '../app/output/envelope.js';
import { TargetStructure } from '../app/output/target-structure.js';
import type { Session } from '../app/template/session.js';
import { newTemplate } from '../src/jobs/authoring.js';
import { preview } from '../src/jobs/preview.js';
import { describeInput } from '../src/jobs/survey.js';
import { ProjectFolder } from '../src/project/folder.js';
import { describeTarget } from '../src/targets/load-target.js';
import { makeProject } from './support/project.js';

vi.mock('../app/output/choice.js', () => ({ choose: vi.fn() }));

const path = 't.gxp';
const INVOICES = 'invoice;date;sku;amount\nA1;04.03.2026;WICK;1.200,50\nB2;05.03.2026;CAP;3\nA1;04.03.2026;OIL;0,125\n';

/** A new EDI output from that CSV file, on which fields are dropped as the output tree does it. */
async function start(outputFormat: string, type: string) {
  const project = new ProjectFolder((await makeProject({ 'in.csv': INVOICES })).folder);
  const request = { path, sample: 'in.csv', outputFormat, outputStructure: `standard:${type}`, copyInput: false };
  const made = await newTemplate(request, project);
  const list = await describeTarget({ path, side: made.output }, project);
  const document = withEnvelope(made, { sender: 'MILL', receiver: 'SHOP', version: list.version });
  const structure = new InputStructure(
    (await describeInput({ path, side: made.input, sample: made.sample }, project)).nodes,
  );
  const apply = ({ root }) => (document.mapping.root = root as GroupRule);
  const addressOf = (names: string) =>
    names.split('/').reduce((above: readonly number[], name) => {
      const below = ruleTree.walk(ruleTree.at(document.mapping.root, above)!, above);
      return [...below].filter(([rule]) => rule.name === name).sort((a, b) => a[1].length - b[1].length)[0][1];
    }, []);
  return {
    set: (names: string, code: string) =>
      apply(patchRule(document.mapping.root, addressOf(names), { value: `'${code}'` })),
    async drop(field: string, names: string, ...answers: string[]) {
      vi.mocked(choose).mockImplementation(async (title, _, options) => {
        const answer = answers.shift();
        expect(
          options.map(({ label }) => label),
          title,
        ).toContain(answer);
        return options.find(({ label }) => label === answer);
      });
      const { root } = document.mapping;
      // As just after a template is opened, its target is still on its way.
      const target = new TargetStructure(undefined, root, async () => list);
      const session = { path, document, root, target, apply, part: FIRST_PASS, top: wholeInput(structure) };
      await dropOn(session as unknown as Session, structure.at(['CSV', 'Row', field])!, addressOf(names), false);
      expect(answers).toEqual([]);
    },
    async run() {
      const { run, problems } = await preview({ path, document, trusted: false }, project);
      return { lines: run!.output.text.split(/['~]\n/), problems: problems.map(({ reason }) => reason) };
    },
  };
}

it(
  'makes a valid INVOIC for each invoice, though the fields are dropped before the loop',
  { timeout: 60_000 },
  async () => {
    const { drop, set, run } = await start('edifact', 'INVOIC');
    await drop('invoice', 'BGM', 'BGM02_01');
    await drop('date', 'DTM', 'DTM01_02');
    set('DTM/DTM01_01', '137');
    await drop('sku', 'Loop_SG25', 'LIN03_01');
    await drop('invoice', 'Message');
    await drop('amount', 'Loop_SG25/MOA', 'MOA01_02');
    set('Loop_SG25/MOA/MOA01_01', '203');
    set('Loop_SG48/MOA01_01', '77');
    const { lines, problems } = await run();
    expect(problems).toEqual([]);
    expect(lines.slice(lines.indexOf('BGM++A1'), -2)).toEqual([
      ...['BGM++A1', 'DTM+137:20260304:102', 'LIN+++WICK', 'MOA+203:1200.50', 'LIN+++OIL', 'MOA+203:0.125'],
      ...['UNS+S', 'MOA+77', 'UNT+10+1', 'UNH+2+INVOIC:D:96A:UN'],
      ...['BGM++B2', 'DTM+137:20260305:102', 'LIN+++CAP', 'MOA+203:3', 'UNS+S', 'MOA+77', 'UNT+8+2'],
    ]);
  },
);

it('writes a date in the format that its segment names already', { timeout: 60_000 }, async () => {
  const { drop, set, run } = await start('edifact', 'ORDERS');
  await drop('invoice', 'Message');
  set('DTM/DTM01_03', '101');
  await drop('date', 'DTM/DTM01_02');
  expect((await run()).lines).toContain('DTM+:260304:101');
});
