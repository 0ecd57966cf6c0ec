import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { xmlReader } from '@transloom/reader-xml';
import { eventsToTree, runStagesSync } from '@transloom/stream-core';
import { outline } from '@transloom/stream-core/testing';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { xsltProcessor, xsltWriter } from '../src/index.js';

const top = mkdtempSync(join(tmpdir(), 'xslt test-'));
mkdirSync(join(top, 'sheets'));
writeFileSync(join(top, 'sheets/near.xml'), '<a>near</a>');
writeFileSync(join(top, 'far.xml'), '<a>far</a>');
afterAll(() => rmSync(top, { recursive: true }));

function sheet(body, head = '<xsl:output method="text"/>') {
  const file = join(top, 'sheets/main.xsl');
  const start = '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">';
  writeFileSync(file, `${start}${head}\n<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`);
  return file;
}
const run = (input, options) =>
  runStagesSync({ reader: xmlReader.stage(), writer: xsltWriter.stage(options) }, [input]).bytes;

it('groups, takes parameters, and writes the encoding of xsl:output', () => {
  const stylesheet = sheet(
    '<xsl:for-each-group select="//i" group-by="@k"><xsl:value-of select="@k, sum(current-group()) * $n, \'é\'"/></xsl:for-each-group>',
    '<xsl:output method="text" encoding="ISO-8859-1"/><xsl:param name="n"/>',
  );
  const input = '<r><i k="a">1</i><i k="b">2</i><i k="a">3</i></r>';
  expect(run(input, { stylesheet, parameters: { n: '10' } }).toString('latin1')).toBe('a 40 éb 20 é');
});

it('keeps the escaped names of result elements and attributes', () => {
  const body = '<Unit_x0020_Price a_x0020_b="1"><xsl:value-of select="r/Unit_x0020_Price"/></Unit_x0020_Price>';
  const stylesheet = sheet(body, '<xsl:output omit-xml-declaration="yes"/>');
  const result = run('<r><Unit_x0020_Price>2</Unit_x0020_Price></r>', { stylesheet });
  expect(result.toString()).toBe('<Unit_x0020_Price a_x0020_b="1">2</Unit_x0020_Price>');
});

it('sends its result on as events', () => {
  const processors = [
    xsltProcessor({ stylesheet: sheet('<Out><N><xsl:value-of select="count(//i)"/></N></Out>', '') }),
  ];
  const { events } = runStagesSync({ reader: xmlReader.stage(), processors }, ['<r><i/><i/></r>']);
  expect(outline(eventsToTree(events))).toBe('Out(N=2)');
});

it('reads only from its own folder and from those allowed', () => {
  const stylesheet = sheet('<xsl:value-of select="doc(r)"/>');
  expect(run('<r>near.xml</r>', { stylesheet }).toString()).toBe('near');
  expect(() => run('<r>../far.xml</r>', { stylesheet })).toThrow(/"folders"/);
  expect(run('<r>../far.xml</r>', { stylesheet, folders: [top] }).toString()).toBe('far');
});

it.each([
  ['<xsl:value-of select="a["/>', 'XSLT_BAD_STYLESHEET', /XPST0003/],
  ['<a>', 'XSLT_BAD_STYLESHEET', /main\.xsl:2:/],
  ['<xsl:result-document href="more.xml"><a/></xsl:result-document>', 'XSLT_BAD_STYLESHEET', /second document/],
  ['<xsl:message terminate="yes">No total</xsl:message>', 'XSLT_FAILED', /main\.xsl:2: .*No total/],
])('reports the failure of %s', (body, code, message) => {
  expect(() => run('<r/>', { stylesheet: sheet(body) })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

it('refuses input past its limit', () => {
  expect(() => run('<r>123456</r>', { stylesheet: sheet(''), inputLimit: 5 })).toThrow(/"inputLimit"/);
});

it('says how to install the engine when it is missing', async () => {
  const missing = () => {
    throw Object.assign(new Error(), { code: 'MODULE_NOT_FOUND' });
  };
  vi.resetModules();
  vi.doMock('node:module', () => ({ createRequire: () => missing }));
  onTestFinished(() => vi.doUnmock('node:module'));
  const { loadEngine } = await import('../src/engine.js');
  expect(loadEngine).toThrow(/npm install saxon-js/);
});
