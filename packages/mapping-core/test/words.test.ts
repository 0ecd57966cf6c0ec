import { expect, test } from 'vitest';
import { wordsFor } from '../src/expression/words.js';
import { createRandom } from './support/random-case.js';

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const TELLING = [...'@@..--__::019azAZ '];
const [ascii, unicode] = [wordsFor('a'), wordsFor('é')];

function matchAt(pattern, text, index) {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

test.each(Object.keys(ascii))('on ASCII text, both patterns of a %s match alike', (word) => {
  expect(ascii[word].source).not.toBe(unicode[word].source);
  const random = createRandom(6);
  const texts = [
    ...['', 'a', '@a', '1', '1.5', '-'].flatMap((start) => ASCII.map((character) => start + character)),
    ...Array.from({ length: 5000 }, () =>
      Array.from({ length: 10 }, () => random.pick(random.chance(0.8) ? TELLING : ASCII)).join(''),
    ),
  ];
  const places = texts.flatMap((text) => [...text].map((_, index) => [text, index]));
  expect(places.filter((place) => matchAt(ascii[word], ...place) !== matchAt(unicode[word], ...place))).toEqual([]);
  expect(places.filter((place) => matchAt(ascii[word], ...place)).length).toBeGreaterThan(500);
});
