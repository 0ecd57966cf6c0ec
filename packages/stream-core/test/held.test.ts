import { FirstTimes, HeldBytes, HeldValues, idleContext } from '@transloom/stream-core/internal';
import { expect, test } from 'vitest';

const files = idleContext();
const texts = Array.from({ length: 300 }, (_, at) => `${at}é😀`.repeat((at * 37) % 50));

test.each([0, 7, 500, 1e6])('held bytes come back whole, with %i in memory', (most) => {
  const held = new HeldBytes(files, most);
  const read = (offset, text) => {
    const length = Buffer.byteLength(text);
    const { bytes, start } = held.locate(offset, length);
    return bytes.toString('utf8', start, start + length);
  };
  const offsets = texts.map((text, at) => {
    const offset = held.write(at % 2 ? text : Buffer.from(text));
    expect(read(offset, text)).toBe(text);
    return offset;
  });
  expect(offsets.map((offset, at) => read(offset, texts[at]))).toEqual(texts);
  expect(Buffer.concat([...held.pieces()]).toString()).toBe(texts.join(''));
  expect(held.size - held.onDisk).toBeLessThanOrEqual(most);
  held.close();
});

test.each([0, 7, 500, 1e6])('held values come back by id and in order, with %i bytes in memory', (most) => {
  const held = new HeldValues(files, most);
  const first = held.add(1000);
  const ids = texts.map((text) => held.add({ text }));
  expect(held.get(first)).toBe(1000);
  held.replace(first, 1000, 7);
  expect(ids.map((id) => held.get(id).text)).toEqual(texts);
  expect([...held]).toEqual([7, ...texts.map((text) => ({ text }))]);
  held.close();
});

test('a key is new once, and none is past the bound', () => {
  const keys = new FirstTimes(2);
  expect(['a', 'a', 'b', 'c', 'b'].map((key) => keys.isNew(key))).toEqual([true, false, true, false, false]);
});
