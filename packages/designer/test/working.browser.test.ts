import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';
import { functionModule, gxp, shop, usesModule } from './support/project.js';

const OUTPUT = 'Output structure';

describeInBrowser('working in the browser', () => {
  it('maps, reshapes and undoes from the keyboard, and copies a group by dragging', async () => {
    const { page, input, output, field, names, menu, tab, textOf } = await openDesigner(
      // With a second order, each drop would ask which of them is meant.
      { 't.gxp': gxp(''), 'in.xml': shop.replace(/<order id="8">.*/, '') },
      't.gxp',
    );
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await input('shop').click();
    await press('End', 'Enter', 'ArrowUp', 'Enter', 'Control+ArrowRight');
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'item', 'id']);
    await press('End', 'Alt+ArrowUp', 'ArrowDown', 'Control+g', 'Home', 'i', 'Control+x', 'g', 'Control+v');
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'Group', 'item', 'id']);
    await press('Backspace', 'Home', 'Alt+n');
    await page.keyboard.type('Spare\n');
    await press('Home', 'Alt+m');
    await menu('More output actions', 'Remove unmapped nodes');
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'Group', 'item', 'id']);
    await press(...Array<string>(11).fill('Control+z'));
    await eventually(() => names(OUTPUT)).toEqual(['Out']);
    await press('Control+Shift+z');
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'item']);

    await input('order').dragTo(output('Out'));
    await page.getByText('More', { exact: true }).click();
    await eventually(() => textOf('Context')).toBe('shop/order');
    await output('item').first().dragTo(output('order'));
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'order', 'id', 'item', 'item']);

    await field('Value').fill('./item');
    await page.keyboard.press('Control+k');
    await page.keyboard.type('concat');
    await page.getByRole('option', { name: /^CONCAT/, selected: true }).waitFor();
    await press('Enter');
    await eventually(() => textOf('Value')).toBe("@CONCAT(./item, '')");
    await field('Value').fill('');
    await page.keyboard.type('./it');
    await page.getByRole('option', { name: /^item/ }).click();
    await tab('Template');
    await eventually(async () => (await textOf('Template text')).match(/output="item" input="\.\/item"/g)?.length).toBe(
      2,
    );
  });

  it('links problems and values to their rules, and shows markup as text', async () => {
    const sample = shop.replace('Bolt', '&lt;img src="x" alt="injected"&gt;');
    const rules = '<MapRule output="v" input="shop/order[2]/item"/><MapRule output="w" input="shop/nothing"/>';
    const { page, button, field, row, tab, textOf } = await openDesigner(
      { 't.gxp': gxp(rules), 'in.xml': sample },
      't.gxp',
    );
    await tab('Test results');
    await row('Output values')('v').click();
    expect(await page.getByRole('region', { name: 'Origin' }).textContent()).toContain(
      '<img src="x" alt="injected">line 3',
    );
    await eventually(() => page.locator('.cm-activeLine').textContent()).toContain('id="8"');
    expect(await page.getByAltText('injected').count()).toBe(0);

    await button('Out/w').click();
    await eventually(() => textOf('Value')).toBe('shop/nothing');
    await field('Value').fill("'a' + @CONCATT('b', 'c')");
    await eventually(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['@CONCATT']);
  });

  it('keeps unsaved work over a reload, and does not save over a changed file', async () => {
    const { page, folder, button, field, output, names, drafts } = await openDesigner(
      { 't.gxp': gxp(''), 'in.xml': shop },
      't.gxp',
    );
    await field('Name').fill('Mine');
    await eventually(drafts).toContain('Mine');
    const theirs = gxp('').replaceAll('"Out"', '"Theirs"');
    await writeFile(join(folder, 't.gxp'), theirs);
    await page.reload();
    await output('Mine').waitFor();
    expect(page.url()).not.toContain('token');

    await button('Save').click();
    await button('Save a copy').click();
    await page.getByRole('dialog', { name: 'Save a copy' }).getByRole('button', { name: 'Save' }).click();
    await page.getByRole('heading', { name: 't-copy.gxp' }).waitFor();
    expect(await readFile(join(folder, 't.gxp'), 'utf8')).toBe(theirs);
    expect(await readFile(join(folder, 't-copy.gxp'), 'utf8')).toContain('output="Mine"');
    await button('t.gxp').click();
    await eventually(() => names(OUTPUT)).toEqual(['Theirs']);
  });

  it('asks before it runs custom code, and cancels a runaway preview', async () => {
    const files = {
      't.gxp': gxp('<MapRule output="v" input="@SPIN()"/>', usesModule),
      'in.xml': shop,
      'functions.mjs': functionModule,
    };
    const { page, folder, button, field, input, output, textOf } = await openDesigner(files, 't.gxp');
    await input('item').waitFor();
    expect(await page.getByRole('alert').textContent()).toContain('./functions.mjs');
    expect(existsSync(join(folder, 'ran'))).toBe(false);

    await button('Allow and run').click();
    await eventually(() => existsSync(join(folder, 'ran'))).toBe(true);
    await button('Cancel the preview').click();
    await page.getByText('The preview was cancelled.').waitFor();
    await output('v').click();
    await field('Value').fill('@SHOUT(shop/order[1]/item)');
    await eventually(() => textOf('Output text')).toContain('<v>ANVIL</v>');
  });

  it('renders only the rows in view of trees with 5,000 nodes', async () => {
    const numbers = Array.from({ length: 5000 }, (_, index) => index);
    const files = {
      'in.xml': `<in>${numbers.map((n) => `<f${n}>${n}</f${n}>`).join('')}</in>`,
      't.gxp': gxp(numbers.map((n) => `<MapRule output="o${n}" input="in/f${n}"/>`).join('')),
    };
    const { page, field, input, output, names } = await openDesigner(files, 't.gxp');
    await input('f0').waitFor();
    await output('o0').click();
    await page.keyboard.press('End');
    await input('f4999').waitFor();
    await page.keyboard.press('Delete');
    await eventually(async () => (await names(OUTPUT)).at(-1)).toBe('o4998');
    expect(await page.getByRole('treeitem').count()).toBeLessThan(120);
    await field('Search the output').fill('o1234');
    await eventually(() => names(OUTPUT)).toEqual(['Out', 'o1234', 'o4998']);
  });

  it('imports and exports files, and edits a sample without touching its line ends', async () => {
    const { page, folder, button, field, menu, save } = await openDesigner();
    const choosing = page.waitForEvent('filechooser');
    await menu('New', 'Import files');
    await (await choosing).setFiles({ name: 'mixed.txt', mimeType: 'text/plain', buffer: Buffer.from('a\r\nb\rc\n') });
    await button('mixed.txt').click();
    await field('File text').click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type('d');
    await save();
    expect(await readFile(join(folder, 'mixed.txt'), 'utf8')).toBe('a\r\nb\rc\nd');
    const downloading = page.waitForEvent('download');
    await menu('More file actions', 'Export the file');
    expect(await readFile(await (await downloading).path(), 'utf8')).toBe('a\r\nb\rc\nd');
  });
});
