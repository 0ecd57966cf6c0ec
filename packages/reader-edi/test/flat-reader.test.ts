import { defaultLimits, TransloomError, wantEverything } from '@transloom/stream-core';
import { rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ediReader, readEdi } from '../src/index.js';

const ISA = `ISA*00*          *00*          *ZZ*LARKSPUR       *ZZ*OAKHOLLOW      *260302*0915*^*00501*000000001*0*P*:~`;
const FRAMES = [
  [`${ISA}GS*PO*A*B*20260302*0915*1*X*005010~ST*850*1~`, 'SE*COUNT*1~GE*1*1~IEA*1*000000001~', '*', '~'],
  ["UNB+UNOC:3+A+B+260302:0915+1'UNH+1+ORDERS:D:96A:UN'", "UNT+COUNT+1'UNZ+1+1'", '+', "'"],
];

/** A sink that names what it wants gets every segment from the assembler. */
function outcomeOf(chunks, wanted, limits, onNode) {
  const outcome = [];
  const note = (kind) => (node) => {
    outcome.push(`${kind} ${JSON.stringify({ ...node, structure: undefined })}`);
    onNode?.();
  };
  const sink = { open: note('open'), node: note('node'), close: note('close'), wanted };
  const stage = ediReader.stage()(sink, { limits: { ...defaultLimits, ...limits }, warn: note('warning') });
  try {
    for (const chunk of chunks) stage.write(chunk);
    stage.end();
  } catch (error) {
    if (!(error instanceof TransloomError)) throw error;
    outcome.push(error.message);
  }
  return outcome;
}

const often = (usual, rare) =>
  fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const tag = often(['N1', 'REF', 'QTY', 'BHT', 'MSG'], ['N', 'ABCD', 'n1', '1A', 'BIN', 'SE', 'UNH', '']);
const piece = often(['|', '|', ':', 'A', '12', 'a longer text'], ['?', '?|', '^', 'é', '\n', '\0', '\t']);
const segments = fc.array(
  fc.tuple(
    tag,
    often(['|'], ['', ':']),
    fc.string({ unit: piece, maxLength: 7 }),
    often(['$', '$\n', '$\r\n '], ['$$']),
  ),
  { maxLength: 8 },
);

it('gives the same events, places, warnings and errors on the fast path as through the assembler', () => {
  const limits = often([{}], [{ fields: 18 }, { valueLength: 15 }]);
  const property = fc.property(
    fc.constantFrom(...FRAMES),
    segments,
    fc.constantFrom(7, 150, 999),
    limits,
    fc.boolean(),
    ([start, end, separator, terminator], body, size, limits, endsLines) => {
      const inner = body.flat().join('').replaceAll('|', separator).replaceAll('$', terminator);
      const text = start + inner + end.replace('COUNT', body.length + 2);
      const chunks = rechunk(Buffer.from(endsLines ? text.replaceAll('~', '\n') : text), [size]);
      expect(outcomeOf(chunks, undefined, limits)).toEqual(outcomeOf(chunks, wantEverything, limits));
    },
  );
  fc.assert(property, { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 600) });
});

it('goes on rightly after a sink has read another document', () => {
  const [x12, edifact] = FRAMES.map(([start, end, separator, terminator]) =>
    Buffer.from(start + `REF${separator}${start.length}${terminator}`.repeat(3) + end.replace('COUNT', 5)),
  );
  const other = edifact.toString().replace("'REF", `'${'\n'.repeat(300)}REF`);
  expect(outcomeOf([x12], undefined, {}, () => readEdi(other))).toEqual(outcomeOf([x12], wantEverything, {}));
});
