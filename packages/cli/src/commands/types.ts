import type { Command } from 'commander';
import { addLoadFlags, addOutputFlag, type OutputFlags, type RunFlags, withExamples } from '../flags.js';

export function addTypes(program: Command): void {
  const command = program
    .command('types')
    .description('write the TypeScript types of the named form')
    .argument('<dictionary...>', 'files of any dictionary kind, archive.ebx#entry, or "standard:850,ORDERS"')
    .option('--json-schema', 'write a JSON Schema for "convert --named" instead')
    .action(async (names: string[]) => {
      const flags = command.optsWithGlobals<RunFlags & OutputFlags & { jsonSchema?: boolean }>();
      await (await import('../actions/types.js')).writeTypes(names, flags);
    });
  withExamples(
    addLoadFlags(addOutputFlag(command)),
    'types partner.xml -o partner.ts',
    'types standard:850,810 --json-schema -o orders.schema.json',
  );
}
