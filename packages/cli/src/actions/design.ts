import { spawn } from 'node:child_process';
import { startDesigner } from '@transloom/designer';
import type { RunFlags } from '../flags.js';
import { printMessage } from '../io/messages.js';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(url: string): void {
  const [opener = 'xdg-open', ...flags] = OPENERS[process.platform] ?? [];
  spawn(opener, [...flags, url], { stdio: 'ignore', detached: true })
    .on('error', () => printMessage('No browser could be started. Open the address yourself.'))
    .unref();
}

/** What `transloom design` does. */
export async function design(
  folder: string,
  { port, open, limit }: RunFlags & { port?: number; open: boolean },
): Promise<void> {
  const { url } = await startDesigner({ folder, port, limits: limit });
  printMessage('The designer is running at this address. Keep it to yourself, and stop with Ctrl+C.');
  process.stdout.write(`${url}\n`);
  if (open && process.stdout.isTTY) openBrowser(url);
}
