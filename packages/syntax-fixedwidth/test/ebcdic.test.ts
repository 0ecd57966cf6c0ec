import { expect, it } from 'vitest';
import { findEbcdicPage } from '../src/ebcdic.js';

// The characters in which the pages differ, at the bytes that GNU iconv gives them.
it.each([
  ['cp037', 'A0[]!|¤ä{', 'c1f0babb5a4f9f43c0'],
  ['IBM-273', 'A0[]!|¤ä{', 'c1f063fc4fbb9fc043'],
  ['500', 'A0[]!|¤ä{', 'c1f04a5a4fbb9f43c0'],
  ['ibm1047', 'A0[]!|¤ä{', 'c1f0adbd5a4f9f43c0'],
  ['IBM01140', 'A0[]!|€ä{', 'c1f0babb5a4f9f43c0'],
])('%s has its own characters, and one for every byte', (name, text, hex) => {
  const page = findEbcdicPage(name);
  expect(page.encode(text).toString('hex')).toBe(hex);
  const all = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  expect(page.encode(page.decode(all))).toEqual(all);
  expect(page.decode(Buffer.from([0, 1]))).toBe('\0\x01');
});

it('knows what is no page, and what a page lacks', () => {
  expect(findEbcdicPage('cp437')).toBeUndefined();
  expect(findEbcdicPage('ebcdic').encode('€')).toBeUndefined();
});
