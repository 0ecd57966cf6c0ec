import { type Format, formats, type FormatStage } from '@transloom/gxp-loader';
import type { OptionSpec } from '@transloom/stream-core';
import { writeOutput } from '../io/output.js';

function columns(rows: string[][]): string {
  const widthOf = (index: number): number => Math.max(...rows.map((row) => row[index]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((cell, index) => cell.padEnd(widthOf(index))).join('  ')}`.trimEnd() + '\n')
    .join('');
}

function describeOption({ description, choices, default: preset }: OptionSpec): string {
  return [
    description,
    choices && `One of ${choices.join(', ')}.`,
    preset !== undefined && `Default: ${JSON.stringify(preset)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeOptions(heading: string, { options }: FormatStage<unknown>, { preset = {} }: Format): string {
  const given = Object.entries(options).filter(([name, { type }]) => type !== 'object' && !(name in preset));
  return `${heading}\n${columns(given.map(([name, spec]) => [name, describeOption(spec)]))}`;
}

/** What `transloom formats` does. */
export async function showFormats(name: string | undefined): Promise<void> {
  if (name === undefined) {
    const rows = formats
      .list()
      .map((format) => [format.name, format.reader ? 'read' : '', format.writer ? 'write' : '', format.title ?? '']);
    await writeOutput(undefined, columns(rows));
    return;
  }
  const format = formats.get(name);
  const sections = [
    format.reader && describeOptions('Reading (--in name=value):', await format.reader(), format),
    format.writer && describeOptions('Writing (--out name=value):', await format.writer(), format),
  ];
  await writeOutput(undefined, sections.filter(Boolean).join('\n'));
}
