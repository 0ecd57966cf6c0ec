import { outline, readAtEverySplit, readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { looksLikeSwift, readSwift, swiftReader } from '../src/index.js';

const HEAD = '{1:F01LARKNL2AAXXX0001000002}{2:I199FERNDEFFXXXXN}';
const message = (reference, trailer = '') => `${HEAD}{4:\r\n:20:${reference}\r\n-}${trailer}`;
const statement = (reference) => `:20:${reference}\n:60F:C250102EUR1,\n:62F:C250102EUR1,\n`;

/** Containers by name, and fields by their Raw alone. */
function brief(node) {
  const raw = node.children?.find(({ name }) => name === 'Raw');
  if (/^Block[12]/.test(node.name)) return node.name;
  if (raw || !node.children) return `${node.name}=${(raw ?? node).text}`;
  return `${node.name}${node.attributes ? `@${node.attributes[0].value}` : ''}(${node.children.map(brief).join(' ')})`;
}

function read(input, options, run) {
  const { tree, error, warnings } = readAtEverySplit(swiftReader.stage(options), input, run);
  return { tree, error, messages: tree?.children.map(brief), codes: warnings.map(({ code }) => code), warnings };
}

const blocks = (reference, more = '') => `Message(Block1 Block2 Block4(F20=${reference})${more})`;
const bare = (reference, preamble = '') =>
  `Message${preamble}(Block4(F20=${reference} F60F=C250102EUR1, F62F=C250102EUR1,))`;

describe('blocks', () => {
  it('names the parts of both forms of header, and of sub-blocks', () => {
    const { tree, codes } = read(
      '{1:F01LARKNL2AAXXX0001000002}{2:O1031610251014FERNDEFFBXXX00030000042510142210N}{3:{108:R1}}{4:\n-}' +
        `{5:{CHK:AB}{TNG:}}{S:{COP:P}}${HEAD.replace('N}', 'U3003}')}{4:\n-}`,
    );
    expect(tree.children[0].children.map((block) => outline(block).replace(/Raw=\w+, /, ''))).toEqual([
      'Block1(ApplicationId=F, ServiceId=01, LogicalTerminal=LARKNL2AAXXX, SessionNumber=0001, SequenceNumber=000002)',
      'Block2(Direction=O, MessageType=103, InputTime=1610, InputDate=2025-10-14, SenderAddress=FERNDEFFBXXX, ' +
        'SessionNumber=0003, SequenceNumber=000004, OutputDate=2025-10-14, OutputTime=2210, Priority=N)',
      'Block3(F108(Raw=R1))',
      'Block4()',
      'Block5(CHK=AB, TNG=)',
      'BlockS(COP=P)',
    ]);
    expect(outline(tree.children[1].children[1])).toContain(
      'MessageType=199, ReceiverAddress=FERNDEFFXXXX, Priority=U, DeliveryMonitoring=3, ObsolescencePeriod=003',
    );
    expect(codes).toEqual([]);
  });

  it('keeps the message type of a header that is cut short', () => {
    const { tree, codes } = read('{2:O940}{4:\n:20:A\n-}');
    expect(outline(tree.children[0].children[0])).toBe('Block2(Raw=O940, Direction=O, MessageType=940)');
    expect(codes).toEqual(['SWIFT_BAD_COMPONENT']);
  });

  it('reads an ACK as a message of its own', () => {
    expect(read(`{1:F21LARKNL2AAXXX0001000002}{4:{177:2501021200}{451:0}}${message('A')}`).messages).toEqual([
      'Message(Block1 Block4(F177=2501021200 F451=0))',
      blocks('A'),
    ]);
  });

  it.each([
    ['plain', message('A') + message('B')],
    ['RJE', `${message('A')}$${message('B')}`],
    ['RJE on lines', `${message('A')}\n$\n${message('B')}\n$`],
    ['DOS-PCC', ['A', 'B'].map((each) => `\x01${message(each)}\x03`.padEnd(512)).join('')],
    ['blocks on lines', (message('A') + message('B')).replaceAll('}{', '}\n{')],
    ['the end on the line of a field', `${HEAD}{4::20:A-}${HEAD}{4:\n:20:B-}`],
    ['the brace on its own line', `${HEAD}{4:\n:20:A\n-\n}${message('B')}`],
    ['CR alone, a mark and a Ctrl-Z', `\uFEFF${(message('A') + message('B')).replaceAll('\n', '')}\x1a`],
  ])('reads a batch: %s', (_, input) => {
    expect(read(input)).toMatchObject({ messages: [blocks('A'), blocks('B')], codes: [] });
  });

  it.each([
    ['{5:{CHK:1}', ' Block5(CHK=1)', 'SWIFT_UNCLOSED_BLOCK'],
    ['{5:{CHK:1}{MAC:2\n', ' Block5(CHK=1)', 'SWIFT_UNCLOSED_BLOCK'],
    ['{\n', '', 'SWIFT_STRAY_TEXT'],
    [' printed 2025\n', '', 'SWIFT_STRAY_TEXT'],
  ])('only warns of %j after block 4', (trailer, kept, code) => {
    expect(read(message('A', trailer) + message('B', trailer))).toMatchObject({
      messages: [blocks('A', kept), blocks('B', kept)],
      codes: [code, code],
    });
  });

  it('gives up the messages of one endless line as they come, with their columns', () => {
    const ack = '{1:F21LARKNL2AAXXX0001000002}{4:{451:0}}';
    for (const size of [4093, 1_000_000]) {
      const chunks = rechunk(Buffer.from(ack.repeat(5000)), [size]);
      const { tree } = readChunks(swiftReader.stage(), chunks, { limits: { recordLength: 70_000 } });
      expect(tree.children.map(({ column }) => column)).toEqual(
        Array.from({ length: 5000 }, (_, at) => at * ack.length + 1),
      );
    }
  });

  it('nests sequences, without fields 16R and 16S', () => {
    const { messages } = read(`${HEAD}{4:\n:16R:GENL\n:16R:LINK \n:20C::RELA//1\n:16S:LINK\n:23G:NEWM\n:16S:GENL\n-}`);
    expect(messages).toEqual(['Message(Block1 Block2 Block4(Seq_GENL(Seq_LINK(F20C=:RELA//1) F23G=NEWM)))']);
  });
});

describe('statements without blocks', () => {
  it.each([
    ['nothing between', statement('A') + statement('B')],
    ['dashes and blank lines', `\n${statement('A')}\n-\n\n${statement('B')}-`],
    ['-XXX', `${statement('A')}-XXX\n${statement('B')}-XXX\n`],
    ['frames', `\x01\n${statement('A')}-\x03\x01${statement('B').trim()}\x03`],
    ['dollars', `${statement('A')}$\n${statement('B')}`],
    ['@@ for line ends', `\n${statement('A')}-\n${statement('B')}-`.replaceAll('\n', '@@')],
  ])('reads them with %s', (_, input) => {
    expect(read(input)).toMatchObject({ messages: [bare('A'), bare('B')], codes: [] });
    expect(looksLikeSwift(input)).toBe(true);
  });

  it.each(['-\n', ''])('keeps the lines above each as its preamble, after %j', (end) => {
    const input = `LARKNL2A\n940\n${statement('A')}${end}:940:\n${statement('B')}`;
    expect(read(input)).toMatchObject({ messages: [bare('A', '@LARKNL2A\n940'), bare('B', '@:940:')], codes: [] });
    expect(looksLikeSwift(input)).toBe(true);
  });

  it('groups each statement line with what describes it', () => {
    const input =
      ':20:A\n:61:250102C1,NTRFX\n:NS:01N\n:86:ONE\n:86:TWO\n:61:250102C2,NTRFY\n:62F:C250102EUR3,\n:86:END\n-';
    expect(read(input).messages).toEqual([
      'Message(Block4(F20=A Entry(F61=250102C1,NTRFX FNS=01N F86=ONE F86=TWO) Entry(F61=250102C2,NTRFY) F62F=C250102EUR3, F86=END))',
    ]);
  });

  it.each([':30 sharp', '-Nr. 5', '-', '-\nmore', '\nafter a blank line', '$', 'a@@b', '{x}'])(
    'keeps %j in a narrative',
    (line) => {
      for (const [start, end] of [
        ['', '-'],
        [`${HEAD}{4:\n`, '-}'],
      ]) {
        const { messages, codes } = read(
          `${start}:20:A\n:61:250102C1,NTRFX\n:86:paid\n${line}\n \n:62F:C250102EUR1,\n${end}`,
        );
        expect(messages).toHaveLength(1);
        expect(messages[0].replace(/\n +\)/, ')')).toContain(`F86=paid\n${line})`);
        expect(codes).toEqual([]);
      }
    },
  );

  it.each([':26:37 sharp', ':20:05', ':25:59?21X'])(
    'keeps a time that is wrapped before %j in its narrative',
    (rest) => {
      const text = `:20:A\n:60F:C250101EUR0,\n:61:250102C1,NTRFX\n:86:paid at 16\n${rest}\n:62F:C250102EUR1,\n`;
      const { tree, warnings } = read(text);
      expect(outline(tree)).toContain(`Narrative=paid at 16\n${rest})`);
      expect([tree.children.length, warnings]).toEqual([1, []]);
    },
  );

  it('starts the next interim report at a reference that looks like seconds', () => {
    expect(read(':20:A\n:61:250102C1,NTRFX\n:86:rent 16\n:20:05\n:25:1\n').tree.children).toHaveLength(2);
  });

  it('warns where other narrative may be wrapped before a tag', () => {
    const { warnings } = read(':20:A\n:61:250102C1,NTRFX\n:86:lot\n:26:B7\n:62F:C250102EUR1,\n');
    expect(warnings).toMatchObject([{ code: 'SWIFT_FIELD_IN_NARRATIVE', location: { line: 4 } }]);
  });

  it.each(['\n :61:250102C6,NTRFX', ':61:250102C6,NTRFX'])('warns of an entry that hides in text as %j', (entry) => {
    expect(read(`:20:A\n:61:250102C1,NTRFX\n:86:rent${entry}\n`).codes).toEqual(['SWIFT_FIELD_IN_TEXT']);
  });

  it.each(['\x1b[31m', '\x1b[1;32m\x1b[K', ' ', '\t', '\u200b', '\u00a0'])('warns of a tag behind %j', (unseen) => {
    const { warnings } = read(`:20:A\n:61:250102C1,NTRFX\n${unseen}:86:rent\n`);
    expect(warnings).toMatchObject([{ code: 'SWIFT_FIELD_IN_TEXT', location: { line: 3 } }]);
  });

  it('parts joined files that each have a byte-order mark', () => {
    const joined = `\uFEFF${statement('A')}\uFEFF${statement('B')}`;
    expect(read(joined)).toMatchObject({ messages: [bare('A'), bare('B')], codes: [] });
  });

  it('warns of a missing closing balance, and of entries after the end', () => {
    expect(read(':20:A\n:60F:C250102EUR1,\n').codes).toEqual(['SWIFT_PARTIAL_STATEMENT']);
    expect(read(`${statement('A')}-\n:61:250102C1,NTRFX\n`).codes).toEqual(['SWIFT_PARTIAL_STATEMENT']);
  });

  it('gives ten warnings for one habit of a bank', () => {
    const warnings = [];
    readSwift(`:20:A\n${':61:250230C1,NTRFX\n'.repeat(50)}`, { onWarning: (each) => warnings.push(each) });
    expect(warnings).toHaveLength(10);
    expect(warnings[9].reason).toContain('Further warnings');
  });
});

