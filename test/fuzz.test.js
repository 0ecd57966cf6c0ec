import { expect, test } from 'vitest';
import { fuzz } from './fuzz/fuzz.js';

test('mutated input gives only our own located errors, at any split (longer: node scripts/fuzz.js)', async () => {
  const findings = [];
  const onFinding = ({ name, round, fault }) => findings.push(`${name}, round ${round}: ${fault}`);
  const counts = await fuzz({ rounds: 40, onFinding });
  expect(findings).toEqual([]);
  expect(Object.keys(counts)).toContain('xml');
  // A target that refuses everything has a stale seed, and tests nothing past the first check.
  expect(Object.keys(counts).filter((name) => counts[name].accepted === 0)).toEqual([]);
}, 120_000);
