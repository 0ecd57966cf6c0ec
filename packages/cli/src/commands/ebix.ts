import type { Ebix } from '@transloom/ebix-archive';
import { counted } from '@transloom/stream-core/internal';
import type { Command } from 'commander';
import { collect, parseCount, parseSize } from '../flag-values.js';
import { addLimitFlag } from '../flags.js';
import { printMessage } from '../io/messages.js';
import { writeOutput } from '../io/output.js';
import type { EbixFlags } from '../actions/ebix-pack.js';
import type { Subcommand } from './subcommand.js';

function addLimitFlags(command: Command): Command {
  return addLimitFlag(command)
    .option('--max-size <size>', 'the most that the archive may unpack to (default: 128M)', parseSize)
    .option('--max-files <count>', 'the most files that it may hold (default: 10000)', parseCount);
}

async function open(file: string, flags: EbixFlags): Promise<Ebix> {
  return (await import('@transloom/ebix-archive')).Ebix.open(file, { ...flags, limits: flags.limit });
}

function listingOf({ entries }: Ebix, asJson: boolean): string {
  const listed = entries.map(({ files, ...entry }) => ({
    ...entry,
    files: files.map(({ path, role, bytes }) => ({ path, role, size: bytes.length })),
  }));
  if (asJson) return `${JSON.stringify(listed, undefined, 2)}\n`;
  const lines = listed.flatMap(({ name, files }) => [
    name,
    ...files.map(({ path, role }) => `  ${role.padEnd(10)} ${path}`),
  ]);
  return lines.map((text) => `${text}\n`).join('');
}

export function defineEbix(parent: Subcommand): void {
  parent
    .description('pack, list or extract an Ebix archive')
    .examples('ebix pack standard:850 -o partner.ebx', 'ebix list partner.ebx');

  parent
    .command('pack')
    .description('make an archive, or update the one that is there')
    .argument('[input...]', 'dictionaries, schemas, .gxp templates, other archives, or a folder that was extracted')
    .requiredOption('-o, --output <archive>', 'the archive, whose name ends in .ebx')
    .option('--entry <name>', 'put all inputs into this one entry (default: one for each layout or template)')
    .option('--file <file>', 'add any other file to that entry, such as a sample', collect)
    .option('--remove <entry>', 'remove an entry', collect)
    .option('--strict', 'treat warnings as errors')
    .runs(async () => (await import('../actions/ebix-pack.js')).packArchive)
    .with(addLimitFlags)
    .examples(
      'ebix pack 837.5010.X222.A1.xml standard:850 -o partner.ebx',
      'ebix pack orders.xml orders.gxp --entry X12_4010.4010.850 -o partner.ebx',
    );

  parent
    .command('list')
    .description('print the entries of an archive and their files')
    .argument('<archive>')
    .option('--json', 'print JSON, with sizes')
    .action(async (file: string, flags: EbixFlags & { json?: boolean }) => {
      await writeOutput(undefined, listingOf(await open(file, flags), flags.json === true));
    })
    .with(addLimitFlags)
    .examples('ebix list partner.ebx');

  parent
    .command('extract')
    .description('write the files of an archive into a folder')
    .argument('<archive>')
    .argument('[entry...]', 'the entries to extract (default: all)')
    .option('-o, --output <folder>', "the folder (default: the archive's name without .ebx)")
    .option('--overwrite', 'replace files that exist')
    .action(async (file: string, names: string[], flags: EbixFlags & { output?: string; overwrite?: boolean }) => {
      const folder = flags.output ?? (await import('node:path')).parse(file).name;
      const entries = names.length > 0 ? names : undefined;
      const written = await (await open(file, flags)).extract(folder, { entries, overwrite: flags.overwrite });
      printMessage(`Wrote ${counted(written.length, 'file')} into ${folder}.`);
    })
    .with(addLimitFlags)
    .examples('ebix extract partner.ebx -o partner');
}