describe('bad input', () => {
  it.each([
    ['', 'SWIFT_NO_MESSAGE', 1],
    ['\nName,Amount\n', 'SWIFT_NO_MESSAGE', 2],
    [`${HEAD}{4:\n:20:A\n`, 'SWIFT_TRUNCATED', 1],
    [`${HEAD}{4:\n:20:A\n${message('B')}`, 'SWIFT_TRUNCATED', 1],
    [`${message('A')}\n${HEAD}`, 'SWIFT_TRUNCATED', 4],
    ['{1:F01LARK', 'SWIFT_TRUNCATED', 1],
    [`${HEAD}{3:{108:A}{4:\n:20:A\n-}`, 'SWIFT_TRUNCATED', 1],
    [':20:A\n:60F:C250102EUR1,\n:61:250102C12,3', 'SWIFT_TRUNCATED', 3],
    [`${HEAD}oops{4:\n-}`, 'SWIFT_BAD_BLOCK', 1],
    [`${HEAD}{4:\n:16R:GENL\n-}`, 'SWIFT_BAD_SEQUENCE', 2],
    [`${HEAD}{4:\n:16R:GENL\n:16S:LINK\n-}`, 'SWIFT_BAD_SEQUENCE', 3],
    [`${HEAD}{4:\n:16S:LINK\n-}`, 'SWIFT_BAD_SEQUENCE', 2],
    [Buffer.from(':20:A\n:86:M\xfcller\n', 'latin1'), 'BAD_ENCODING', 2],
  ])('%j is %s', (input, code, line) => expect(read(input).error).toMatchObject({ code, location: { line } }));

  it.each([
    ['valueLength', `:20:A\n:86:${'word\n'.repeat(9)}`],
    ['valueLength', `{3:${'{1A:B}'.repeat(9)}`],
    ['recordLength', `:20:${'A'.repeat(99)}`],
    ['depth', ':16R:A\n'.repeat(30)],
    ['fields', `{3:${'{108:B}'.repeat(30)}}`],
  ])('obeys the limit %s', (name, input) => {
    expect(read(input, {}, { limits: { [name]: 20 } }).error.message).toContain(`limit "${name}"`);
  });

  it('gives one outcome, and only its own errors, for any mix of pieces and chunks', () => {
    const pieces = [
      HEAD,
      '{4:',
      '{5:',
      '{1:',
      '{108:A}',
      '{',
      '}',
      '-}',
      '-',
      '$',
      '\x01',
      '\x03',
      '\n',
      '\n',
      '\r\n',
      '\r',
    ];
    pieces.push(
      ':20:A',
      ':61:250102C1,NTRFX',
      ':86:é',
      ':60F:C250102EUR1,',
      ':62F:',
      ':16R:A',
      ':16S:A',
      '@@',
      '@',
      ' ',
    );
    const input = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(input, fc.array(fc.integer({ min: 1, max: 9 })), fc.boolean(), (parts, sizes, validate) => {
        const bytes = Buffer.from(parts.join(''));
        const [whole, split] = [[bytes], rechunk(bytes, sizes)].map((chunks) => {
          const { tree, error, warnings } = readChunks(swiftReader.stage({ validate }), chunks);
          if (error) expect(error).toMatchObject({ kind: 'data' });
          return JSON.stringify([tree, error?.message, warnings]);
        });
        expect(split).toBe(whole);
      }),
      { seed: 940, numRuns: 3000 },
    );
  });
});

it.each(['<a>\n:20:A\n:25:B</a>', '{"text":"{1:F01"}', 'Time,Name\n12:20:00,Ann\n', 'ISA*00*'])(
  'does not take %j for SWIFT',
  (head) => expect(looksLikeSwift(head)).toBe(false),
);
