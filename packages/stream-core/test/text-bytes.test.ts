import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Literal, TextBytes } from '../src/internal.js';

const texts = fc.string({ unit: fc.constantFrom(...'aab,"\n\0\x1f \x80éÿĬš€'), maxLength: 40 });

it('finds, compares and cuts as the methods of a string do', () => {
  const source = new TextBytes();
  const property = fc.property(texts, texts, fc.nat(), fc.nat(), (text, other, first, second) => {
    const [start, end] = [first, second].map((at) => at % (text.length + 1)).sort((a, b) => a - b);
    source.load(text);
    const part = text.slice(start, end);
    expect(source.cut(start, end)).toBe(part);
    const changed = Array.from(part, (_, at) => `${part.slice(0, at)}b${part.slice(at + 1)}`);
    for (const literal of [part, other, part + other, ...changed]) {
      expect(source.has(new Literal(literal), start)).toBe(text.startsWith(literal, start));
    }
    expect(source.find(start, 0x2c, 0x22, 0xe9)).toBe(start + text.slice(start).search(/[,"é]|[^ -\uffff]|$/));
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});
