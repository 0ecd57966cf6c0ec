// Writes the types of the dictionary `standard` into the built package `named`, whose index.d.ts takes them in.
import { writeFileSync } from 'node:fs';
import { generateTypes } from '../packages/named/dist/internal.js';
import { standardDictionary } from '../packages/standards/dist/index.js';

writeFileSync(
  new URL('../packages/named/dist/standard.d.ts', import.meta.url),
  generateTypes([standardDictionary()], { into: './types/types.js' }),
);
