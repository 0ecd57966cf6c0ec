import { describe, expect, it } from 'vitest';
import {
  applyOverlay,
  checkDictionary,
  combineDictionaries,
  ediDictionaryStructure,
  expectDictionary,
  resolveTransactionSet,
  selectHeader,
  selectTransactionSet,
  transactionStructure,
  triggersOf,
  xmlDictionaryStructure,
} from '../src/index.js';

const segment = (id, more = {}) => ({ kind: 'segment', id, ...more });
const loop = (id, children, more = {}) => ({ kind: 'loop', id, children, ...more });
const set = (children, more = {}) => ({ standard: 'x12', id: '850', children, ...more });
const edi = (transactionSets, more = {}) => ({ format: 'edi', transactionSets, ...more });
const qualified = (id, value) => segment(id, { qualifiers: [{ element: 1, values: [value] }] });

const definitions = {
  segments: [segment('N1', { key: 'party', name: 'Party', max: 3, elements: [{ position: 1, ref: 'role' }] })],
  elements: [{ key: 'role', type: 'ID', codeList: 'roles' }],
  codeLists: [{ key: 'roles', codes: [{ value: 'ST' }] }],
};

describe('resolving', () => {
  it('fills in what a use leaves out, and changes nothing', () => {
    const dictionary = edi([set([segment('N1', { ref: 'party', max: 1 })])], { definitions });
    const before = structuredClone(dictionary);
    expect(resolveTransactionSet(dictionary, dictionary.transactionSets[0]).children).toStrictEqual([
      segment('N1', { name: 'Party', max: 1, elements: [{ position: 1, type: 'ID', codes: [{ value: 'ST' }] }] }),
    ]);
    expect(dictionary).toStrictEqual(before);
  });

  it('keeps apart the keys of combined dictionaries', () => {
    const named = (id, name) =>
      edi([set([segment('N1', { ref: 'k' })], { id })], {
        definitions: { segments: [segment('N1', { key: 'k', name })] },
      });
    const { transactionSets } = combineDictionaries([named('850', 'a'), named('810', 'b')]);
    expect(transactionSets.map(({ children }) => children[0].name)).toEqual(['a', 'b']);
  });

  it('names the format of a wrong dictionary', () => {
    expect(() => expectDictionary({ format: 'idoc' }, 'swift')).toThrow('for SWIFT, found one for IDoc');
    expect(() => expectDictionary('a.xml', 'edi')).toThrow('loadDictionary');
  });
});

describe('choosing', () => {
  const versions = ['005010X222A1', '005010X223A2', '4010', '*X224*'];
  const claims = versions.map((version) => set([], { id: '837', version }));
  const choose = (sets, version, type = '837', standard = 'x12') => {
    const choice = selectTransactionSet(edi(sets), { standard, type, version });
    return choice && [choice.transactionSet.version, choice.warning?.code];
  };

  it.each([
    ['005010X223A2', ['005010X223A2', undefined]],
    ['005010X222A2', ['005010X222A1', 'DICTIONARY_NEAR_VERSION']],
    ['005010X222', ['005010X222A1', 'DICTIONARY_NEAR_VERSION']],
    ['004010', ['4010', undefined]],
    ['004010VICS', ['4010', 'DICTIONARY_NEAR_VERSION']],
    ['005010X224A3', ['*X224*', undefined]],
    ['005010', undefined],
    ['006020X222A1', undefined],
  ])('serves %s', (version, expected) => expect(choose(claims, version)).toEqual(expected));

  it('takes a layout for any version last', () => {
    const sets = [set([], { id: '837' }), ...claims];
    expect(choose(sets, '005010X222A2')[0]).toBe('005010X222A1');
    expect(choose(sets, '007030')).toEqual([undefined, undefined]);
    expect(choose(sets, '004010', '835')).toBeUndefined();
  });

  it('reads any spelling of an EDIFACT version', () => {
    const orders = [set([], { standard: 'edifact', id: 'ORDERS', version: 'D96A' })];
    expect(choose(orders, 'D:96A', 'ORDERS', 'edifact')).toEqual(['D96A', undefined]);
    expect(choose(orders, 'D01B', 'ORDERS', 'edifact')).toBeUndefined();
  });

  it('takes the newest header that is not newer than the data', () => {
    const headers = ['00200', '00402', '00704'].map((version) => ({ standard: 'x12', version, segments: [] }));
    expect(selectHeader(edi([], { headers }), 'x12', '00501').version).toBe('00402');
  });

  it('opens an HL7 group at any segment up to its first required one', () => {
    const group = loop('ORDER', [segment('ORC'), segment('OBR', { usage: 'required' }), segment('NTE')]);
    expect(triggersOf(group, 'hl7').map(({ id }) => id)).toEqual(['ORC', 'OBR']);
    expect(triggersOf(group, 'x12').map(({ id }) => id)).toEqual(['ORC']);
  });
});

