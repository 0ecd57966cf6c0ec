import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';

// The rows of one invoice do not stand together, and the first date could be read in two ways.
const INVOICES = `invoice,date,order,customer,sku,quantity,unit,price,amount
INV-101,03/04/2026,PO-7731,Larkspur Depot,WICK-10,120,EA,0.35,42.00
INV-102,11/04/2026,PO-7740,Harbour Lights,CAP-02,40,EA,1.10,44.00
INV-101,03/04/2026,PO-7731,Larkspur Depot,OIL-5L,6,CA,18.99,113.94
INV-103,28/04/2026,,Mill Lane Store,LAMP-7,1,EA,1250,1250
`;

const ORDERS = `UNB+UNOC:3+5400000000013:14+5400000000020:14+260304:0900+71'
UNH+1+ORDERS:D:96A:UN'
BGM+220+PO-7731+9'
DTM+2:20260318:102'
DTM+137:20260304:102'
NAD+SU+5400000000020::9++Wick Works'
NAD+BY+5400000000013::9++Larkspur Depot'
LIN+1++4000000000017:EN'
QTY+21:120'
PRI+AAA:0.35'
LIN+2++4000000000024:EN'
QTY+59:12'
QTY+21:6'
PRI+AAA:18.99'
UNS+S'
UNT+15+1'
UNZ+1+71'
`;

const SHAPE = {
  orderNumber: 'A-1',
  issued: '2025-12-31',
  buyer: { gln: '1', company: 'Name' },
  remark: 'None',
  lines: [{ product: { ean: '1' }, ordered: 1, unitPrice: 1.5 }],
};

/** A designer on a folder that has only these files, and what a hand does with it. */
async function openWith(files: Record<string, string>) {
  const designer = await openDesigner(files, undefined, { fixtures: false });
  const { page, button } = designer;
  await page.setViewportSize({ width: 1440, height: 1400 });
  /** A tree renders only the rows in view, so the wheel brings one there. */
  const scrolledTo = async (name: string) => {
    const [pane, row] = [page.getByRole('tree', { name: 'Output structure' }), designer.output(name).first()];
    await pane.hover();
    for (let turn = 0; turn < 40 && (await row.count()) === 0; turn++) {
      await page.mouse.wheel(0, turn === 0 ? -100_000 : 500);
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    }
    await row.scrollIntoViewIfNeeded();
    return row;
  };
  const answer = async (label: string) => {
    await page.getByRole('radio', { name: label }).click();
    await page.getByRole('dialog').getByRole('button', { name: /^Map/ }).click();
  };
  return {
    ...designer,
    scrolledTo,
    /** `from` names the input, after the groups that have to be opened for it. */
    async drag(from: string, to: string, ...answers: string[]) {
      const names = from.split('/');
      const source = designer.input(names.pop()!).first();
      const toggle = (name: string) => designer.input(name).first().locator('.twisty').click();
      for (const name of names)
        if ((await designer.input(name).first().getAttribute('aria-expanded')) === 'false') await toggle(name);
      await source.dragTo(await scrolledTo(to));
      for (const label of answers) await answer(label);
    },
    async save() {
      await button('Save').click();
      await page.getByRole('img', { name: 'Unsaved' }).first().waitFor({ state: 'hidden' });
    },
  };
}

