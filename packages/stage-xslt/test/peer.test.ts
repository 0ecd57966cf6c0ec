import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { xmlReader } from '@transloom/reader-xml';
import { runStagesSync } from '@transloom/stream-core';
import { afterAll, describe, expect, it } from 'vitest';
import { xsltWriter } from '../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'xslt peer-'));
afterAll(() => rmSync(folder, { recursive: true }));

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const TEXT = '<xsl:output method="text"/>';
const INPUT = '<r><i k="20260418">1234567</i><i k="b">0.5</i><i k="b">90</i><d>20260417</d><e/></r>';

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const sheetOf = (body, version = '1.0') => `<xsl:stylesheet version="${version}" ${XSL}>${body}</xsl:stylesheet>`;
const root = (body) => `<xsl:template match="/">${body}</xsl:template>`;
const values = (list) => root(list.map((each) => `<xsl:value-of select="${each}"/>|`).join(''));
function run(sheet) {
  const writer = xsltWriter.stage({ stylesheet: write('main.xsl', sheet) });
  return runStagesSync({ reader: xmlReader.stage(), writer }, [INPUT]).bytes;
}
function expectValues(table, version, head = '') {
  const found = run(sheetOf(TEXT + head + values(Object.keys(table)), version));
  expect(found.toString().split('|').slice(0, -1)).toEqual(Object.values(table));
}

write('sum.xsl', sheetOf('<xsl:template name="sum"><xsl:value-of select="sum(//i)"/></xsl:template>'));
write('latin9.xsl', sheetOf('<xsl:output method="text" encoding="ISO-8859-15"/>'));
write('latin1.xsl', sheetOf('<xsl:output method="text" encoding="ISO-8859-1"/>'));

describe.skipIf(spawnSync('xsltproc', ['--version']).error)('beside xsltproc', () => {
  it.each([
    [
      'numbers in expressions',
      sheetOf(
        `${TEXT}<xsl:variable name="n" select="1"/>` +
          values([
            ...['sum(//i)', '//d + 1', '//d+1', '-//d', '1 div 0', '-1 div 0', '0 * -1', '//e + 1', 'sum(//e)'],
            ...["concat('a,(', //d * 2, //i)", 'string (//d + 1)', 'substring(//d + 1, 5, 2)', 'round(//i)'],
            ...["translate(//i + 0.5, '.', ',')", 'string-length(//d * 1)', "substring-before(//i + .5, '.')"],
            ...[
              'descendant::e != 0',
              '//x != 0',
              '1!=1 or(//e != $n and //d)',
              '//i[. != 90][2]',
              '//x != false()',
              "$n != '1'",
            ],
            ...["substring('abc', //i[2] | //i[3])", 'concat(true(), 1.0, 1.50)', "format-number(5, '#.##')"],
            ...["count(//i[starts-with(. * 10, '123')])", "format-number(sum(//i), '#,##0.00')", '//i[2] &lt; 1'],
            ...["format-number(0.1 + 0.2 - 0.3, '0.00')", "format-number(//e, '0')", "format-number(//i, '0')"],
          ]),
      ),
    ],
    [
      'numbers in instructions',
      sheetOf(`<xsl:import href="sum.xsl"/><xsl:output omit-xml-declaration="yes"/>
        <xsl:key name="k" match="i" use="@k"/><xsl:variable name="n" select="//d + 1"/>
        <xsl:template match="d[contains(. + 1, '0418')]">matched</xsl:template>
        ${root(`<a b="{$n}-{{{$n * 2}}}" c="{'}'}"><xsl:element name="e{$n}"/><xsl:copy-of select="$n"/>
          <xsl:copy-of select="1"/>,<xsl:value-of select="key('k', $n)"/>,<xsl:call-template name="sum"/>
          <xsl:for-each select="//i"><xsl:sort select=". * 1"/>,<xsl:value-of select="."/></xsl:for-each>
          <xsl:apply-templates select="//d"/>,<xsl:number value="$n"/><xsl:copy-of select="//d"/></a>`)}`),
    ],
    ['a sheet that is only a result', `<a xsl:version="1.0" ${XSL}><xsl:value-of select="//d + 1"/></a>`],
    ['windows-1252', sheetOf(`<xsl:output encoding="windows-1252"/>${root('<é a="€Ж">€ Ж 😀 &lt;</é>')}`)],
    ['an included encoding', sheetOf(`<xsl:include href="latin9.xsl"/>${root('€é')}`)],
    ['the last import', sheetOf(`<xsl:import href="latin1.xsl"/><xsl:import href="latin9.xsl"/>${root('€é')}`)],
    ['its own encoding', sheetOf(`<xsl:import href="latin9.xsl"/><xsl:output encoding="windows-1252"/>${root('€')}`)],
  ])('agrees on %s', (_, sheet) => {
    const plain = (bytes) => bytes.toString('latin1').replace(/<\?xml version="1.0"( encoding="UTF-8")?\?>|\n/g, '');
    const found = run(sheet);
    const expected = execFileSync('xsltproc', [join(folder, 'main.xsl'), write('input.xml', INPUT)]);
    expect(plain(found)).toBe(plain(expected));
  });
});

