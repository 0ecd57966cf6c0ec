import { element, group, type GroupRule, type LeafRule, type Rule } from '@transloom/mapping-core';
import { describe, expect, it } from 'vitest';
import { forEachDistinct } from '../app/editing/distinct.js';
import { dropInNewGroup, dropValue, forEach, withPoint, withReading } from '../app/editing/dropping.js';
import { loopWords, readingOf, sentenceFor } from '../app/editing/explaining.js';
import { misgivingsIn } from '../app/editing/misgivings.js';
import { mapByNames } from '../app/editing/input-structure.js';
import { linksOf, unreadTest } from '../app/editing/links.js';
import { listChoices } from '../app/editing/loop-choices.js';
import { moveRule, scopeAt } from '../app/editing/moving.js';
import { ruleTree } from '../app/editing/rules.js';
import { outputNameOf } from '../app/editing/wording.js';
import { dropMatched } from '../app/output/drop.js';
import { TargetStructure } from '../app/output/target-structure.js';
import { openSample, orders } from './support/dragging.js';
import { billedLines, claims, paidClaims, remittance, shipment } from './support/samples.js';

const rows = group('CSV', [group('Row', [])]);
const row = (root: Rule) => ruleTree.at(root, [0]) as GroupRule;
const inOrder = (root: Rule) =>
  ruleTree.update(root, [0], () => ({
    ...row(root),
    rules: row(root).rules.toSorted((a, b) => a.name.localeCompare(b.name)),
  }));

/** Drags the fields in every order, which must all give one mapping without a question. */
function dragInAnyOrder({ drag }: Awaited<ReturnType<typeof openSample>>, fields: [string, number?][]) {
  const [first, ...others] = orders([...fields.entries()]).map((order) =>
    inOrder(
      order.reduce<Rule>((root, [column, [words, at]]) => {
        const dropped = drag(root, [0], `c${column}`, words, {}, at);
        expect(dropped.doubt).toBeUndefined();
        return dropped.root;
      }, rows),
    ),
  );
  for (const other of others) expect(other).toEqual(first);
  return first;
}

