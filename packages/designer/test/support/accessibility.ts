import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Runs in the page. */
async function findSerious(): Promise<string[]> {
  const found: string[] = [];
  const { dataset } = document.documentElement;
  const before = dataset.theme;
  for (const theme of ['light', 'dark']) {
    dataset.theme = theme;
    // Colours are measured, so they must have stopped changing.
    for (const animation of document.getAnimations()) animation.cancel();
    // Only colours differ between the themes.
    const options = {
      resultTypes: ['violations'],
      ...(theme === 'dark' && { runOnly: ['color-contrast', 'link-in-text-block'] }),
    };
    const { violations, passes } = await globalThis.axe.run(options);
    if (!passes.some(({ id }) => id === 'color-contrast')) found.push(`${theme}: no contrast could be measured`);
    for (const { id, impact, nodes } of violations) {
      if (impact === 'serious' || impact === 'critical')
        found.push(...nodes.map(({ html, any }) => `${theme} ${id}: ${html.slice(0, 140)} ${any[0]?.message ?? ''}`));
    }
  }
  dataset.theme = before;
  return found;
}

/** What axe-core rates serious or critical on the page as it stands, in the light theme and in the dark one. */
export async function seriousFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in globalThis'))) await page.evaluate(axe.source);
  return page.evaluate(findSerious);
}
