import { posix } from 'node:path';
import { loadDictionary } from '../src/index.js';

/** Loads the first of these files, with no disk. */
export async function loadFrom(files, options = {}) {
  const warnings = [];
  const resolver = {
    read(reference, from = '') {
      const file = posix.join(posix.dirname(from), reference);
      return Object.hasOwn(files, file) ? { file, bytes: Buffer.from(files[file]) } : undefined;
    },
  };
  const onWarning = ({ reason }) => warnings.push(reason);
  return { dictionary: await loadDictionary(Object.keys(files)[0], { resolver, onWarning, ...options }), warnings };
}

/** An X12 interchange around these segments. */
export function x12(type, version, body) {
  const segments = body.trim().split(/\s+/);
  return Buffer.from(
    [
      'ISA*00*          *00*          *ZZ*QUILL          *ZZ*MARLOW         *260301*0900*^*00501*000000001*0*T*:',
      `GS*PO*QUILL*MARLOW*20260301*0900*1*X*${version}`,
      `ST*${type}*0001`,
      ...segments,
      `SE*${segments.length + 2}*0001`,
      'GE*1*1',
      'IEA*1*000000001~',
    ].join('~'),
  );
}

/** An EDIFACT interchange around these segments. */
export function edifact(type, body) {
  const segments = body.trim().split(/\s+/);
  const opening = ['UNB+UNOA:3+QUILL+MARLOW+260301:0900+1', `UNH+1+${type}:UN`];
  return Buffer.from([...opening, ...segments, `UNT+${segments.length + 2}+1`, "UNZ+1+1'"].join("'"));
}
