import { expect, it } from 'vitest';
import { seriousFindings } from './support/accessibility.js';
import { describeInBrowser, openDesigner } from './support/browser.js';
import { gxp, shop } from './support/project.js';

const rules = `<MapRule output="Order" input="@PARENT()" context="shop/order"/>
  <MapRule output="Item" input="@LEFT(./item, 3) + ' '" filter="./@id > 1 AND ./nothing != 'x'"/>
  <MapRule output="Order" input="@ENDPARENT()"/>`;
const files = {
  'in.xml': shop,
  't.gxp': gxp(rules, { extensions: '<Lookups><Lookup name="codes" format="XML" file="in.xml"/></Lookups>' }),
  'wrong.gxp': gxp('<MapRule output="A" input="@UPER(1)"/>'),
  'unsound.gxp': '<Project>',
};

/** Opens a designer in which screens can be checked. All findings are reported together, at the end. */
async function inspect() {
  const designer = await openDesigner(files);
  const { page, button, menu } = designer;
  const found = new Map<string, string>();
  const check = async (screen: string) => {
    for (const finding of await seriousFindings(page)) if (!found.has(finding)) found.set(finding, screen);
  };
  const dialog = async (opener: string, item?: string) => {
    await (item ? menu(opener, item) : button(opener).click());
    await page.getByRole('dialog').waitFor();
    await check(item ?? opener);
    await button('Cancel').click();
    expect(await button(opener).evaluate((element) => element === document.activeElement), opener).toBe(true);
  };
  return { ...designer, check, dialog, findings: () => [...found].map(([finding, screen]) => `${screen}: ${finding}`) };
}

describeInBrowser('accessibility', () => {
  it('has no serious finding in templates, dictionaries and archives, and gives the focus back after each dialog', async () => {
    const { page, button, field, tab, row, input, output, menu, check, dialog, findings } = await inspect();
    const eachTab = async (tabs: ReturnType<typeof page.getByRole>) => {
      for (const each of await tabs.getByRole('tab').all()) {
        await each.click();
        await check((await each.textContent())!);
      }
    };

    await check('welcome');
    for (const item of ['New dictionary', 'New archive']) await dialog('New', item);

    await button('t.gxp').click();
    await input('item').click();
    await output('Order').click();
    await page.locator('.cm-line', { hasText: '<Item>' }).first().waitFor();
    await button('More output actions').click();
    await check('a group, and a menu');
    await page.keyboard.press('Escape');
    await output('Item').click();
    await eachTab(page.getByRole('tabpanel', { name: 'Mapping' }));
    await dialog('Apply a function');
    await dialog('Change text of LEFT', 'Choose an input');
    await dialog('Publish');
    for (const item of ['Save a copy', 'Rename the file', 'Delete the file']) await dialog('More file actions', item);
    await button('$codes').click();
    await input('item').dragTo(output('Item'));
    await page.getByRole('dialog').waitFor();
    await check('a join with a side input');
    await button('Cancel').click();
    await tab('Properties');
    await eachTab(page.getByRole('tabpanel', { name: 'Properties' }));
    await tab('Test results');
    await check('test results');

    await button('wrong.gxp').click();
    await output('A').click();
    await page.getByText('There is no function @UPER').first().waitFor();
    await check('a wrong expression');
    await tab('Template');
    await field('Template text').press('x');
    await button('Go back to the last sound template').waitFor();
    await check('a mistake in the text');
    await button('unsound.gxp').click();
    await field('File text').waitFor();
    await check('a file as text');

    await button('stock-layout.xml').click();
    await field('Sample file').selectOption('stock.txt');
    await row('Dictionary items')('Count').click();
    await row('Parsed sample')('Count').first().waitFor();
    await check('a dictionary');
    await menu('New', 'New archive');
    await button('Create').click();
    await button('Add to the archive').click();
    await button('Edit the dictionary').waitFor();
    await check('an archive');

    expect(findings()).toEqual([]);
  });

  it('has none in a transform from EDI to EDI, or in the question of a drop', async () => {
    const { page, button, field, input, output, menu, check, dialog, findings } = await inspect();
    await menu('New', 'New transform');
    await field('Sample').selectOption('order.edi');
    await field('Output format').selectOption('X12');
    await field('Output structure').selectOption('standard:810');
    await check('New transform');
    await button('Create').click();
    await field('Search the input').fill('PO107');
    await field('Search the output').fill('BIG');
    await output('BIG').getByRole('img', { name: 'Required', exact: true }).waitFor();
    await input('PO107').first().dragTo(output('BIG'));
    await page.getByRole('radio', { name: /^BIG02/ }).check();
    await check('which element');
    await button('Map').click();
    await input('PO107').first().click();
    await page.locator('.cm-line', { hasText: /^BIG/ }).first().waitFor();
    await check('a preview with faults');
    await dialog('Envelope');
    await dialog('Save as a test');
    expect(findings()).toEqual([]);
  });
});
