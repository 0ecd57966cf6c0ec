import { type Command, InvalidArgumentError } from 'commander';
import { parseWholeNumber } from '../flag-values.js';
import { addLimitFlag, type RunFlags, withExamples } from '../flags.js';
import { printMessage } from '../io/messages.js';

const LAST_PORT = 65_535;
const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function parsePort(text: string): number {
  const port = parseWholeNumber(text);
  if (port > LAST_PORT) throw new InvalidArgumentError(`It takes a number up to ${LAST_PORT}.`);
  return port;
}

async function openBrowser(url: string): Promise<void> {
  const { spawn } = await import('node:child_process');
  const [opener = 'xdg-open', ...flags] = OPENERS[process.platform] ?? [];
  spawn(opener, [...flags, url], { stdio: 'ignore', detached: true })
    .on('error', () => printMessage('No browser could be started. Open the address yourself.'))
    .unref();
}

export function addDesign(program: Command): void {
  const command = program
    .command('design')
    .description('build, test and debug templates and dictionaries in a browser')
    .argument('[folder]', 'the project folder', '.')
    .option('--port <number>', 'the port on 127.0.0.1 (default: 7420, or any free one)', parsePort)
    .option('--no-open', 'only print the address, also on a terminal')
    .action(async (folder: string, { port, open, limit }: RunFlags & { port?: number; open: boolean }) => {
      const { startDesigner } = await import('@transloom/designer');
      const { url } = await startDesigner({ folder, port, limits: limit });
      printMessage('The designer is running at this address. Keep it to yourself, and stop with Ctrl+C.');
      process.stdout.write(`${url}\n`);
      if (open && process.stdout.isTTY) await openBrowser(url);
    });
  withExamples(addLimitFlag(command), 'design', 'design maps --port 8000 --no-open');
}
