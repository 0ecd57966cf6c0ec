import { runStagesSync } from '@transloom/stream-core';
import { outline, readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ediAckReader, ediReader } from '../src/index.js';
import { bodyOf, edifact, hl7, latin1, readOnce, x12 } from './documents.js';
import { dictionaryOf, loop, many, required, segment } from './layouts.js';

const text = (characters: string, maxLength: number) => fc.string({ unit: fc.constantFrom(...characters), maxLength });

test('the fast path gives what the plain path gives', () => {
  fc.assert(
    fc.property(text('Ab1 ++::', 30), (elements) => {
      // An empty repetition at the end changes nothing, but only the plain path takes it.
      expect(bodyOf(readOnce(edifact(`FTX+${elements}*`).replace(':3', ':4')))).toEqual(
        bodyOf(readOnce(edifact(`FTX+${elements}`))),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('damaged input gives the same tree or located error, however it is cut', () => {
  const dictionary = dictionaryOf([
    loop('HL', { ...many, hierarchical: true, recursive: true }, segment('HL'), segment('N1', required)),
  ]);
  const samples = [
    x12('HL*1', 'N1*A:B^C', 'BIN*3*a~b') + x12(),
    `UNA:+.? '${edifact("FTX+a?'b:c")}`,
    `BHS|^~\\&\r${hl7('NTE|a\\F\\b\nc')}BTS|1`,
  ];
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(3), put: text("*~:^+'?|\\\r\n \x1a\x1c\xc3\xa9\xef0ABSEU", 3) });
  const readers = [ediReader.stage({}), ediAckReader.stage({ dictionary, now: new Date(0) })];
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { maxLength: 3 }),
      fc.array(fc.nat(9), { minLength: 1 }),
      (sample, edits, sizes) => {
        const bytes = latin1(
          edits.reduce(
            (all, { at, cut, put }) => all.slice(0, at % all.length) + put + all.slice((at % all.length) + cut),
            sample,
          ),
        );
        for (const reader of readers) {
          const [whole, cut] = [[bytes], rechunk(bytes, sizes)].map((chunks) =>
            readChunks(reader, chunks, { onFault: () => undefined }),
          );
          expect([cut.tree && outline(cut.tree), cut.error?.message, cut.warnings]).toEqual([
            whole.tree && outline(whole.tree),
            whole.error?.message,
            whole.warnings,
          ]);
          if (whole.error) expect(whole.error.location.line).toBeGreaterThan(0);
        }
      },
    ),
    { seed: 2, numRuns: 400 },
  );
});

test('only what the sink wants is built, and the envelopes are still checked', () => {
  const wanted = {
    child: (name: string) => (/^(X12|Interchange|Group|Transaction|N1|N105)$/.test(name) ? wanted : undefined),
  };
  const [nodes, warnings] = [[], []];
  const sink = { wanted, open: () => undefined, close: () => undefined, node: (node) => nodes.push(outline(node)) };
  const reader = (_, context) => ediReader.stage({})(sink, context);
  const input = x12('N1*ST****A:B*C', 'N3*X', 'N1*BY^SE****D').replace('SE*5', 'SE*4');
  runStagesSync({ reader }, [input], { onWarning: ({ code }) => warnings.push(code) });
  expect([nodes, warnings]).toEqual([['N1(N105(N105_01=A, N105_02=B))', 'N1(N105=D)'], ['EDI_WRONG_COUNT']]);
});

const LONG = 'x'.repeat(201);

test.each([
  ['valueLength', x12(`MSG*${LONG}`)],
  ['valueLength', x12('BIN*201*')],
  ['valueLength', hl7(`NTE|a^${LONG}`)],
  ['recordLength', edifact(`FTX+${LONG}`)],
  ['recordLength', hl7(`NTE|${'x\n'.repeat(101)}`)],
  ['fields', x12(`MSG${'*:'.repeat(101)}`)],
  ['fields', hl7(`NTE|${'~'.repeat(201)}`)],
])('the limit %s holds', (name, input) => {
  expect(readOnce(input, {}, { limits: { [name]: 200 } }).error?.message).toContain(`limit "${name}"`);
});

test('a segment with more values than the fast path marks is read whole', () => {
  expect(bodyOf(readOnce(x12(`MSG${'*'.repeat(1000)}z`)))).toEqual(['MSG(MSG1000=z)']);
});
