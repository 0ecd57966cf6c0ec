import { childOf, runStagesSync, toPlainObject } from '@transloom/stream-core';
import fc from 'fast-check';
import { Parser } from 'mt940js';
import { expect, it } from 'vitest';
import { readSwift, swiftReader, swiftStructure } from '../src/index.js';

const comma = (cents) => `${Math.floor(Math.abs(cents) / 100)},${String(Math.abs(cents) % 100).padStart(2, '0')}`;
const word = fc.stringMatching(/^[A-Z0-9]{1,16}$/);
const entry = fc.record({
  day: fc.date({ min: new Date('2000-01-01'), max: new Date('2060-01-01'), noInvalidDate: true }),
  mark: fc.constantFrom('C', 'D'),
  fundsCode: fc.constantFrom('', 'R'),
  cents: fc.integer({ min: 1, max: 99_999_999 }),
  reference: word,
  bankReference: fc.option(word, { nil: '' }),
  narrative: fc.array(word, { maxLength: 4 }),
});

function statementOf(entries) {
  const closing = entries.reduce((sum, { mark, cents }) => sum + (mark === 'C' ? cents : -cents), 10_000);
  const lines = entries.map(({ day, mark, fundsCode, cents, reference, bankReference, narrative }) => {
    const date = day.toISOString().slice(2, 10).replaceAll('-', '');
    const line = `:61:${date}${date.slice(2)}${mark}${fundsCode}${comma(cents)}NTRF${reference}${bankReference && `//${bankReference}`}\n`;
    return line + (narrative.length > 0 ? `:86:${narrative.join('\n')}\n` : '');
  });
  const end = `:62F:${closing < 0 ? 'D' : 'C'}250102EUR${comma(closing)}\n-\n`;
  return `:20:A\n:25:123\n:28C:1/1\n:60F:C250101EUR100,00\n${lines.join('')}${end}`;
}

it('agrees with mt940js on every value of a statement, and finds no fault in it', () => {
  fc.assert(
    fc.property(fc.array(entry), (entries) => {
      const text = statementOf(entries);
      const [peer] = new Parser().parse(text);
      const ours = toPlainObject(readSwift(text, { validate: true })).Message[0].Block4;
      expect(Number(ours.F62F.SignedAmount)).toBe(peer.closingBalance);
      expect(
        (ours.Entry ?? []).map(({ F61, F86 }) => ({
          date: new Date(F61.ValueDate),
          entryDate: new Date(F61.EntryDate),
          amount: Number(F61.SignedAmount),
          fundsCode: F61.FundsCode ?? '',
          transactionType: F61.TransactionType,
          reference: F61.Reference,
          bankReference: F61.BankReference ?? '',
          details: F86?.[0].Narrative ?? '',
        })),
      ).toEqual(
        peer.transactions.map(
          ({ date, entryDate, amount, fundsCode, transactionType, reference, bankReference, details }) => ({
            date,
            entryDate,
            amount,
            fundsCode,
            transactionType,
            reference,
            bankReference,
            details,
          }),
        ),
      );
    }),
    { seed: 940, numRuns: 200 },
  );
});

it('builds only the fields that are wanted, and still warns of the others', () => {
  const path = (...names) => ({ child: (name) => (name === names[0] ? path(...names.slice(1)) : undefined) });
  const [names, warnings] = [[], []];
  const sink = { open() {}, close() {}, end() {}, node: ({ name }) => names.push(name) };
  const processors = [() => ({ ...sink, wanted: path('SWIFT', 'Message', 'Block4', 'Entry', 'F86') })];
  const input = ':20:A\n:61:250230C1,NTRFX\n:86:ONE\n:86:TWO\n';
  runStagesSync({ reader: swiftReader.stage(), processors }, [input], { onWarning: ({ code }) => warnings.push(code) });
  expect([names, warnings]).toEqual([['F86', 'F86'], ['SWIFT_BAD_COMPONENT']]);
});

it('has a structure that holds every node of a statement', () => {
  const covers = (structure, node) =>
    (node.children ?? []).every(
      (child) => childOf(structure, child.name) && covers(childOf(structure, child.name), child),
    );
  const text = statementOf([
    { day: new Date(), mark: 'C', fundsCode: 'R', cents: 1, reference: 'A', bankReference: 'B', narrative: ['C'] },
  ]);
  expect(
    covers(swiftStructure(), readSwift(`{1:F01LARKNL2AAXXX0001000002}{2:I940FERNDEFFXXXXN}{4:\n${text.trim()}}`)),
  ).toBe(true);
});