describe('an 835', () => {
  const services = paidClaims.flatMap(({ id, patient, services: own }) =>
    own.map((each) => [id, patient, ...each].join()),
  );
  const fields: [string][] = [['CLP01'], ['patient NM103'], ['SVC03'], ['service start DTM02']];

  it('gives one row for each service, whatever the order of the drags', async () => {
    const sample = await openSample(remittance, 'X12');
    const root = dragInAnyOrder(sample, fields);
    expect(await sample.run(root)).toMatchObject({ rows: services, warnings: [] });
    const ground = { root, top: sample.top };
    expect(sentenceFor(ground, [0])).toBe('Row is written once for each service line.');
    expect(sentenceFor(ground, [0, 1])).toBe(
      'c1 is the last name of the patient. It is the same for each service line of that claim.',
    );
    expect(misgivingsIn(ground)).toEqual([]);
    const isUnread = unreadTest(linksOf(root, sample.top));
    expect(['patient NM103', 'patient NM101', 'provider NM103'].map((words) => isUnread(sample.find(words)))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('shows each name with its own role, type and meaning', async () => {
    const { find } = await openSample(remittance, 'X12');
    expect(find('patient NM101').node).toMatchObject({ example: 'QC', valueType: 'code', meaning: 'Patient' });
    expect(find('provider NM103').node.example).toBe('FENN');
    expect(find('service end DTM02').node).toMatchObject({ example: '20260110', valueType: 'date' });
    expect(outputNameOf(find('patient NM103'))).toBe('patientLastName');
  });

  it('asks about a list of details, and does as it is told', async () => {
    const { drag, run } = await openSample(remittance, 'X12');
    const { root } = drag(rows, [0], 'paid', 'SVC03');
    expect(drag(root, [0], 'less', 'CAS03').doubt?.readings).toContain('sum');
    const firstRow = async (reading: 'sum' | 'first' | 'join' | 'count') => {
      const { rows: written, warnings } = await run(drag(root, [0], 'less', 'CAS03', { reading }).root);
      return [written.length, written[0], ...warnings];
    };
    expect(await firstRow('sum')).toEqual([4, '60.25,5']);
    expect(await firstRow('first')).toEqual([4, '60.25,2']);
    expect(await firstRow('join')).toEqual([4, '60.25,"2, 3"']);
    expect(await firstRow('count')).toEqual([4, '60.25,2']);
    expect((await run(drag(root, [0], 'less', 'CAS03', { reading: 'each' }).root)).rows).toHaveLength(8);
  });

  it('keeps rows for each claim once its services are added up', async () => {
    const { drag, run, top, find } = await openSample(remittance, 'X12');
    const byService = drag(drag(rows, [0], 'id', 'CLP01').root, [0], 'paid', 'SVC03').root;
    const byClaim = forEach({ root: byService, top }, [0], find('Loop_2100')).root;
    expect((await run(byClaim)).warnings).toHaveLength(1);
    const read = readingOf(row(byClaim).rules[1] as LeafRule, scopeAt(byClaim, [0], top))!;
    const root = withReading({ root: byClaim, top }, [0, 1], read, 'sum');
    expect(await run(root)).toMatchObject({ rows: ['K-81,82.75', 'K-82,120'], warnings: [] });
    expect(drag(root, [0], 'charged', 'SVC02').doubt).toBeDefined();
  });

  it('makes a group for a list whose value is dropped on the root', async () => {
    const { top, find, run } = await openSample(remittance, 'X12');
    const ground = { root: group('JSON', [element('id', '')]), top };
    const { doubt } = dropValue(ground, [0], find('CLP01'));
    const { text } = await run(dropInNewGroup(ground, [0], find('CLP01'), doubt!.list, {}), 'JSON');
    expect(JSON.parse(text)).toEqual({ claim: paidClaims.map(({ id }) => ({ id })) });
  });

  it('tells of a date that some services give under another qualifier', async () => {
    const { drag, top } = await openSample(remittance.replace('DTM*150*20260104', 'DTM*472*20260104'), 'X12');
    const { root } = drag(rows, [0], 'day', 'service start DTM02');
    expect(misgivingsIn({ root, top })).toMatchObject([{ address: [0, 0], severity: 'info' }]);
  });

  it('warns of rows that repeat a claim for services of which they read nothing', async () => {
    const { drag, top, find } = await openSample(remittance, 'X12');
    const { root } = dropValue({ root: drag(rows, [0], 'paid', 'SVC03').root, top }, [0, 0], find('CLP04'));
    expect(misgivingsIn({ root, top })).toMatchObject([{ address: [0], severity: 'warning' }]);
  });
});

describe('an 837', () => {
  it.each([0, -1])('gives every line with its patient, from either place of the claims (%i)', async (at) => {
    const sample = await openSample(claims, 'X12');
    const root = dragInAnyOrder(sample, [['2010BA NM104'], ['2010CA NM104'], ['CLM01', at], ['SV102', at]]);
    expect(await sample.run(root)).toMatchObject({ rows: billedLines.map(String), warnings: [] });
    expect(listChoices(sample.top).filter(({ label }) => label.includes('claim'))).toHaveLength(1);
  });

  it('keeps the value of a rule that leaves a context at any depth', async () => {
    const { top, run } = await openSample(claims, 'X12');
    const line = group('Line', { context: './**/Loop_2400' }, [element('name', '../../Loop_2010BA/NM1/NM104')]);
    const before = group('CSV', [group('Row', { context: '**/Loop_2000B' }, [line])]);
    const moved = ruleTree.remove(moveRule(before, [0, 0, 0], [0, 1], top).root, [0, 0]).root;
    expect((await run(moved)).rows).toEqual(['NORA', 'PIA', 'OTTO']);
  });
});

it('finds the order and the pack of each item of an 856, at whatever level', async () => {
  const sample = await openSample(shipment, 'X12');
  const root = dragInAnyOrder(sample, [['ship to N102'], ['PRF01'], ['MAN02'], ['LIN03']]);
  expect((await sample.run(root)).rows).toEqual(['SHOP,PO-1,BOX-1,WICK', 'SHOP,PO-1,BOX-1,OIL', 'SHOP,PO-2,,CAP']);
});

it('finds them in an 856 that nests otherwise than the sample', async () => {
  const flat = shipment
    .replace(/HL\*3\*2\*P~\s*MAN\*GM\*BOX-1~/, 'REF*IA*1~REF*IA*2~')
    .replace(/(HL\*\d)\*3\*I/g, '$1*2*I');
  const root = dragInAnyOrder(await openSample(flat, 'X12'), [['ship to N102'], ['PRF01'], ['LIN03']]);
  const { rows } = await (await openSample(shipment, 'X12')).run(root);
  expect(rows).toEqual(['SHOP,PO-1,WICK', 'SHOP,PO-1,OIL', 'SHOP,PO-2,CAP']);
});

describe('one for each distinct value', () => {
  const csv = 'invoice,customer,sku,amount\n7,Fern,A,1.5\n8,Moss,B,2\n7,Fern,C,4\n';
  const shape = (...own: Rule[]) =>
    group('JSON', [group('invoices', [...own, group('buyer', { loop: 'False' }, []), group('lines', [])])]);
  const expected = (number: (text: string) => object) => [
    { ...number('7'), buyer: { name: 'Fern' }, lines: [{ sku: 'A' }, { sku: 'C' }], total: '5.5' },
    { ...number('8'), buyer: { name: 'Moss' }, lines: [{ sku: 'B' }], total: '2' },
  ];

  it('gathers rows, before or after their values are dragged', async () => {
    const { drag, run, top, find } = await openSample(csv, 'CSV');
    const steps = [
      (root: Rule) => drag(root, [0, 1], 'name', 'customer').root,
      (root: Rule) => drag(root, [0, 2], 'sku', 'sku').root,
      (root: Rule) => forEachDistinct({ root, top }, [0], find('invoice')).root,
    ];
    for (const order of orders(steps)) {
      const start = dropValue({ root: shape(element('number', '')), top }, [0, 0], find('invoice')).root;
      const merged = order.reduce((root, step) => step(root), start);
      expect(drag(merged, [0], 'total', 'amount').doubt?.readings).toContain('sum');
      const { text, warnings } = await run(drag(merged, [0], 'total', 'amount', { reading: 'sum' }).root, 'JSON');
      expect([JSON.parse(text), warnings]).toEqual([{ invoices: expected((number) => ({ number })) }, []]);
      expect(misgivingsIn({ root: drag(merged, [0], 'total', 'amount').root, top })).toHaveLength(1);
    }
  });

  it('needs no leaf for the key, and can be taken back', async () => {
    const { drag, run, top, find } = await openSample(csv, 'CSV');
    const { root: keyed, selected } = forEachDistinct({ root: shape(), top }, [0], find('invoice'));
    const named = drag(drag(keyed, [...selected, 0], 'name', 'customer').root, [...selected, 1], 'sku', 'sku').root;
    const { root } = drag(named, selected, 'total', 'amount', { reading: 'sum' });
    expect(loopWords({ root, top }, selected)).toBe('for each distinct invoice');
    expect(JSON.parse((await run(root, 'JSON')).text)).toEqual({ invoices: expected(() => ({})) });
    const plain = forEach({ root, top }, selected, find('Row')).root;
    expect(JSON.parse((await run(plain, 'JSON')).text).invoices[2]).toEqual({
      buyer: { name: 'Fern' },
      lines: [{ sku: 'C' }],
      total: '4',
    });
  });
});

describe('XML', () => {
  const xml = `<shop><order id="7"><note>n1</note><line sku="A"/><line sku="B" gift="yes"/><pay sum="1"/><pay sum="2"/></order>
    <order id="8"><line sku="C"/></order><order id="9"/></shop>`;

  it('asks before it reads a list beside that of the rows, and tells of parents that give no row', async () => {
    const { drag, top } = await openSample(xml, 'XML');
    const { root } = drag(drag(rows, [0], 'sku', 'sku').root, [0], 'id', 'id');
    expect(row(root)).toMatchObject({ context: 'shop/order/line', rules: [{ value: './@sku' }, { value: '../@id' }] });
    expect(drag(root, [0], 'sum', 'sum').doubt?.list.node.name).toBe('pay');
    expect(misgivingsIn({ root, top })[0].reason).toBe('One order has no line, so it gives no Row.');
  });

  it('gives the groups of leaves that were matched by name their loops', async () => {
    const { top } = await openSample(xml, 'XML');
    const root = group('Out', [group('Row', [element('id', ''), element('sku', '')])]);
    const { rule } = mapByNames(root, top.structure.all());
    const document = { input: { format: 'XML' }, output: { format: 'CSV' } };
    const session = { root, top, document, target: new TargetStructure(undefined, root) };
    expect(row((await dropMatched(session as never, rule)).root)).toMatchObject({
      context: 'shop/order/line',
      rules: [{ value: '../@id' }, { value: './@sku' }],
    });
  });

  it("tells an IDoc's partners apart by their role, and gives implied decimals their point", async () => {
    const partner = (role: string, total: string) => `<E1EDKA1><PARVW>${role}</PARVW><SUM>${total}</SUM></E1EDKA1>`;
    const { drag, run, top } = await openSample(`<IDOC>${partner('AG', '100')}${partner('WE', '12345')}</IDOC>`, 'XML');
    const { root, doubt } = drag(rows, [0], 'one', '12345', { convert: withPoint(2) });
    const ground = { root: ruleTree.insert(root, [0, 1], element('all', '')).root, top };
    const all = top.structure.at(['IDOC', 'E1EDKA1', 'SUM'])!;
    const summed = dropValue(ground, [0, 1], all, { convert: withPoint(2), reading: 'sum' }).root;
    expect([doubt, (await run(summed)).rows]).toEqual([undefined, ['123.45,124.45']]);
  });

  it('shows only values of one record beside each other', async () => {
    const { find } = await openSample(xml, 'XML');
    expect([find('sku').node.isElsewhere, find('gift').node.isElsewhere]).toEqual([undefined, true]);
  });

  it('has the filter that was made for a leaf follow it, and leaves any other', async () => {
    const { top, find } = await openSample(xml, 'XML');
    const remapped = (filter: string) => {
      const root = group('Out', [group('Row', { context: 'shop/order' }, [element('v', './note', { filter })])]);
      return ruleTree.at(dropValue({ root, top }, [0, 0], find('id')).root, [0, 0])?.filter;
    };
    expect(['@EXISTS(./note)', '@EXISTS(./pay)'].map(remapped)).toEqual(['@EXISTS(./@id)', '@EXISTS(./pay)']);
  });
});
