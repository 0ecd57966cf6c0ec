import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const fixture = (name) => join(import.meta.dirname, 'fixtures', name);

/** A scratch folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'transloom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A template's text. The extensions are on line 2, the sides on line 3, and the rules inside the root from line 5. */
export function gxp({
  rules = [],
  input = '<Input format="CSV"/>',
  output = '<Output format="JSONL"/>',
  extensions = '',
  files = '',
}) {
  return [
    '<Project><Template><TransformTemplate>',
    `<CustomerExtensions>${extensions}</CustomerExtensions>`,
    `<Mapping>${input}${output}`,
    '<MapStructure><Table><Rules><MapRule output="Out" input="@PARENT()"/>',
    ...rules,
    '<MapRule output="Out" input="@ENDPARENT()"/></Rules></Table></MapStructure>',
    `</Mapping></TransformTemplate></Template>${files}</Project>`,
  ].join('\n');
}

/** Rules that write `{"v": value}` for each node at `context`. */
export const rowsOf = (value, context = 'CSV/Row') => [
  `<MapRule output="Row" input="@PARENT()" context="${context}"/>`,
  `<MapRule output="v" input="${value}"/>`,
  '<MapRule output="Row" input="@ENDPARENT()"/>',
];

/** The error that a call throws or rejects with. */
export async function errorOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error.');
}
