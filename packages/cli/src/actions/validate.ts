import { dirname } from 'node:path';
import { finished } from 'node:stream/promises';
import { type Format, formats, loadInput, loadOutput } from '@transloom/gxp-loader';
import { Input, listedDiagnostic, Sides } from '@transloom/runner';
import {
  createStageStream,
  defaultLimits,
  type Diagnostic,
  type Stages,
  TransloomError,
  type Writer,
} from '@transloom/stream-core';
import { counted, idleSink, ignore } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { type JobFlags, runOptionsOf } from '../flags.js';
import { describe, EXIT_FAILED, printMessage } from '../io/messages.js';
import { writeOutput } from '../io/output.js';
import { describeReading, withProgress } from '../io/progress.js';
import { Warnings } from '../io/warnings.js';
import { runInForeground } from '../jobs/foreground.js';
import { NotChecked } from './not-checked.js';

type ValidateFlags = JobFlags & { schema?: string; json?: boolean; check?: 'balances' };

const discard: Writer = () => idleSink;
const wantNothing: Writer = () => ({ ...idleSink, wanted: { child: ignore } });

/** The first diagnostics of a run, and how many there were. */
class Findings {
  readonly kept: Diagnostic[] = [];
  total = 0;

  constructor(private readonly most: number) {}

  readonly add = (diagnostic: Diagnostic): void => {
    // The copy does not keep alive the piece of input that its text was cut from.
    if (++this.total <= this.most) this.kept.push(structuredClone(diagnostic));
  };
}

async function loadStages(
  format: Format,
  folder: string,
  sides: Sides,
  flags: ValidateFlags,
  notChecked: NotChecked,
): Promise<Stages> {
  const { ack, check, dictionary = [] } = flags;
  // As a dictionary alone, a schema would shape the tree but check nothing.
  const schema = flags.schema ?? (format.dictionary === 'xml' ? dictionary[0] : undefined);
  sides.checkUsed(format);
  const table = (await formats.reader(format.name)).options;
  if (schema !== undefined && !('schema' in table))
    throw errors.error('BAD_COMMAND', `--schema is for XML, and the input is ${format.name}.`);
  if (ack && format.dictionary !== 'edi')
    throw errors.error('BAD_COMMAND', `--ack is for X12, EDIFACT and HL7, and the input is ${format.name}.`);
  if (check && format.dictionary !== 'swift')
    throw errors.error('BAD_COMMAND', `--check is for SWIFT statements, and the input is ${format.name}.`);
  const [side, options] = await sides.input(format);
  side.parameters = [];
  if ('validate' in table) side.parameters.push({ name: 'validate', value: 'true' });
  if (check) side.parameters.push({ name: 'check', value: check });
  if (schema !== undefined) side.parameters.push({ name: 'schema', value: schema });
  // An XML document may name a schema that lies beside it.
  else if ('schemaFolders' in table) side.parameters.push({ name: 'schemaFolders', value: folder });
  const input = await loadInput(side, options);
  if (format.dictionary !== 'edi') {
    if (input.options.check === 'balances') notChecked.addGeneral('layout', "anything but statements' balances.");
    else if (!input.options.dictionary && (format.dictionary === 'swift' || format.dictionary === 'idoc'))
      notChecked.addGeneral('layout', 'the order and form of the fields, for want of a layout.');
    return { reader: input.reader, writer: discard };
  }
  const { ediAckReader, ediInspector } = await import('@transloom/reader-edi');
  const ediOptions = { ...input.options, onUnchecked: notChecked.add };
  if (!ack) return { reader: ediInspector.stage(ediOptions), writer: wantNothing };
  const [, { outputParameters, writerOptions }] = await sides.output(format);
  const { writer } = await loadOutput(
    { format: format.name },
    { outputParameters, writerOptions: { controlNumber: writerOptions?.controlNumber } },
  );
  return { reader: ediAckReader.stage({ ...ediOptions, ack, rejectUnreadable: true }), writer };
}

function asJson(file: string, faults: Findings, warnings: Findings, notChecked: NotChecked): string {
  const result = {
    file,
    valid: faults.total === 0,
    faultCount: faults.total,
    faults: faults.kept.map(listedDiagnostic),
    warnings: warnings.kept.map(listedDiagnostic),
    notChecked: notChecked.list(),
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}

function summarise(file: string, { total, kept }: Findings): string {
  const cut =
    total > kept.length ? `, of which the first ${kept.length} are listed (--limit faults=NUMBER lists more)` : '';
  return `${file}: ${total === 0 ? 'no faults' : counted(total, 'fault')}${cut}.`;
}

/** What `transloom validate` does. */
export async function validate(path: string, flags: ValidateFlags): Promise<void> {
  if (flags.out && !flags.ack)
    throw errors.error('BAD_COMMAND', '--out sets options of the acknowledgement, so it needs --ack.');
  if (flags.controlNumbers !== undefined && !flags.ack)
    throw errors.error('BAD_COMMAND', '--control-numbers numbers the acknowledgement, so it needs --ack.');
  const most = flags.limit?.faults ?? defaultLimits.faults;
  const [faults, keptWarnings] = [new Findings(most), new Findings(most)];
  const warnings = new Warnings(flags);
  const onWarning = flags.strict ? faults.add : flags.json ? keptWarnings.add : warnings.onWarning;
  const reporting = { onFault: faults.add, onWarning };
  const sides = await Sides.load(flags, warnings.onLoadWarning);
  const input = Input.open(path);
  const notChecked = new NotChecked();
  let scope = '';
  try {
    const format = await sides.formatOf(input);
    if (['edi', 'swift', 'idoc'].includes(format.dictionary ?? '') && !flags.dictionary && !flags.check) {
      scope = ' With --dictionary, more is checked.';
    }
    const stages = await loadStages(format, dirname(path), sides, flags, notChecked);
    if (flags.ack) {
      await runInForeground(
        { createStream: (_, options) => createStageStream(stages, { ...options, ...reporting }) },
        input,
        // Here the acknowledgement is the output itself.
        { ...flags, ack: undefined },
        warnings,
      );
    } else {
      const stream = input.through(
        createStageStream(stages, { ...runOptionsOf(flags), ...reporting, file: input.name }),
      );
      await withProgress((seconds) => describeReading(input.bytesRead, input.size, seconds), finished(stream.resume()));
      warnings.finish();
    }
  } catch (error) {
    // What stops the reader is the document's last fault.
    if (!(error instanceof TransloomError) || error.kind !== 'data') throw error;
    faults.kept.push(error);
    faults.total++;
  } finally {
    input.close();
  }
  const list = faults.kept.map((fault) => describe('error', fault));
  if (flags.ack) for (const line of list) printMessage(line);
  else
    await writeOutput(
      flags.output,
      flags.json ? asJson(input.name, faults, keptWarnings, notChecked) : list.map((line) => `${line}\n`).join(''),
    );
  if (!flags.json)
    printMessage(
      [summarise(input.name, faults) + scope, ...notChecked.list().map(({ message }) => message)].join('\n'),
    );
  if (faults.total > 0) process.exitCode = EXIT_FAILED;
}
