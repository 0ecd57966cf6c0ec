import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished } from 'vitest';
import { makeProject } from './project.js';

const BIN = join(import.meta.dirname, '../../../cli/bin.js');
// Limits for a test that hangs. None is a measure of speed, so they leave room for a busy machine.
const WAIT_MS = 60_000;
const TEST_MS = 300_000;
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const executablePath =
  process.env.TRANSLOOM_CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

if (!executablePath) {
  process.stderr.write(
    "The designer's browser tests are left out: Chromium is neither on PATH nor named by TRANSLOOM_CHROMIUM.\n",
  );
}

/** A suite that needs Chromium. */
export const describeInBrowser = (name: string, tests: () => void) =>
  describe.skipIf(!executablePath)(name, { timeout: TEST_MS }, tests);

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** Waits until a value read from the page is as expected. */
export const eventually = <Value>(read: () => Value | Promise<Value>) => expect.poll(read, { timeout: WAIT_MS });

/** Runs `transloom design` on a new project, and opens its address. */
export async function openDesigner(
  files: Record<string, string | Buffer> = {},
  open?: string,
  { fixtures = true } = {},
) {
  const { folder, outside } = await makeProject(files, { fixtures });
  const server = spawn(process.execPath, [BIN, 'design', folder, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void server.kill());
  const url = String((await once(server.stdout, 'data'))[0]).trim();
  browser ??= chromium.launch({ executablePath, args: FLAGS, timeout: TEST_MS });
  const page = await (await browser).newPage({ viewport: { width: 1440, height: 1000 } });
  page.setDefaultTimeout(WAIT_MS);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  page.on('request', (request) => new URL(request.url()).origin !== new URL(url).origin && faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  // Keys do nothing until the project is there.
  await page.getByRole('navigation', { name: 'Project' }).waitFor();

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByLabel(name, { exact: true }).filter({ visible: true });
  const row = (tree: string) => (name: string) =>
    page.getByRole('tree', { name: tree }).locator(`[role=treeitem][data-name=${JSON.stringify(name)}]`);
  if (open) await button(open).click();
  return {
    page,
    folder,
    outside,
    button,
    field,
    row,
    input: row('Input structure'),
    output: row('Output structure'),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    /** The names in a tree, as far as they are rendered. */
    names: (tree: string) =>
      page
        .getByRole('tree', { name: tree })
        .getByRole('treeitem')
        .evaluateAll((rows) => rows.map((each) => each.dataset.name)),
    textOf: async (editor: string) => (await field(editor).locator('.cm-line').allTextContents()).join('\n'),
    async menu(opener: string, item: string) {
      await button(opener).click();
      await page.getByRole('menuitem', { name: item, exact: true }).click();
    },
    /** The unsaved work that the browser has stored so far, as JSON. */
    drafts: () =>
      page.evaluate<string>(`new Promise((resolve) => {
        indexedDB.open('keyval-store').onsuccess = ({ target }) => {
          const request = target.result.transaction('keyval').objectStore('keyval').getAll();
          request.onsuccess = () => resolve(JSON.stringify(request.result));
        };
      })`),
    async save() {
      await page.keyboard.press('Control+s');
      await page.getByRole('img', { name: 'Unsaved' }).first().waitFor({ state: 'hidden' });
    },
    transloom: async (...args: string[]) =>
      (await promisify(execFile)(process.execPath, [BIN, ...args], { cwd: folder })).stdout,
  };
}
