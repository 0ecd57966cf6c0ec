import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatTemplate, parseTemplate } from '@transloom/gxp-loader';
import { diffLines } from 'diff';
import { expect, it } from 'vitest';
import { rewriteTemplate } from '../src/project/rewrite-template.js';

const LINES = [
  '<?xml version="1.0" encoding="ISO-8859-1" standalone="no"?>',
  '<Project>',
  '\t<Inputs><TransformationFile encoding="UTF-8" >in.xml</TransformationFile></Inputs>',
  '\t<Template><TransformTemplate>',
  '\t\t<CustomerExtensions><Functions></Functions>',
  '\t\t</CustomerExtensions>',
  '\t\t<Mapping>',
  '\t\t\t<Input format="XML"/>',
  '\t\t\t<Output format="XML"/>',
  '\t\t\t<MapStructure><Table><Rules>',
  '\t\t\t\t<MapRule input="@PARENT()" loop="false" output="Out" sort="" unique=""/>',
  '',
  '\t\t\t\t<!-- Café first. -->',
  '\t\t\t\t<MapRule input="&apos;é&apos;" output="a"   sortType="None" />',
  "\t\t\t\t<MapRule input='shop/b' output='b'></MapRule>",
  '\t\t\t\t<MapRule input="shop/c" output="c"/>',
  '\t\t\t\t<MapRule input="@ENDPARENT" output="Out"/>',
  '\t\t\t</Rules></Table></MapStructure>',
  '\t\t</Mapping>',
  '\t</TransformTemplate></Template>',
  '</Project>',
];
const bytesOf = (lines: string[]) => Buffer.from(lines.join('\r\n'), 'latin1');

it.each<[string, (document) => unknown, string[]]>([
  ['nothing', () => undefined, LINES],
  [
    'a value',
    ({ mapping }) => (mapping.root.rules[1].value = "'€'"),
    LINES.with(14, `\t\t\t\t<MapRule input="'&#8364;'" output='b'></MapRule>`),
  ],
  ['a name', ({ mapping }) => (mapping.root.rules[0].name = 'z'), LINES.with(13, LINES[13].replace('"a"', '"z"'))],
  ['a removed rule', ({ mapping }) => mapping.root.rules.splice(1, 1), LINES.toSpliced(14, 1)],
  [
    'a moved rule',
    ({ mapping }) => mapping.root.rules.push(mapping.root.rules.shift()),
    LINES.toSpliced(16, 0, ...LINES.slice(11, 14)).toSpliced(11, 3),
  ],
  [
    'a new rule',
    ({ mapping }) => mapping.root.rules.push({ kind: 'leaf', name: 'd', value: 'x' }),
    LINES.toSpliced(16, 0, '\t\t\t\t<MapRule output="d" input="x"/>'),
  ],
  ['a sort', ({ mapping }) => (mapping.root.sort = ['c']), LINES.with(10, LINES[10].replace('sort=""', 'sort="c"'))],
  ['the sample', ({ sample }) => (sample.path = 'b.xml'), LINES.with(2, LINES[2].replace('in.xml', 'b.xml'))],
  [
    'a first parameter',
    ({ output }) => (output.parameters = [{ name: 'Indent', value: '2' }]),
    LINES.toSpliced(
      8,
      1,
      '\t\t\t<Output format="XML">',
      '\t\t\t  <Parameter name="Indent" value="2"/>',
      '\t\t\t</Output>',
    ),
  ],
])('changes only the lines of %s', (_, edit, expected) => {
  const document = parseTemplate(bytesOf(LINES));
  edit(document);
  expect(rewriteTemplate(bytesOf(LINES), document).toString('latin1').split('\r\n')).toEqual(expected);
});

it('keeps UTF-16', () => {
  const encoded = (text: string) => Buffer.from(`\uFEFF${text.replace('ISO-8859-1', 'UTF-16')}`, 'utf16le').swap16();
  const original = encoded(LINES.join('\n'));
  const document = parseTemplate(original);
  document.sample!.path = '€.xml';
  expect(rewriteTemplate(original, document).equals(encoded(LINES.join('\n').replace('in.xml', '€.xml')))).toBe(true);
});

it('renames the last rule of each example in one line, or a group in two', () => {
  const examples = join(import.meta.dirname, '../../../examples');
  const files = readdirSync(examples)
    .map((name) => join(examples, name, 'template.gxp'))
    .filter((file) => existsSync(file));
  expect(files.length).toBeGreaterThan(5);
  for (const file of files) {
    const original = readFileSync(file);
    const document = parseTemplate(original);
    const last = document.mapping.root.rules.at(-1)!;
    last.name = 'Renamed';
    const saved = rewriteTemplate(original, document);
    const added = diffLines(String(original), String(saved)).filter((change) => change.added);
    expect(
      added.reduce((sum, { count }) => sum + count, 0),
      file,
    ).toBe(last.kind === 'leaf' ? 1 : 2);
    expect(formatTemplate(parseTemplate(saved)), file).toBe(formatTemplate(document));
  }
});
