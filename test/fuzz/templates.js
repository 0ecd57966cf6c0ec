import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { runSplit } from './documents.js';
import { attempt, example, filesIn, load } from './product.js';

const { formats, formatTemplate, loadTemplate, parseTemplate } = await load('gxp-loader');
const { evaluateExpression, languageFunctions, textLiteral } = await load('mapping-core');
const { standardFunctions: functions } = await load('functions-std');
const { readXml } = await load('reader-xml');

const fixedRun = { clock: () => new Date(0), timeZone: 'UTC', seed: 1 };

/** The examples that need neither code nor a database, which a mutated template must not reach. */
const examples = [];
for (const file of filesIn('examples', /template\.gxp$/)) {
  const options = { file, directory: dirname(file), policy: { folders: [dirname(file)] }, onWarning() {} };
  const { value: template } = await attempt(() => loadTemplate(file, options));
  if (!template) continue;
  const sample = Buffer.concat(await (await template.openSample()).stream.toArray());
  examples.push({ options, template, sample, bytes: readFileSync(file) });
}

async function tryTemplate(bytes, random, index) {
  const { options, sample } = examples[index];
  const { value: document } = await attempt(() => parseTemplate(bytes), []);
  if (document) parseTemplate(formatTemplate(document));
  const { value: template } = await attempt(() => loadTemplate(bytes, options), ['line', 'file']);
  if (!template) return false;
  template.explain();
  await attempt(() => template.transform(sample, { ...fixedRun, onWarning() {}, onFault() {} }), []);
  return true;
}

const sales = readXml(example('sales-summary/sales.xml'));

async function tryExpression(expression, { input, mapping, options } = {}) {
  const all = { ...fixedRun, ...options, functions, mapping, input: input ? readXml(input) : sales, onWarning() {} };
  return !(await attempt(() => evaluateExpression(expression, all))).error;
}

const calls = [...languageFunctions, ...functions].flatMap((each) => each.examples ?? []);

/** The arguments of one call, a line each, so that mutations reach the function and not the expression's syntax. */
const argumentsTarget = (name, ...seeds) => ({
  seeds: seeds.map((lines) => lines.join('\n')),
  run: (input) => tryExpression(`@${name}(${String(input).split('\n').map(textLiteral).join(', ')})`),
});

export const templateTargets = {
  template: { seeds: examples.map(({ bytes }) => bytes), run: tryTemplate },
  'template-input': {
    seeds: examples.map(({ sample }) => sample),
    run: async (input, random, index) =>
      !(await runSplit(examples[index].template.stages(fixedRun), input, random)).error,
  },
  detection: {
    seeds: examples.map(({ sample }) => sample),
    run: async (input) => (await attempt(() => formats.detect(input), [])).value !== undefined,
  },
  expression: {
    seeds: calls.map(({ expression }) => expression),
    run: (input, random, index) => tryExpression(String(input), calls[index]),
  },
  'date-picture': argumentsTarget(
    'DSTR',
    ['2026-03-01 09:30:05.120 +0100', 'yyyy-MM-dd HH:mm:ss.SSS Z', "EEEE, d MMMM yy 'at' h:mm a z, D w W F G k K"],
    ['1 Mar 26', 'd MMM yy', 'yyyyMMdd'],
  ),
  'number-picture': argumentsTarget(
    'EDIT',
    ['DecimalFormat', "#,##0.00 'x';(#)", '-1234.565'],
    ['DecimalFormat', '0.##E0', '0.0125'],
  ),
  'xml-list': argumentsTarget('STRTOKEN', ['<l><i>a &amp; b</i><i/><i n="1"><![CDATA[c]]></i></l>', '1', '<i>']),
  'number-search': argumentsTarget('VAL', ['due: (1,200.00)', '#,##0.00;(#,##0.00)']),
};
