import { createHash } from 'node:crypto';
import { readEdi } from '@transloom/reader-edi';
import { describe, expect, it } from 'vitest';
import { standardDictionary } from '../src/index.js';

const dictionary = standardDictionary();
const sets = dictionary.transactionSets.filter(({ standard }) => standard === 'hl7');

function faultsOf(type, version, ...segments) {
  const header = `MSH|^~\\&|LAB|FERN|EHR|MILL|20260114102000||${type}|1|P|${version}`;
  const found = [];
  const note = ({ code, location }) => found.push(`${code} ${location.segment}${location.element ?? ''}`);
  readEdi([header, ...segments].join('\r'), { dictionary, validate: true, onFault: note, onWarning: note });
  return found;
}

/** Each list of siblings, once. */
function siblingLists(list, seen = new Set()) {
  if (!list || seen.has(list)) return seen;
  seen.add(list);
  for (const item of list) siblingLists(item.children ?? item.elements ?? item.components, seen);
  return seen;
}

const PATIENT = 'PID|1||77^^^FERN^MR||QUILL^ADA||19800229';
const REQUEST = 'OBR|1|||GLU^Glucose';

describe('HL7', () => {
  it.each(['2.3', '2.3.1', '2.4', '2.5', '2.5.1', '2.6', '2.7', '2.7.1', '2.8'])('%s validates a result', (version) => {
    const result = (date) => `OBX|1|CWE|GLU^Glucose|1|H^High^L||||||F|||${date}`;
    const type = 'ORU^R01^ORU_R01';
    expect(faultsOf(type, version, PATIENT, 'ZPI|ours', REQUEST, result('20260114'))).toEqual([]);
    expect(faultsOf(type, version, PATIENT, REQUEST, result('20261399'))).toEqual(['EDI_BAD_DATE OBX14']);
  });

  it('has both places of a segment that a message lists twice', () => {
    const visit = 'PV1|1|I';
    expect(faultsOf('ADT^A17', '2.5', 'EVN||20260114', PATIENT, visit, PATIENT, visit)).toEqual([]);
    expect(faultsOf('ADT^A17', '2.5', 'EVN||20260114', PATIENT, visit)).toContain('EDI_MISSING_SEGMENT PID');
  });

  it('gives an event the layout of its structure in its own version', () => {
    const layoutOf = (id) => sets.find((set) => set.id === id && set.version === '2.5.1').children;
    expect(layoutOf('MDM_T04')).toBe(layoutOf('MDM_T02'));
  });

  it('has keys that are unique among siblings, and stay as they are', () => {
    const seen = new Set();
    for (const set of sets) siblingLists(set.children, seen);
    const lists = [...seen].map((list) => list.map(({ property }) => property));
    const isSound = (keys) => new Set(keys).size === keys.length && keys.every((key) => /^[a-z][a-zA-Z\d]*$/.test(key));
    expect(lists.filter((keys) => !isSound(keys))).toEqual([]);
    // Users' code names these keys, so a new release of the data packages must not move one.
    const text = [...new Set(lists.map(String))].sort().join('\n');
    expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe('32cf024be23dd8c6');
  });
});
