import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';

const example = (name: string) => readFile(join(import.meta.dirname, '../../../examples/sales-summary', name), 'utf8');

describeInBrowser('building in the browser', () => {
  it('makes an 850 to CSV template from nothing, by dragging', async () => {
    const { page, field, button, input, output, textOf, save, transloom } = await openDesigner();
    await page.getByRole('button', { name: 'New transform' }).click();
    await field('Sample').selectOption('order.edi');
    await field('Output format').selectOption('CSV');
    await button('Create').click();

    for (const [element, column] of Object.entries({
      BEG03: 'Order',
      PO107: 'Sku',
      PO102: 'Quantity',
      PID05: 'Text',
    })) {
      await field('Search the input').fill(element);
      await input(element).dragTo(output('Row'));
      await page.getByRole('tree', { name: 'Output structure' }).getByRole('treeitem').last().click();
      await page.keyboard.press('F2');
      await page.keyboard.type(`${column}\n`);
    }
    const csv = [
      'Order,Sku,Quantity,Text',
      'PO-7731,WICK-10,120,"Cotton wick, 10 mm"',
      'PO-7731,OIL-5L,6,Lamp oil',
      'PO-7731,CAP-02,40,Brass cap',
      '',
    ].join('\n');
    await eventually(() => textOf('Output text')).toBe(csv);

    await field('Search the input').fill('');
    await page.getByRole('img', { name: '5 mapping lines' }).waitFor();
    await button('Mapping lines').click();
    expect(await page.getByRole('img', { name: /mapping lines/ }).count()).toBe(0);
    await save();
    expect((await transloom('run', 'order-to-csv.gxp')).replaceAll('\r\n', '\n')).toBe(csv);
  });

  it('builds the sales summary example', async () => {
    const designer = await openDesigner({ 'sales.xml': await example('sales.xml') });
    const { page, field, button, input, output, tab, menu, textOf, save, transloom } = designer;
    await page.keyboard.press('Alt+Shift+N');
    await field('Sample').selectOption('sales.xml');
    await button('Create').click();

    await tab('Properties');
    await tab('Output');
    await field('Indent').fill('2');
    await tab('Variables');
    for (const [index, [name, value, kind, type]] of [
      ['CURRENCY', 'EUR', 'Constant', 'String'],
      ['revenue', '0', 'Dynamic', 'Number'],
    ].entries()) {
      await button('Add variable').click();
      await field(`Name of variable ${index + 1}`).fill(name);
      await field(`Value of variable ${index + 1}`).fill(value);
      await field(`Kind of variable ${index + 1}`).selectOption(kind);
      await field(`Type of variable ${index + 1}`).selectOption(type);
    }

    await tab('Mapping');
    const add = async (parent: string, type: string, name: string, value?: string) => {
      await output(parent).click();
      await menu('Add', `Add ${type}`);
      await page.keyboard.type(`${name}\n`);
      if (value) await field('Value').fill(value);
    };
    await field('Name').fill('Summary');
    await add('Summary', 'attribute', 'currency', "@GETCONSTANT('CURRENCY')");
    await add('Summary', 'group', 'Product');
    await input('Sale').click();
    await page.keyboard.press('Shift+Enter');
    await page.getByText('More', { exact: true }).click();
    await field('Looping').selectOption('Agg');
    await field('Filter').fill("./@status == 'paid'");
    await add('Product', 'attribute', 'name');
    await input('product').dragTo(output('name'));
    await add('Product', 'element', 'Store');
    await input('name').dragTo(output('Store'));
    await add('Product', 'element', 'Units', '@SUM(./@quantity)');
    await add('Product', 'element', 'Revenue', "@STR(@SUM(@MULTIPLY(./@quantity, ./@price)), '0.00')");
    await add('Product', 'variable', 'revenue', '@MULTIPLY(./@quantity, ./@price)');
    await output('Product').click();
    await field('Sort by: add a key').selectOption('Revenue');
    await field('Order').selectOption('Descending');
    // Typed letter by letter, this name passes through a sibling's. The sort key must stay with its own rule.
    await output('Revenue').click();
    await field('Name').clear();
    await page.keyboard.type('Units sold');
    await field('Name').fill('Revenue');
    await add('Summary', 'element', 'Total', "@STR(@VARIABLE('revenue', GET), '0.00')");

    const expected = await example('expected.xml');
    await eventually(() => textOf('Output text')).toBe(expected);
    await save();
    expect(await transloom('run', 'sales-to-xml.gxp')).toBe(expected);
    expect(await readFile(join(designer.folder, 'sales-to-xml.gxp'), 'utf8')).toContain('sort="Revenue"');
  });

  it('edits a fixed-width dictionary against a sample, and keeps its comments', async () => {
    const { page, folder, field, row, menu, save, transloom } = await openDesigner({}, 'stock-layout.xml');
    const [item, parsed] = [row('Dictionary items'), row('Parsed sample')];
    await field('Sample file').selectOption('stock.txt');
    await eventually(() => parsed('Sku').allTextContents()).toEqual(['SkuWICK-1', 'SkuOIL-5L']);

    await item('Sku').click();
    await field('Length').fill('8');
    await item('Count').click();
    await menu('Add', 'Add column');
    await page.keyboard.type('Bay');
    await eventually(() => field('Start').inputValue()).toBe('15');
    await field('Length').fill('5');
    await eventually(() => parsed('Bay').allTextContents()).toEqual(['BayNorth', 'BaySouth']);
    await eventually(() => parsed('Sku').allTextContents()).toEqual(['SkuWICK-10', 'SkuOIL-5L']);

    await save();
    const json = await transloom(
      'convert',
      'stock.txt',
      '--from',
      'fixedwidth',
      '--dictionary',
      'stock-layout.xml',
      '--to',
      'json',
    );
    expect(JSON.parse(json).Record_ST).toEqual([
      { Sku: 'WICK-10', Count: '0120', Bay: 'North' },
      { Sku: 'OIL-5L', Count: '0006', Bay: 'South' },
    ]);
    const saved = await readFile(join(folder, 'stock-layout.xml'), 'utf8');
    expect(saved).toMatch(
      /<!-- Agreed with the warehouse. -->\s*<FIXED_WIDTH[^]*<!-- In whole units. -->\s*<Column Name="Count"/,
    );
  });
});
