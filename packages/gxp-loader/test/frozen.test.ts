// The files under fixtures/frozen are as users have stored them. Never change one: add another.
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { formatTemplate, loadTemplate, parseTemplate } from '../src/index.js';
import { fixture } from './helpers.js';

const KITS = `<kits>
  <kit site="S" size="1"><part id="bell"/></kit>
  <kit site="N" size="2"><part id="pump"/></kit>
  <kit site="N" size="10"><part id="wheel"><tag>big</tag><tag>red</tag><part id="hub"/></part></kit>
</kits>`;

test.each(['library-1/parts.gxp', 'library-1.ebx'])(
  '%s opens with its lookups, fragments, library, passes and files',
  async (name) => {
    const template = await loadTemplate(fixture(`frozen/${name}`));
    const lookups = { given: fixture('frozen/library-1/keepers.csv') };
    const files = [];
    for await (const { name, content } of Readable.from([KITS]).pipe(template.createFileStream({ lookups })))
      files.push([name, JSON.parse(await text(content))]);
    const north = { bin: '07', keeper: 'Ida', town: 'Ashby' };
    expect(files).toEqual([
      ['N10.jsonl', { parts: 'wheel hub', tags: 'big red', ...north }],
      ['N2.jsonl', { parts: 'pump', tags: '', ...north }],
      ['S1.jsonl', { parts: 'bell', tags: '', bin: '12', keeper: 'Otto', town: 'Brayford' }],
    ]);
  },
);

test('a group merges by its stored key', async () => {
  const template = await loadTemplate(fixture('frozen/key-1.gxp'));
  expect(String(await template.transform('site,n\nN,1\nS,2\nN,4\n'))).toBe('total\n5\n2\n');
});

test('a merged group that is stored as single is an object', async () => {
  const template = await loadTemplate(fixture('frozen/single-1.gxp'));
  expect(JSON.parse(await template.transform('site,n\nN,1\nN,4\n'))).toEqual({ all: { total: '5' } });
});

test.each(['library-1/parts.gxp', 'key-1.gxp', 'single-1.gxp'])(
  'saving %s keeps every element and attribute',
  (name) => {
    const stored = readFileSync(fixture(`frozen/${name}`), 'utf8');
    const words = (xml) => xml.match(/<\w+|\w+="[^"]*"|>[^<\s]+</g).sort();
    expect(words(formatTemplate(parseTemplate(stored)))).toEqual(words(stored));
  },
);
