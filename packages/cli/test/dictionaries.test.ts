import { describe, expect, test } from 'vitest';
import { DOUBLING, workspace } from './command.js';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const FILES = {
  ...DOUBLING,
  'partner.xml': `<Dictionary FileVersion="1" Format="overlay" Base="builtin:997">
<Change Path="AK1/AK101"><Set Req="M" Type="ID" MinLength="2" MaxLength="2"><Code Value="PO"/></Set></Change></Dictionary>`,
  'broken.xml': '<Dictionary FileVersion="1" Format="edi">\n<Segment/></Dictionary>',
  'main/a.xsd': `<xs:schema ${XS}><xs:include schemaLocation="../common/b.xsd"/></xs:schema>`,
  'common/b.xsd': `<xs:schema ${XS}><xs:element name="Crate" type="xs:string"/></xs:schema>`,
};

describe.concurrent('dictionary and ebix', () => {
  test('import applies an overlay, and show lists its elements', async (context) => {
    const { shell } = workspace(context, FILES);
    const { stdout } = await shell('transloom dictionary import partner.xml | transloom dictionary show - --elements');
    expect(stdout).toMatch(/^ {4}AK101 +1 +ID 2\/2; PO$/m);
  });

  test('a bad dictionary exits 2 with its place, and leaves no archive', async (context) => {
    const { run, list } = workspace(context, FILES);
    const before = list();
    expect(await run('ebix pack partner.xml broken.xml -o p.ebx')).toMatchObject({
      exit: 2,
      stderr: expect.stringMatching(/^broken.xml:2:1: error: /),
    });
    expect(list()).toEqual(before);
  });

  test('pack updates an archive, and its entries work without the files they came from', async (context) => {
    const { run, shell } = workspace(context, FILES);
    await run('ebix pack partner.xml double.gxp main/a.xsd -o p.ebx');
    await shell('transloom ebix pack --remove X12_ANY.ANY.997 -o p.ebx && rm -r main common sample.csv double.gxp');
    expect(JSON.parse((await run('ebix list p.ebx --json')).stdout).map(({ name }) => name)).toEqual(['double', 'a']);
    expect((await run('run p.ebx#double')).stdout).toBe('n\n42\n');
    expect((await run('dictionary show p.ebx#a')).stdout).toBe('Crate\n');
  });
});