describeInBrowser('outputs whose shape is given', () => {
  it('makes one valid 810 for each invoice of a CSV file', async () => {
    const { page, folder, field, button, drag, names, scrolledTo, textOf, save, transloom } = await openWith({
      'invoices.csv': INVOICES,
    });
    const code = async (element: string, value: string) => {
      await (await scrolledTo(element)).click();
      await field('Code').selectOption(value);
    };
    await page.getByRole('button', { name: 'New transform' }).click();
    await field('Output format').selectOption('x12');
    await field('Output structure').selectOption('standard:810');
    await button('Create').click();
    await button('Fill in the envelope').waitFor();
    await button('Fill in the envelope').click();
    await field('Sender id').fill('WICKWORKS');
    await field('Receiver id').fill('LARKSPUR');
    await button('Apply').click();

    await drag('invoice', 'Transaction');
    await drag('date', 'BIG', 'BIG01', '3 April 2026');
    // A fault stands under its segment, and leads to the rule that can mend it.
    await field('Output text')
      .getByRole('button', { name: /^BIG02 .* is required/ })
      .first()
      .click();
    await drag('invoice', 'BIG02');
    await drag('order', 'BIG04');
    await drag('customer', 'Loop_N1', 'N102');
    await code('N101', 'BT');
    await drag('quantity', 'Loop_IT1', 'IT102');
    await drag('unit', 'IT103');
    await drag('price', 'IT104');
    await drag('sku', 'IT107');
    await code('IT106', 'VP');
    await drag('amount', 'TDS01', 'Add them up');

    const body = [
      'ST*810*0001',
      'BIG*20260403*INV-101**PO-7731',
      'N1*BT*Larkspur Depot',
      'IT1**120*EA*0.35**VP*WICK-10',
      'IT1**6*CA*18.99**VP*OIL-5L',
      'TDS*15594',
      'SE*7*0001',
      'ST*810*0002',
      'BIG*20260411*INV-102**PO-7740',
      'N1*BT*Harbour Lights',
      'IT1**40*EA*1.10**VP*CAP-02',
      'TDS*4400',
      'SE*6*0002',
      'ST*810*0003',
      'BIG*20260428*INV-103',
      'N1*BT*Mill Lane Store',
      'IT1**1*EA*1250**VP*LAMP-7',
      'TDS*125000',
      'SE*6*0003',
      'GE*3*1',
      'IEA*1*000000001',
      '',
    ];
    await eventually(async () => (await textOf('Output text')).split('~\n').slice(2, 8)).toEqual(body.slice(0, 6));
    await button('Only what is written').click();
    await eventually(() => names('Output structure')).toContain('BIG01');
    expect(await names('Output structure')).not.toContain('BIG03');
    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByText('No problems.').waitFor();
    await save();

    const written = await transloom('run', 'invoices-to-x12.gxp');
    expect(written).toMatch(/^ISA.*\*ZZ\*WICKWORKS +\*ZZ\*LARKSPUR .*~GS\*IN\*WICKWORKS\*LARKSPUR\*/);
    expect(written.split('~').slice(2)).toEqual(body);
    await writeFile(join(folder, 'invoices.edi'), written);
    await expect(transloom('validate', 'invoices.edi', '--dictionary', 'standard')).resolves.toBeTypeOf('string');
    expect(await readFile(join(folder, 'invoices-to-x12.gxp'), 'utf8')).not.toMatch(/visible="false"|type="Attribute"/);

    await button('Save as a test').click();
    await button('Save the test').click();
    await button('invoices-to-x12.invoices.expected.edi').waitFor();
    expect(await transloom('test')).toContain('1 test: 1 passed, 0 failed');
  });

  it('fills a given JSON shape from an ORDERS message', async () => {
    const files = { 'orders.edi': ORDERS, 'shape.json': JSON.stringify(SHAPE) };
    const { page, field, button, drag, textOf, save, transloom } = await openWith(files);
    await page.getByRole('button', { name: 'New transform' }).click();
    await field('Output format').selectOption('json');
    await field('Output structure').selectOption('shape.json');
    await button('Create').click();

    await drag('BGM/BGM02', 'orderNumber');
    await drag('DTM 137/DTM01/DTM01_02', 'issued');
    await drag('Loop_SG2 BY/NAD/NAD02/NAD02_01', 'gln');
    await drag('NAD04', 'company');
    await drag('LIN/LIN03/LIN03_01', 'ean');
    await drag('QTY 21/QTY01/QTY01_02', 'ordered');
    await drag('Loop_SG28 AAA/PRI/PRI01/PRI01_02', 'unitPrice');

    const expected = {
      orderNumber: 'PO-7731',
      issued: '2026-03-04',
      buyer: { gln: '5400000000013', company: 'Larkspur Depot' },
      lines: [
        { product: { ean: '4000000000017' }, ordered: 120, unitPrice: 0.35 },
        { product: { ean: '4000000000024' }, ordered: 6, unitPrice: 18.99 },
      ],
    };
    await eventually(() => textOf('Output text')).toContain('"unitPrice": 0.35');
    await page.getByRole('tab', { name: 'Problems' }).click();
    await page.getByText('No problems.').waitFor();
    await save();
    expect(JSON.parse(await transloom('run', 'orders-to-json.gxp'))).toEqual(expected);
  });
});
