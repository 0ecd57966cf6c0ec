import { cp, mkdtemp, realpath, rm, writeFile, mkdir } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A project folder with the fixtures and these files, inside a scratch folder that stands for the rest of the disk. */
export async function makeProject(files: Record<string, string | Buffer> = {}, { fixtures = true } = {}) {
  const outside = await realpath(await mkdtemp(join(tmpdir(), 'transloom-designer-')));
  onTestFinished(() => rm(outside, { recursive: true, force: true }));
  const folder = join(outside, 'project');
  if (fixtures) await cp(join(import.meta.dirname, '../fixtures'), folder, { recursive: true });
  else await mkdir(folder);
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return { folder, outside };
}

/** An XML to XML template whose root `Out` has these rules. */
export function gxp(rules: string, { extensions = '', sample = 'in.xml' } = {}) {
  return `<Project><Template><TransformTemplate>
    <CustomerExtensions>${extensions}</CustomerExtensions>
    <Mapping><Input format="XML"/><Output format="XML"/><MapStructure><Table><Rules>
      <MapRule output="Out" input="@PARENT()"/>${rules}<MapRule output="Out" input="@ENDPARENT()"/>
    </Rules></Table></MapStructure></Mapping>
  </TransformTemplate></Template><Inputs><TransformationFile>${sample}</TransformationFile></Inputs></Project>`;
}

export const shop =
  '<shop>\n<order id="7"><item>Anvil</item></order>\n<order id="8"><item>Bolt</item></order>\n</shop>';

/** Loading it leaves the file `ran` in the project. `@SPIN` never returns. */
export const functionModule = `
  import { writeFileSync } from 'node:fs';
  writeFileSync(new URL('ran', import.meta.url), '');
  export default [
    { name: 'SHOUT', parameters: [{ name: 'text' }], evaluate: ([text]) => text.toUpperCase() },
    { name: 'SPIN', parameters: [], evaluate() { for (;;); } },
  ];`;
export const usesModule = { extensions: '<Functions><Function module="./functions.mjs"/></Functions>' };