it('writes very large and small numbers as XPath 1.0 says, and still takes later syntax', () => {
  expectValues({
    '100000 * 123456.5': '12345650000',
    '1 div 10000000': '0.0000001',
    'if (1) then 2 != 2 else 1 != 2': 'false',
    '0.1 + 0.2': '0.30000000000000004',
    'concat(for $a in 1, $b in //d return $a + $b, 1)': '202604181',
    "'abc' => substring(2, 1)": 'b',
  });
});

it('formats every digit of a decimal, and rounds it half to even', () => {
  const formats = '<xsl:decimal-format name="de" decimal-separator="," grouping-separator="."/>';
  const table = {
    "format-number(12345678901234567890.125, '#,##0.00')": '12,345,678,901,234,567,890.12',
    "format-number(-1234567890123456.78, '#.##0,000 x;(#.##0,0##)', 'de')": '(1.234.567.890.123.456,78)',
    "format-number(0.12345678901234567891, '#.######################')": '.12345678901234567891',
    "format-number(-99999999999999999.996, '0.##')": '-100000000000000000',
    "format-number(1 div 3, '000.0%')": '033.3%',
    "format-number(2.665, '0.00')": '2.66',
    "format-number(0.5, '#')": '0',
    "format-number(1e-7, '0.00000000')": '0.00000010',
    "format-number(//i[1], '#,###')": '1,234,567',
    "format-number((), '0')": 'NaN',
    "12345678901234567890.125 => format-number('0.00')": '12345678901234567890.12',
    "1234567890123456.78 => format-number('0,00', 'de') => string-length()": '19',
    "format-number#2(1234567890123456.785, '0.00')": '1234567890123456.78',
    "format-number(?, '0.00')(1234567890123456.775)": '1234567890123456.78',
    "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'format-number'), 2)(1234567890123456.775, '0.00')":
      '1234567890123456.78',
    "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'abs'), 1)(-2)": '2',
    "format-number(266.5, '0.00e0')": '2.66e2',
    "format-number(0.0026650000000000000001, '00.0e0')": '26.7e-4',
    "format-number(-0.000000125, '0.0e0')": '-1.2e-7',
    '1234567.5e0': '1.2345675E6',
  };
  expectValues(table, '3.0', formats);
});

it('formats through an arrow in an attribute too', () => {
  const sheet = sheetOf(root(`<a n="{1234567890123456.78 => format-number('0.00')}"/>`), '3.0');
  expect(run(sheet).toString()).toContain('n="1234567890123456.78"');
});

it('refuses what it cannot write exactly', () => {
  const format = `<xsl:decimal-format digit="x"/>${values(["format-number(1234567890123456.78, 'x.00')"])}`;
  expect(() => run(sheetOf(format, '3.0'))).toThrow(/exactly/);
  const exponent = values(["format-number(1234567890123456789.5, '0.000000000000000000e0')"]);
  expect(() => run(sheetOf(exponent, '3.0'))).toThrow(/exactly with an exponent/);
  expect(() => run(sheetOf(`<xsl:output encoding="windows-1252"/>${root('<Ж/>')}`))).toThrow(/U\+0416/);
});

it.each([
  ['method="text" byte-order-mark="yes"', 'efbbbf61'],
  ['method="text" encoding="UTF-16" byte-order-mark="no"', '6100'],
  ['method="text" encoding="UTF-16BE"', 'feff0061'],
])('writes the byte-order mark of %s', (attributes, hex) => {
  expect(run(sheetOf(`<xsl:output ${attributes}/>${root('a')}`)).toString('hex')).toBe(hex);
});
