import { expect, it } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';
import { billedLines, claims, paidClaims, remittance } from './support/samples.js';

/** A new transform to CSV, in a folder that holds only these files. All is done with the mouse. */
async function startRows(files: Record<string, string>) {
  const designer = await openDesigner(files, undefined, { fixtures: false });
  const { page, field, button, input, output, textOf, transloom } = designer;
  const [sample] = Object.keys(files);
  await page.setViewportSize({ width: 1440, height: 1500 });
  await page.getByRole('button', { name: 'New transform' }).click();
  await field('Sample').selectOption(sample);
  await field('Output format').selectOption('CSV');
  await button('Create').click();
  await output('Row').waitFor();
  const linesOf = (text: string) => text.trim().split(/\r?\n/);
  return {
    ...designer,
    lines: async () => linesOf(await textOf('Output text')),
    /** Opens the first row of each name, drags the last onto the output's row, and closes them again. */
    async drag(...names: string[]) {
      const twisty = (name: string) => input(name).first().locator('.twisty').click();
      const groups = names.slice(0, -1);
      const columns = page.getByRole('tree', { name: 'Output structure' }).getByRole('treeitem');
      const count = await columns.count();
      for (const name of groups) await twisty(name);
      await input(names.at(-1)!).first().dragTo(output('Row'));
      if (await page.getByRole('dialog').isVisible()) return;
      await eventually(() => columns.count()).toBe(count + 1);
      for (const name of groups.toReversed()) await twisty(name);
    },
    async runSaved() {
      await button('Save').click();
      await page.getByRole('img', { name: 'Unsaved' }).first().waitFor({ state: 'hidden' });
      return linesOf(await transloom('run', sample.replace(/\..*/, '-to-csv.gxp'), '--strict'));
    },
  };
}

describeInBrowser('loops by mouse', () => {
  it('gives one row for each service of an 835', async () => {
    const { page, button, field, input, output, tab, drag, lines, runSaved } = await startRows({
      'paid.edi': remittance,
    });
    await drag('CLP', 'CLP01');
    await drag('NM1 QC', 'NM103');
    await drag('SVC', 'SVC03');
    await drag('DTM 150', 'DTM02');
    const services = paidClaims.flatMap(({ id, patient, services: own }) =>
      own.map((each) => [id, patient, ...each].join()),
    );
    await eventually(async () => (await lines()).slice(1)).toEqual(services);
    await page.getByText('Row is written once for each service line.').waitFor();

    await drag('CAS CO', 'CAS03');
    await page.getByRole('radio', { name: 'Add them up' }).click();
    await page.getByRole('dialog').getByRole('button', { name: /^Map/ }).click();
    await eventually(async () => (await lines()).slice(1)).toEqual(services.map((row) => `${row},5`));
    expect(await runSaved()).toEqual(await lines());

    // Rows for each claim would read only the first of its services, and the run's warning says so.
    await output('Row').click();
    await field('Written').selectOption({ label: 'For each claim' });
    await eventually(async () => (await lines()).length).toBe(paidClaims.length + 1);
    await page.getByRole('tabpanel', { name: 'Output' }).getByRole('alert').getByText(/first/).waitFor();
    await output('paidAmount').click();
    await field('When there are several').selectOption({ label: 'Add them up' });
    await eventually(async () => (await lines()).slice(1).map((row) => row.split(',')[2])).toEqual(['82.75', '120']);
    await tab('Problems');
    await button('Undo').click();
    await button('Undo').click();
    await page.getByText('No problems.').waitFor();

    // A group that a search has found can be opened.
    await field('Search the input').fill('Loop_1000B');
    await input('Loop_1000B').locator('.twisty').click();
    await input('N1').locator('.twisty').click();
    await input('N102').waitFor();
  });

  it('gives each line of an 837 its own patient, be that a subscriber or a dependent', async () => {
    const { drag, lines, runSaved } = await startRows({ 'claims.edi': claims });
    await drag('Loop_2010BA', 'NM1', 'NM104');
    await drag('Loop_2010CA', 'NM1', 'NM104');
    await drag('CLM', 'CLM01');
    await drag('SV1', 'SV102');
    await eventually(async () => (await lines()).slice(1)).toEqual(billedLines.map(String));
    expect(await runSaved()).toEqual(await lines());
  });

  it('looks up a side input, merges, sorts in a second pass and shares a fragment', async () => {
    const designer = await startRows({
      'sales.csv': 'who,unit,amount\nAsh,EA,5\nElm,CA,4\nElm,CA,3\nOak,EA,7\n',
      'units.csv': 'unit,name\nEA,each\nCA,case\n',
    });
    const { page, button, field, input, output, tab, drag, lines, runSaved } = designer;
    const map = () => page.getByRole('dialog').getByRole('button', { name: /^Map/ }).click();
    await drag('who');
    await field('Written').selectOption({ label: 'For each distinct value of…' });
    await field('Distinct value of').selectOption({ label: 'who' });
    await drag('amount');
    await page.getByRole('radio', { name: 'Add them up' }).click();
    await map();

    await tab('Properties');
    await tab('Side inputs');
    await button('Add side input').click();
    await tab('Mapping');
    await button('$units').click();
    await drag('name');
    await map();
    await eventually(lines).toEqual(['who,amount,name', 'Ash,5,each', 'Elm,7,case', 'Oak,7,each']);

    await button('Main input').click();
    await tab('Properties');
    await tab('Passes');
    await button('Add pass').click();
    for (const name of ['amount', 'who']) await drag(name);
    for (const name of ['amount', 'who']) await field('Sort by: add a key').selectOption(name);
    await field('Order of amount').selectOption('Descending');
    await page.getByText('More', { exact: true }).click();
    await button('Make a fragment of its rules').click();
    await input('name').dragTo(output('Row'));
    const sorted = ['amount,who,name', '7,Elm,case', '7,Oak,each', '5,Ash,each'];
    await eventually(lines).toEqual(sorted);
    expect(await runSaved()).toEqual(sorted);
  });
});
