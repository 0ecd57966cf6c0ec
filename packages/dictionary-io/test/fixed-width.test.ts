import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadDictionary, saveDictionary } from '../src/index.js';

const frozen = readFileSync(new URL('fixtures/frozen/fixed-width-1.xml', import.meta.url), 'utf8');
const load = (text, onWarning) => loadDictionary(Buffer.from(text), { onWarning });
const withColumn = (attributes) =>
  `<FIXED_WIDTH><RecordDetails><RecordLayout Type="NA">\n<Column Name="a" ${attributes}/></RecordLayout></RecordDetails></FIXED_WIDTH>`;

it('opens a layout of file version 1, and saves it as it was', async () => {
  const dictionary = await load(frozen);
  expect(dictionary).toMatchObject({
    root: 'FIXED_WIDTH',
    recordDelimiter: '\x1e',
    header: { recordCount: 2, columns: [{ name: 'Title ', align: 'right', required: true, default: 'A&B' }] },
    children: [
      { id: 'Order', usage: 'required', max: 'unbounded', children: [{ type: '10', typeLength: 2, length: 24 }] },
    ],
  });
  const loosely = (text) => text.replace(/\s+/g, ' ').replaceAll(' />', '/>');
  expect(loosely(saveDictionary(dictionary))).toBe(loosely(frozen));
});

it('keeps the CDF form', async () => {
  const text = `<?xml version="1.0" encoding="UTF-8"?>
<TransformCDFlayout>
  <RecordHeader RecordCount="1" Mode="Ignore" LineFeed="nl" Format="ASCII">
    <Column Name="Sender" StartOffset="1" Length="6"/>
  </RecordHeader>
  <RecordDetails>
    <RecordLayout Type="40" StartOffset="1" Length="2">
      <Column Name="Part" StartOffset="3" Length="9"/>
    </RecordLayout>
  </RecordDetails>
</TransformCDFlayout>
`;
  const dictionary = await load(text);
  expect([dictionary.root, saveDictionary(dictionary)]).toEqual(['CDF', text]);
});

it('warns of a foreign attribute, and refuses a misspelt one', async () => {
  const warnings = [];
  await load(withColumn('StartOffset="1" Length="2" Padding="" guid="7"'), (each) => warnings.push(each.reason));
  expect(warnings).toEqual([expect.stringContaining('"guid"')]);
  await expect(load(withColumn('StartOffset="1" Length="2" Decimal="2"'))).rejects.toThrow(
    /:2:1: .*Did you mean "Decimals"/,
  );
});

it('refuses a bad number and a newer version', async () => {
  await expect(load(withColumn('StartOffset="x" Length="2"'))).rejects.toThrow(/whole number for StartOffset/);
  await expect(load('<FIXED_WIDTH FileVersion="2"/>')).rejects.toMatchObject({ code: 'DICTIONARY_NEWER_VERSION' });
});
