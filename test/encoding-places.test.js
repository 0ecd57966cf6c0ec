import { csvReader } from '@transloom/reader-csv';
import { jsonReader } from '@transloom/reader-json';
import { xmlReader } from '@transloom/reader-xml';
import { readChunks, rechunk } from '@transloom/stream-core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

// These readers count the lines for their decoder.
it.each([
  ['CSV', csvReader.stage(), `a,b\n${'1,2\n'.repeat(40)}`, ['é,"x\r\ny"\n', '😀,2\r', '1,2\r\n'], ['', '1,"', '1,"\r']],
  ['JSON', jsonReader.stage({ lines: true }), '', ['{"é":\r\n1}', '\r', '\n', ' "😀"'], ['', '"a', '{"a": 1']],
  ['XML', xmlReader.stage(), '<r>', ['<a\r\nb="é"/>', '\r', '\n', '😀', '<!--\n-->'], ['', '<a b="', '<!--\r']],
])(
  '%s gives a fault of the encoding its line and column, however the input is cut',
  (_, reader, start, parts, ends) => {
    const texts = fc
      .tuple(fc.string({ unit: fc.constantFrom(...parts), maxLength: 6 }), fc.constantFrom(...ends))
      .map((rest) => start + rest.join(''));
    const property = fc.property(texts, fc.integer({ min: 1, max: 30 }), (text, size) => {
      const read = (rest) => readChunks(reader, rechunk(Buffer.concat([Buffer.from(text), rest]), [size]));
      const lines = text.split(/\r\n?|\n/);
      const [line, column] = [lines.length, lines.at(-1).length + 1];
      expect(read(Buffer.of(0xff)).error).toMatchObject({ code: 'BAD_ENCODING', location: { line, column } });
    });
    fc.assert(property, { seed: 9, numRuns: 150 });
  },
);

it('places the doubt of a guessed encoding after a line break that is cut in two', () => {
  const chunks = [`${' '.repeat(5000)}1\r`, '\n"\x1b$B"'].map((text) => Buffer.from(text));
  const { warnings } = readChunks(jsonReader.stage({ lines: true }), chunks);
  expect(warnings).toMatchObject([{ code: 'GUESSED_ENCODING', location: { line: 2, column: 3 } }]);
});
