import type { DictionaryOptions } from '@transloom/dictionary-io';
import type { Dictionary } from '@transloom/dictionary-model';
import type { Command } from 'commander';
import { addLoadFlags, addOutputFlag, type OutputFlags, type RunFlags } from '../flags.js';
import { writeOutput } from '../io/output.js';
import type { Subcommand } from './subcommand.js';

type Flags = RunFlags &
  OutputFlags &
  Pick<DictionaryOptions, 'type' | 'encoding' | 'recordTypes' | 'views' | 'nested' | 'decimalComma'> & {
    forVersion?: string;
    elements?: boolean;
  };

const SOURCES =
  'files of any dictionary kind, a folder, archive.ebx#entry, or a name such as "standard" or "standard:850"';

async function readStandardInput(): Promise<Buffer> {
  return (await import('node:stream/consumers')).buffer(process.stdin);
}

function inputsOf(names: readonly string[]): Promise<(string | Buffer)[]> {
  return Promise.all(names.map(async (name) => (name === '-' ? readStandardInput() : name)));
}

async function load(names: readonly string[], options: DictionaryOptions): Promise<Dictionary> {
  const { loadDictionaryReference } = await import('@transloom/ebix-archive');
  return loadDictionaryReference(await inputsOf(names), options);
}

/** Has a subcommand make a dictionary from its arguments, and write one text. */
function step(
  make: (names: string[], options: DictionaryOptions) => Promise<Dictionary>,
  write: (dictionary: Dictionary, flags: Flags) => Promise<string>,
): (command: Command) => Command {
  return (command) =>
    addLoadFlags(addOutputFlag(command)).action(async (names: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      const { type, forVersion: version, encoding, recordTypes, views, nested, decimalComma, limit: limits } = flags;
      const { Warnings } = await import('../io/warnings.js');
      const warnings = new Warnings(flags);
      const dictionary = await make(names, {
        type,
        version,
        encoding,
        recordTypes,
        views,
        nested,
        decimalComma,
        limits,
        onWarning: warnings.onLoadWarning,
      });
      warnings.finish();
      await writeOutput(flags.output, await write(dictionary, flags));
    });
}

async function save(dictionary: Dictionary): Promise<string> {
  const { withSharedDefinitions } = await import('@transloom/dictionary-model');
  const { saveDictionary } = await import('@transloom/dictionary-io');
  return saveDictionary(dictionary.format === 'edi' ? withSharedDefinitions(dictionary) : dictionary);
}

export function defineDictionary(parent: Subcommand): void {
  parent
    .description('import, infer, show or export a dictionary')
    .examples('dictionary show standard:850', 'dictionary import 837.5010.X222.A1.xml -o claims.xml');

  parent
    .command('import')
    .description("save other kinds of dictionary, or several, as one file in Transloom's form")
    .argument('<source...>', SOURCES)
    .option('--type <type>', 'the transaction type, for a StAEDI schema that does not show it')
    .option('--for-version <version>', 'the only version that an imported EDI layout serves, such as 004010 or D96A')
    .option('--encoding <name>', 'the encoding of the data that a copybook describes')
    .option('--record-types <rule>', "how to tell a copybook's REDEFINES apart: FIELD:value=GROUP,value=GROUP")
    .option('--views <rule>', "which of a copybook's REDEFINES apply: all, FIELD:value=VIEW or LEVEL-88=VIEW")
    .option('--nested', "read a copybook's groups and tables as nested nodes")
    .option('--decimal-comma', "a copybook's program says DECIMAL-POINT IS COMMA")
    .with(step(load, save))
    .examples(
      'dictionary import 837.5010.X222.A1.xml -o claims.xml',
      'dictionary import standard:850 -o orders.xml',
      'dictionary import standard:ORU_R01@2.5.1 -o results.xml',
    );

  parent
    .command('infer')
    .description('make a dictionary from sample files')
    .argument('<sample...>', 'X12, EDIFACT, HL7 or XML files, or - for standard input')
    .with(
      step(
        async (names, options) =>
          (await import('@transloom/dictionary-io')).inferDictionary(await inputsOf(names), options),
        save,
      ),
    )
    .examples('dictionary infer monday.edi tuesday.edi -o partner.xml');

  parent
    .command('show')
    .description('print the layouts of a dictionary as an outline')
    .argument('<source...>', SOURCES)
    .option('--elements', 'list the elements of EDI segments too')
    .with(
      step(load, async (dictionary, { elements = false }) =>
        (await import('../actions/dictionary-outline.js')).outlineOf(dictionary, elements),
      ),
    )
    .examples('dictionary show standard:850', 'dictionary show claims.xml --elements');

  parent
    .command('xsd')
    .description('write the XML Schema of what documents of a dictionary convert to')
    .argument('<source...>', SOURCES)
    .with(step(load, async (dictionary) => (await import('@transloom/dictionary-io')).exportXsd(dictionary)))
    .examples('dictionary xsd standard:850 -o 850.xsd');
}
