import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';
import { gxp, shop } from './support/project.js';

const order = '<order><sent>20251231</sent><code>HC:99213</code><city>Leeds</city></order>';
const rules = '<MapRule output="Day" input="order/sent"/><MapRule output="Code" input="order/code"/>';
const files = { 'in.xml': order, 't.gxp': gxp(rules) };

describeInBrowser('the tools of the designer', () => {
  it('builds expressions by mouse, and moves several nodes at once', async () => {
    const { page, button, field, input, output, names, textOf, menu, save, transloom } = await openDesigner(
      files,
      't.gxp',
    );
    const apply = async (search: string, name: string) => {
      await field('Search functions').fill(search);
      await page.getByRole('option', { name: new RegExp(`^${name}`), selected: true }).waitFor();
      await button('Apply').click();
    };
    await input('sent').waitFor();
    await output('Day').click();
    await button('Apply a function').click();
    await apply('format date', 'DSTR');
    await eventually(() => textOf('Value')).toBe("@DSTR(order/sent, 'yyyyMMdd', 'yyyy-MM-dd')");
    await field('Constant for to picture of DSTR').fill('d.M.yyyy');

    await output('Code').click();
    await button('Apply a function').click();
    await apply('split', 'STRTOKEN');
    // The argument that is still the example's has the focus.
    await page.keyboard.type('2');
    await menu('Change the value', 'Join with another value');
    await input('city').dragTo(field('part 2 of the value'));
    await menu('Change part 2 of the value', 'Apply a function');
    await apply('uppercase', 'UPPER');
    await eventually(() => textOf('Value')).toBe("@STRTOKEN(order/code, 2, ':') + @UPPER(order/city)");

    await input('code').click();
    await input('city').click({ modifiers: ['Shift'] });
    await input('code').dragTo(output('Out'));
    await eventually(() => names('Output structure')).toEqual(['Out', 'Day', 'Code', 'code', 'city']);
    await output('Code').click();
    await output('city').click({ modifiers: ['ControlOrMeta'] });
    await output('city').dragTo(output('Day'), { targetPosition: { x: 100, y: 2 } });
    await eventually(() => names('Output structure')).toEqual(['Out', 'Code', 'city', 'Day', 'code']);
    await page.keyboard.press('Delete');
    await eventually(() => names('Output structure')).toEqual(['Out', 'Day', 'code']);
    await button('Undo').click();
    await save();
    expect((await transloom('run', 't.gxp', 'in.xml')).replace(/>\s+</g, '><')).toContain(
      '<Code>99213LEEDS</Code><city>Leeds</city><Day>31.12.2025</Day><code>HC:99213</code>',
    );
  });

  it('has a group loop over a list whose value is dropped on an argument, unless that takes the whole list', async () => {
    const leaves = `<MapRule output="Count" input="@COUNT_OF('')"/><MapRule output="Row" input="@PARENT()"/>
      <MapRule output="Name" input="'#' + @UPPER('')"/><MapRule output="Row" input="@ENDPARENT()"/>`;
    const { field, input, output, textOf } = await openDesigner({ 'in.xml': shop, 't.gxp': gxp(leaves) }, 't.gxp');
    await output('Name').click();
    await input('item').dragTo(field('text of UPPER'));
    await eventually(() => textOf('Value')).toBe("'#' + @UPPER(./item)");
    await output('Count').click();
    await input('order').dragTo(field('values of COUNT_OF'));
    await eventually(async () => (await textOf('Output text')).replace(/>\s+</g, '><')).toContain(
      '<Count>2</Count><Row><Name>#ANVIL</Name></Row><Row><Name>#BOLT</Name></Row>',
    );
  });

  it('edits the text of a template, and keeps the work through a mistake, a reload and a renaming', async () => {
    const { page, folder, button, field, tab, output, textOf, menu, drafts, save } = await openDesigner(files, 't.gxp');
    const marked = () => page.locator('[aria-label="Template text"] .cm-lintRange-error').allTextContents();
    await tab('Template');
    await field('Template text').fill(gxp(`${rules}\n<MapRule output="Town" input="order/city">`));
    await page.getByRole('button', { name: /^Go to line/ }).waitFor();
    await eventually(drafts).toContain('Town');
    await page.reload();
    await eventually(() => textOf('Template text')).toContain('input="order/city">');
    await tab('Mapping');
    await button('Show the text').waitFor();
    await button('Show the text').click();

    await field('Template text').fill(gxp(`${rules}\n<MapRule output="Town"   input="'&amp;' + @UPER(order/city)"/>`));
    await eventually(async () => (await marked()).join('')).toBe('@UPER');
    await tab('Mapping');
    await output('Town').click();
    await field('Value').fill('order/city');
    await tab('Template');
    await eventually(() => textOf('Template text')).toMatch(/output="Town" {3}input="order\/city"/);
    await button('Undo').click();
    await eventually(() => textOf('Template text')).toContain('@UPER');
    await button('Redo').click();

    await button('in.xml').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename the file' }).click();
    await page.getByText('The name is also changed in t.gxp.').waitFor();
    await field('New name').fill('data/order');
    await button('Rename').click();
    await button('data/order.xml').waitFor();
    await menu('More file actions', 'Rename the file');
    await page.keyboard.type('towns\n');
    await button('towns.gxp').waitFor();
    await eventually(() => page.evaluate('document.activeElement.closest("main") !== null')).toBe(true);
    await save();
    expect(await readFile(join(folder, 'towns.gxp'), 'utf8')).toMatch(
      /output="Town" {3}input="order\/city"[^]*>data\/order.xml</,
    );

    await menu('More file actions', 'Delete the file');
    await button('Delete').press('Escape');
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('More file actions');
    await menu('More file actions', 'Delete the file');
    await button('Delete').click();
    await button('towns.gxp').waitFor({ state: 'detached' });
    expect(['t.gxp', 'towns.gxp', 'in.xml'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
  });

  it('cuts columns on the ruler, and shows whether a number is signed', async () => {
    const { page, button, field, save, transloom, folder } = await openDesigner({}, 'stock-layout.xml');
    await field('Sample file').selectOption('stock.txt');
    await page.getByText('Click between two characters').waitFor();
    const box = (await field('Ruler').boundingBox())!;
    const cell = box.width / Number(await field('Ruler').getAttribute('aria-valuemax'));
    const after = (characters: number) => page.mouse.move(box.x + characters * cell, box.y + 40);
    const drag = async (from: number, to = from) => {
      await after(from);
      await page.mouse.down();
      await after(to);
      await page.mouse.up();
    };
    await drag(8, 10);
    await drag(19);
    await field('Name').fill('Site');
    await button('Count, 11 to 14').click();
    await field('Type').selectOption('number');
    expect(await field('Signed').isChecked()).toBe(true);
    await field('Signed').uncheck();
    await save();
    expect(await readFile(join(folder, 'stock-layout.xml'), 'utf8')).toMatch(/Name="Count"[^>]* Signed="false"/);
    const xml = await transloom('convert', 'stock.txt', '--dictionary', 'stock-layout.xml', '--to', 'xml');
    expect(xml.replace(/>\s+</g, '><')).toContain('<Sku>WICK-10</Sku><Count>120</Count><Site>North</Site>');
  });
});
