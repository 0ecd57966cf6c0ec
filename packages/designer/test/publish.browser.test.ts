import { join } from 'node:path';
import { startServer } from '@transloom/server';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually, openDesigner } from './support/browser.js';
import { gxp, shop } from './support/project.js';

describeInBrowser('publishing from the browser', () => {
  it('sends the saved template to the address that is typed, with its token', async () => {
    const files = { 'First Item.gxp': gxp('<MapRule output="v" input="shop/order[1]/item"/>'), 'in.xml': shop };
    const { page, outside, button, field } = await openDesigner(files, 'First Item.gxp');
    const [publishing, running] = ['made-up-publishing-token', 'made-up-running-token'];
    const server = await startServer({
      folder: join(outside, 'store'),
      port: 0,
      publishTokens: [publishing],
      runTokens: [running],
    });
    onTestFinished(() => server.close());

    await button('Publish').click();
    const send = page.getByRole('dialog').getByRole('button', { name: 'Publish' });
    expect([await field('Server address').inputValue(), await send.isDisabled()]).toEqual(['', true]);
    await field('Server address').fill(server.url);
    await send.click();
    expect(await page.getByRole('alert').textContent()).toContain('token');

    await field('Publishing token').fill(publishing);
    await send.click();
    const url = `${server.url}/transforms/first-item`;
    await eventually(() => page.getByRole('status', { name: 'Notices' }).textContent()).toBe(
      `Version 1 is now live at ${url}`,
    );
    const response = await fetch(url, {
      method: 'POST',
      headers: { authorization: `Bearer ${running}` },
      body: shop.replace('Anvil', 'Awl'),
    });
    expect(await response.text()).toContain('<v>Awl</v>');
  });
});
