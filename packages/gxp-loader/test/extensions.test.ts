import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { FormatRegistry, formats, loadTemplate, packTemplate } from '../src/index.js';
import { folderWith, gxp, rowsOf } from './helpers.js';

const words = `
  const reader = {
    name: 'words reader',
    options: { root: { type: 'string', description: 'The name of the root.' } },
    stage: ({ root }) => (sink) => {
      let text = '';
      return {
        write: (bytes) => void (text += new TextDecoder().decode(bytes)),
        end: () => sink.node({ name: root, children: text.split(' ').map((word) => ({ name: 'Word', text: word })) }),
      };
    },
  };
  export const format = { name: 'words', reader: () => reader };`;

function wordsTemplate() {
  const template = gxp({
    extensions: '<Functions><Function module="words.mjs"/></Functions>',
    input: '<Input format="words"><Parameter name="Root" value="Text"/></Input>',
    rules: rowsOf('.', 'Text/Word'),
  });
  return join(folderWith({ 't.gxp': template, 'words.mjs': words }), 't.gxp');
}

test("a module's format serves its template, also from an archive, and no other", async () => {
  const file = wordsTemplate();
  for (const source of [file, pathToFileURL(file), await packTemplate(file)]) {
    expect(String(await (await loadTemplate(source)).transform('ash elm'))).toBe('{"v":"ash"}\n{"v":"elm"}\n');
  }
  expect(() => formats.get('words')).toThrow('There is no format');
  await expect(loadTemplate(file, { policy: { folders: [join(file, '..')] } })).rejects.toThrow('may not load code');
});

test('a reader that is registered in place of the function that gives it is refused', () => {
  expect(() => new FormatRegistry().register({ name: 'words', reader: {} })).toThrow('reader: () => myReader');
});

test.each([
  [{ polcy: {} }, 'Did you mean "policy"?'],
  [{ policy: { allowCode: 'false' } }, 'takes true or false'],
  [{ variables: { RATE: '2' } }, 'has no option "variables"'],
])('loading refuses the options %j', async (options, reason) => {
  await expect(loadTemplate(wordsTemplate(), options)).rejects.toThrow(reason);
  await expect(packTemplate(wordsTemplate(), options)).rejects.toThrow(reason);
});