describe('structure', () => {
  it('joins the places of one name', () => {
    const composite = { position: 4, components: [{ position: 2 }] };
    const { children, ordered } = transactionStructure(
      set([segment('REF', { elements: [{ position: 1 }] }), segment('REF', { elements: [composite] }), segment('SE')]),
    );
    expect(ordered).toBe(true);
    expect(children).toMatchObject([
      {
        name: 'REF',
        repeats: true,
        children: [{ name: 'REF01' }, { name: 'REF04', children: [{ name: 'REF04_02' }] }],
      },
      { name: 'SE', repeats: false, open: true },
    ]);
  });

  it.each([
    ['a name comes back', [segment('AMT'), segment('QTY'), segment('AMT')]],
    ['neighbours may swap', [segment('AMT', { sequence: 1 }), segment('QTY', { sequence: 1 })]],
  ])('promises no order where %s', (_, children) => expect(transactionStructure(set(children)).ordered).toBe(false));

  it('lets a recursive level hold itself', () => {
    const levels = edi([set([loop('HL', [segment('HL')], { hierarchical: true, recursive: true })])]);
    const path = ['Interchange', 'Group', 'Transaction', 'Loop_HL', 'Loop_HL', 'Loop_HL'];
    const found = path.reduce(
      (at, step) => at.children.find(({ name }) => name === step),
      ediDictionaryStructure(levels),
    );
    expect(found.repeats).toBe(true);
    expect(found.children.map(({ name }) => name)).toEqual(['HL', 'Loop_HL']);
  });

  it("lets a caller change a loop's view, as any other", () => {
    const [view] = transactionStructure(set([loop('N1', [segment('N1')])])).children;
    Object.assign(view, { ordered: false, children: [] });
    expect({ ...view }).toEqual({ name: 'Loop_N1', repeats: false, ordered: false, children: [] });
  });

  it('follows a recursive XML type', () => {
    const part = { name: 'Part', ref: 'part', max: 'unbounded' };
    const view = xmlDictionaryStructure({ format: 'xml', roots: [part], types: [{ key: 'part', children: [part] }] });
    expect(view.repeats).toBe(false);
    expect(view.children[0].children[0]).toMatchObject({ name: 'Part', repeats: true });
  });
});

describe('overlays', () => {
  const base = edi(
    [
      set([
        qualified('REF', 'IA'),
        qualified('REF', 'DP'),
        loop('N1', [segment('N1', { ref: 'party' })]),
        segment('SE'),
      ]),
    ],
    { definitions },
  );
  const changed = (change) => applyOverlay(base, { format: 'overlay', changes: [change] }).transactionSets[0].children;

  it.each(['REF[DP]', 'REF[#2]'])('picks %s', (path) => {
    expect(changed({ path, set: { usage: 'required' } }).map(({ usage }) => usage)).toEqual([
      undefined,
      'required',
      undefined,
      undefined,
    ]);
  });

  it('changes one use of a definition, and leaves the base alone', () => {
    const before = structuredClone(base);
    const [, , { children }] = changed({ path: 'Loop_N1/N1/N101', set: { codes: [{ value: 'BY' }] } });
    expect(children[0].elements).toEqual([{ position: 1, type: 'ID', codes: [{ value: 'BY' }] }]);
    expect(base).toStrictEqual(before);
  });

  it('describes an element of a segment that lists none, and still allows the others', () => {
    const [first] = changed({ path: 'REF[IA]/REF02', set: { maxLength: 9 } });
    expect(first).toMatchObject({ open: true, elements: [{ position: 2, maxLength: 9 }] });
  });

  it('inserts and removes', () => {
    const ids = (change) => changed(change).map(({ id }) => id);
    const nodes = [segment('ZZZ')];
    expect(ids({ path: 'REF', remove: true })).toEqual(['N1', 'SE']);
    expect(ids({ path: 'Loop_N1', insert: { where: 'before', nodes } })).toEqual(['REF', 'REF', 'ZZZ', 'N1', 'SE']);
    expect(ids({ path: '', insert: { where: 'inside', nodes } })).toEqual(['REF', 'REF', 'N1', 'ZZZ', 'SE']);
  });

  it.each([
    [{ path: 'Loop_N9', remove: true }, 'nothing at this path'],
    [{ path: 'REF', transactionSet: '810', remove: true }, 'nothing at this path in "810"'],
    [{ path: 'Loop_N1', set: { maxLength: 1 } }, 'no property "maxLength"'],
    [{ path: 'SE', insert: { where: 'inside', nodes: [] } }, 'Nothing can stand inside this segment'],
  ])('refuses %j', (change, message) => expect(() => changed(change)).toThrow(message));
});

describe('checks', () => {
  const reasons = (children, more) => checkDictionary(edi([set(children)], more)).map(({ reason }) => reason);

  it.each([
    [segment('N1', { ref: 'partyy' }), 'Did you mean "party"?'],
    [segment('N 1'), 'Expected a tag'],
    [segment('N1', { min: 3, max: 2 }), 'least count 3'],
    [segment('N1', { elements: [{ position: 2 }, { position: 2 }] }), 'Expected a position from 3'],
    [segment('N1', { elements: [{ position: 1, minLength: 3, maxLength: 2 }] }), 'least length 3'],
    [segment('N1', { elements: [{ position: 1, pattern: '(' }] }), 'regular expression'],
    [segment('N1', { rules: [{ kind: 'paired', positions: [0, 1] }] }), 'positions from 1'],
    [loop('A', []), 'empty loop'],
    [loop('A', [segment('N1')], { hierarchical: true }), 'Expected HL'],
  ])('finds the one mistake in %j', (node, message) => {
    expect(reasons([node], { definitions })).toEqual([expect.stringContaining(message)]);
  });

  it('finds a definition that holds itself', () => {
    const use = { kind: 'loop', id: 'A', ref: 'a' };
    expect(reasons([use], { definitions: { loops: [loop('A', [use], { key: 'a' })] } })[0]).toContain('through itself');
  });

  it('refuses definitions that double at each level, without expanding them', () => {
    const use = (level) => (level < 0 ? segment('N1') : { kind: 'loop', id: 'A', ref: `k${level}` });
    const loops = Array.from({ length: 60 }, (_, level) =>
      loop('A', [use(level - 1), use(level - 1)], { key: `k${level}` }),
    );
    expect(reasons([use(59)], { definitions: { loops } })).toEqual([expect.stringContaining('past the limit')]);
  });
});
