import { addLoadFlags, addOutputFlag } from '../flags.js';
import { defineDictionary } from './dictionary.js';
import { documentCommands } from './documents.js';
import { defineEbix } from './ebix.js';
import { defineJobs } from './jobs.js';
import { serviceCommands } from './services.js';
import type { Definitions, Subcommand } from './subcommand.js';
import { templateCommands } from './templates.js';

/** In the order of the help. */
const commands: Definitions = {
  ...documentCommands,
  ...templateCommands,
  dictionary: defineDictionary,
  types: (command) =>
    command
      .description('write the TypeScript types of the named form')
      .argument('<dictionary...>', 'files of any dictionary kind, archive.ebx#entry, or "standard:850,ORDERS"')
      .option('--json-schema', 'write a JSON Schema for "convert --named" instead')
      .with(addOutputFlag, addLoadFlags)
      .examples('types partner.xml -o partner.ts', 'types standard:850,810 --json-schema -o orders.schema.json')
      .runs(async () => (await import('../actions/types.js')).writeTypes),
  ebix: defineEbix,
  ...serviceCommands,
  jobs: defineJobs,
  formats: (command) =>
    command
      .description("list the formats, or one format's options for --in, --out and templates")
      .argument('[format]')
      .examples('formats csv')
      .runs(async () => (await import('../actions/formats.js')).showFormats),
};

/** Adds the command of this name. For any other word it adds all, which help and suggestions need. */
export function addCommands(program: Subcommand, name = ''): void {
  const chosen = Object.entries(commands).filter(([each]) => each === name || !Object.hasOwn(commands, name));
  for (const [each, define] of chosen) define(program.command(each));
}
