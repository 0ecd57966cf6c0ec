import { describe, expect, it } from 'vitest';
import { formats } from '../packages/format-registry/src/index.js';
import { loadTemplate } from '../packages/gxp-loader/src/index.js';
import { compileMapping, element, group } from '../packages/mapping-core/src/index.js';
import { readEdi } from '../packages/reader-edi/src/index.js';
import { readIdoc } from '../packages/reader-idoc/src/index.js';
import { readJson } from '../packages/reader-json/src/index.js';
import { readXml } from '../packages/reader-xml/src/index.js';
import { eventsToTree, getCharset, runStagesSync } from '../packages/stream-core/src/index.js';
import { writeEdi } from '../packages/writer-edi/src/index.js';
import { writeIdoc } from '../packages/writer-idoc/src/index.js';
import { writeJson } from '../packages/writer-json/src/index.js';
import { writeXml } from '../packages/writer-xml/src/index.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const valuesOf = (node, name) =>
  node.name === name && !node.children ? [node.text] : (node.children ?? []).flatMap((child) => valuesOf(child, name));

/** Calls a reader or writer, and gives its result with the codes of its warnings. */
function heard(run, input, options = {}) {
  const codes = [];
  return [run(input, { ...options, onWarning: ({ code }) => codes.push(code) }), codes];
}

const msh = (set = '', facility = 'A') =>
  `MSH|^~\\&|ALDER|${facility}|L|L|20260114||ORU^R01|1|P|2.5${set && `||||||${set}`}\r`;
const orders = (text, set = 'UNOC') =>
  `UNB+${set}:3+A+L+260114:1020+1'UNH+1+ORDERS:D:96A:UN'FTX+AAI+++${text}'UNT+3+1'UNZ+1+1'`;
const X12 =
  'ISA*00*          *00*          *ZZ*A              *ZZ*L              *260114*1020*U*00401*000000001*0*T*:~' +
  'GS*PO*A*L*20260114*1020*1*X*004010~ST*850*0001~N1*BY*Ærø~SE*3*0001~GE*1*1~IEA*1*000000001~';
const IDOC = `${'EDI_DC40'.padEnd(39)}ZLARK01\n${'Z1HEAD'.padEnd(49)}000001000000014711\n`;

describe('EBCDIC', () => {
  it.each([
    ['x12', X12],
    ['edifact', orders('Ærø')],
    ['hl7', `${msh()}NTE|1||Ærø\r`],
    ['csv', 'id,name\n1,Ærø\n'],
    ['json', '{\n  "id": "1",\n  "name": "Ærø"\n}\n'],
    ['xml', '<?xml version="1.0" encoding="IBM037"?>\n<name>Ærø</name>\n'],
    ['swift', '{1:F01ALDRGB2LAXXX0000000000}{2:I199LRCHGB2LXXXXN}{4:\r\n:20:REF\r\n:79:TEXT\r\n-}'],
    ['idoc', IDOC],
  ])('%s is detected, read byte by byte, and written', async (name, text) => {
    const [reader, writer] = [await formats.reader(name), await formats.writer(name)];
    const quiet = { onWarning: () => undefined };
    const read = (chunks, options) =>
      eventsToTree(runStagesSync({ reader: reader.stage(options) }, chunks, quiet).events);
    const leaves = (node) => node.children?.flatMap(leaves) ?? [`${node.name}=${node.text}`];
    const tree = read([text], {});
    const bytes = getCharset('cp037').encode(text);
    expect((await formats.detect(bytes)).name).toBe(name);
    expect(
      leaves(
        read(
          Array.from(bytes, (byte) => Buffer.of(byte)),
          {},
        ),
      ),
    ).toEqual(leaves(tree));
    const written = writer.write(tree, { encoding: 'cp277', ...quiet });
    expect(getCharset('cp277').createDecoder()(written).text).toContain(/Ærø|REF|4711/.exec(text)[0]);
    expect(leaves(read([written], { encoding: 'cp277' }))).toEqual(leaves(read([writer.write(tree, quiet)], {})));
  });

  it('is named in an XML declaration, and JSON escapes what a page lacks', () => {
    const xml = writeXml({ name: 'a', text: '£€' }, { encoding: 'cp285' });
    expect(heard(readXml, xml)).toMatchObject([{ name: 'a' }, []]);
    expect(getCharset('cp285').createDecoder()(xml).text).toMatch(/encoding="IBM285"[^]*£&#x20AC;/);
    const json = writeJson([{ a: '€😀' }], { encoding: 'cp500' });
    expect(valuesOf(heard(readJson, json)[0], 'a')).toEqual(['€😀']);
  });

  it('refuses a binary payload whose bytes it cannot tell', () => {
    const bytes = getCharset('cp037').encode(X12.replace('N1*BY*Ærø', 'BIN*2*\x01\n'));
    expect(() => readEdi(bytes, { encoding: 'cp037' })).toThrow('This payload is binary');
  });
});

describe('HL7', () => {
  // 日本 is F|K\ in JIS X 0208.
  const JAPAN = '\x1b$BF|K\\\x1b(B';

  it.each(['~ISO IR87', 'ISO IR87', 'ISO IR6~ISO IR87~ISO IR159'])('reads and writes %s', (set) => {
    const bytes = latin1(`${msh(set, JAPAN)}PID|1||7||${JAPAN}||19700101\r`);
    const [tree, codes] = heard(readEdi, bytes);
    expect(['MSH04', 'PID05', 'PID07'].flatMap((name) => valuesOf(tree, name))).toEqual(['日本', '日本', '19700101']);
    expect([codes, ...heard(writeEdi, tree)]).toEqual([[], bytes, []]);
  });

  it('reads Japanese that no header names, and delimiters in JIS-Roman', () => {
    const bytes = latin1(`${msh()}NTE|1||\x1b$BF|\x1b(J\\F\\~b\r`);
    const [tree, codes] = heard(readEdi, bytes);
    expect([valuesOf(tree, 'NTE03'), codes]).toEqual([['日|', 'b'], ['EDI_GUESSED_ENCODING']]);
    expect(valuesOf(readEdi(bytes, { encoding: 'iso-2022-jp' }), 'NTE03')).toEqual(['日|', 'b']);
  });

  it('finds MSH-18 behind a Big5 character that ends in the separator', () => {
    expect(valuesOf(readEdi(latin1(msh('BIG-5', '\xb0|'))), 'MSH04')).toEqual(['院']);
  });

  it.each([
    ['\\X000d\\', '\r'],
    ['\\X000d\\\\X000A\\', '\r\n'],
    ['\\X0D0A\\', '\r\n'],
    ['\\X00\\\\X0D\\', '\0\r'],
  ])('decodes %s', (sent, value) => {
    expect(valuesOf(readEdi(`${msh()}NTE|1||${sent}\r`), 'NTE03')).toEqual([value]);
  });

  it.each([
    ['\\E\\H\\E\\', '\\H\\'],
    ['\\H\\a\\E\\N\\E\\b\\N\\\\.br\\\\E\\.br\\E\\', '\\H\\a\\N\\b\\N\\\\.br\\\\.br\\'],
    ['D:\\E\\C2026\\E\\\u{10FFFF}', 'D:\\C2026\\\u{10FFFF}'],
  ])('writes %s back as it came', (sent, value) => {
    const text = `${msh()}NTE|1||${sent}\r`;
    expect(valuesOf(readEdi(text), 'NTE03')).toEqual([value]);
    expect(writeEdi(readEdi(text)).toString()).toBe(text);
  });

  it.each(['xml', 'json'])('keeps literal backslashes through %s', async (name) => {
    const text = `${msh()}NTE|1||\\H\\a\\E\\N\\E\\~\\N\\~\\E\\H\\.br\\\rPID|1||\\E\\H\\E\\^\\H\\\r`;
    const [reader, writer] = [await formats.reader(name), await formats.writer(name)];
    expect(writeEdi(reader.read(writer.write(readEdi(text)))).toString()).toBe(text);
  });

  it.each([
    ['\\E\\H\\E\\', ['EDI_ESCAPE_IN_DOUBT']],
    ['\\H\\', []],
  ])('a template over the XML of %s warns of %j', async (sent, warnings) => {
    const node = (name, ...rules) =>
      `<MapRule output="${name}" input="@PARENT()"/>${rules.join('')}<MapRule output="${name}" input="@ENDPARENT()"/>`;
    const leaf = (name, value) => `<MapRule output="${name}" input="${value}"/>`;
    const header = node('MSH', leaf('MSH09', "'ACK'"), leaf('MSH11', "'P'"), leaf('MSH12', "'2.5'"));
    const rules = node('HL7', node('Message', header, node('NTE', leaf('NTE03', 'HL7/Message/NTE/NTE03'))));
    const template = await loadTemplate(
      Buffer.from(`<Project><Template><TransformTemplate><Mapping><Input format="XML"/><Output format="HL7"/>
      <MapStructure><Table><Rules>${rules}</Rules></Table></MapStructure></Mapping></TransformTemplate></Template></Project>`),
    );
    const codes = [];
    await template.transform(writeXml(readEdi(`${msh()}NTE|1||${sent}\r`)), {
      onWarning: ({ code }) => codes.push(code),
    });
    expect(codes).toEqual(warnings);
  });

  it.each([
    ['NTE03', '\\E\\H\\E\\', '\\E\\H\\E\\', []],
    ['NTE03', '\\H\\', '\\H\\', []],
    ["NTE03 + '!'", '\\E\\H\\E\\', '\\H\\!', ['EDI_ESCAPE_IN_DOUBT']],
  ])('maps ./%s of %s to %s', async (value, sent, written, warnings) => {
    const header = group('MSH', [element('MSH09', "'ACK'"), element('MSH11', "'P'"), element('MSH12', "'2.5'")]);
    const note = group('NTE', { context: '**/NTE' }, [element('NTE03', `./${value}`)]);
    const mapper = compileMapping({ root: group('HL7', [group('Message', [header, note])]) }).processor();
    const [reader, writer] = [(await formats.reader('hl7')).stage({}), (await formats.writer('hl7')).stage({})];
    const codes = [];
    const onWarning = ({ code }) => code.includes('ESCAPE') && codes.push(code);
    const { bytes } = runStagesSync({ reader, processors: [mapper], writer }, [`${msh()}NTE|1||${sent}\r`], {
      onWarning,
    });
    expect([String(bytes).split('\r')[1], codes]).toEqual([`NTE|||${written}`, warnings]);
  });

  it('keeps backslashes as text beside another escape character, or when told to', () => {
    const text = `${msh().replace('\\', '!')}NTE|1||\\H\\|!H!\r`;
    expect(writeEdi(readEdi(text)).toString()).toBe(text);
    expect(writeEdi(readEdi(`${msh()}NTE|\\H\\\r`), { formattingEscapes: false }).toString()).toContain('\\E\\H\\E\\');
  });

  it('warns of an MSH-2 without its backslash', () => {
    expect(heard(readEdi, msh().replace('\\', ''))[1]).toEqual(['EDI_IRREGULAR_MSH']);
  });
});

describe('EDIFACT', () => {
  it.each([
    ['MONDAY? CALL', ['EDI_STRAY_RELEASE']],
    ["?? ?+ ?: ?' ?*", []],
  ])('warns only of a release character that releases nothing: %s', (text, codes) => {
    expect(heard(readEdi, orders(text))[1]).toEqual(codes);
  });

  it.each(['', 'UNA:+.? \n', 'UNA:+.?\r\n', "UNA:+.? '\n"])(
    'reads segments that end with a line, after %j',
    async (una) => {
      const bytes = latin1(una + orders('X').replaceAll("'", '\n').replace('+X', "+O'NEIL"));
      expect((await formats.detect(bytes)).name).toBe('edifact');
      const chunks = Array.from(bytes, (byte) => Buffer.of(byte));
      const { events } = runStagesSync({ reader: (await formats.reader('edifact')).stage({}) }, chunks);
      expect(valuesOf(eventsToTree(events), 'FTX04')).toEqual(["O'NEIL"]);
    },
  );
});

it.each([
  [`${msh('ASCII')}NTE|é\r`, {}, true],
  [`${msh('CNS 11643-1992')}NTE|é\r`, {}, true],
  [`${msh('8859/1')}NTE|é\r`, { encoding: 'utf-8' }, true],
  [orders('é', 'UNOX'), {}, true],
  [orders('é', 'UNOA'), { encoding: 'utf-8' }, true],
  [orders('é'), { encoding: 'utf-8' }, true],
  [orders('e'), { encoding: 'utf-8' }, false],
  [`${msh()}NTE|é\r`, {}, false],
  [`${msh('UNICODE UTF-8')}NTE|é\r`, {}, false],
])('says so when it writes UTF-8 under another name: %#', (text, options, warns) => {
  expect(heard(writeEdi, readEdi(text), options)[1]).toEqual(warns ? ['EDI_BEYOND_CHARACTER_SET'] : []);
});

it('passes over the status records of an IDoc', () => {
  const [tree, codes] = heard(readIdoc, `${IDOC}EDI_DS40  1000000000000000001202601141020000 3\n${IDOC}`);
  expect([valuesOf(tree, 'SDATA'), codes]).toEqual([['4711', '4711'], ['IDOC_STATUS_SKIPPED']]);
  const status = { name: 'EDI_DS40', children: [{ name: 'STATUS', text: '03' }] };
  const plain = writeIdoc(tree);
  tree.children[0].children.push(status, status);
  expect(heard(writeIdoc, tree)).toEqual([plain, ['IDOC_STATUS_LEFT_OUT']]);
});

it('says what a foreign file is when a reader refuses it', () => {
  expect(() => readEdi("STX=ANA:1+5000000000000:ALDER'")).toThrow('TRADACOMS');
  expect(() => readEdi(latin1('\x1f\x8b\x08\0\0\0'))).toThrow('compressed with gzip');
});
