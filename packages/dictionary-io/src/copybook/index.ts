import type { FixedWidthDictionary, FixedWidthRecord } from '@transloom/dictionary-model';
import { type Diagnostic, didYouMean, quote } from '@transloom/stream-core';
import { type DictionarySource, sourceText } from '../source.js';
import { columnName, ColumnPlacer, itemsIn } from './columns.js';
import { errors } from './errors.js';
import { type Item, parseItems } from './items.js';
import { sentencesOf } from './words.js';

/** What a copybook does not say about its data. */
export interface CopybookOptions {
  encoding?: string;
  /** The field that tells records apart, and the item that each value selects: `KIND:1=NAME-PART,2=ADDRESS-PART`. */
  recordTypes?: string;
}

const RULE_FORM = 'FIELD:value=GROUP,value=GROUP';

/** Whether a text has a COBOL level number, followed by a picture. */
export function looksLikeCopybook(text: string): boolean {
  return (
    !/^\s*</.test(text) &&
    /^.{0,6}[ \t]{0,72}\d\d?\s/m.test(text) &&
    /\sPIC(?:TURE)?\s+(?:IS\s+)?[-+$*SV9XAZN]/i.test(text)
  );
}

/** Each level 01 is a record. A copybook that starts lower is the inside of one. */
function recordsOf(top: Item[]): Item[] {
  const [first] = top;
  if (!first || first.level === 1) return top;
  const inside = top.filter(({ level }) => level > 1);
  return [{ level: 1, location: first.location, children: inside }, ...top.filter(({ level }) => level === 1)];
}

function typedRecords(rule: string, records: Item[], placer: ColumnPlacer, file?: string): FixedWidthRecord[] {
  const refuse = (reason: string): Error => errors.error('COPYBOOK_BAD_RECORD_TYPES', reason, { file });
  const [, field, pairs] = /^([^:]+):([^=,]+=[^=,]+(?:,[^=,]+=[^=,]+)*)$/.exec(rule) ?? [];
  if (!field || !pairs) throw refuse(`Expected record types as ${RULE_FORM}, found ${quote(rule)}.`);
  const isNamed = (name: string | undefined, wanted: string): boolean =>
    columnName(name ?? '').toUpperCase() === columnName(wanted.trim()).toUpperCase();
  const unknown = (name: string): Error => {
    const names = [...itemsIn(records)].flatMap((item) => item.name ?? []);
    return refuse(`The copybook has no single item ${quote(name)} for the record types.${didYouMean(name, names)}`);
  };
  const layouts = pairs.split(',').map((pair) => {
    const [type = '', group = ''] = pair.split('=');
    for (const record of records) {
      const chosen = [...itemsIn([record])].find(({ name }) => isNamed(name, group));
      if (!chosen) continue;
      const columns = placer.columnsOf(record, chosen);
      return { type: type.trim(), name: chosen.name, length: placer.sizeOf(record), columns };
    }
    throw unknown(group);
  });
  const id = layouts.flatMap(({ columns }) => columns).find(({ name }) => isNamed(name, field));
  if (!id) throw unknown(field);
  return layouts.map((layout) => ({ kind: 'record', typeStart: id.start, typeLength: id.length, ...layout }));
}

function warnOfGaps(records: Item[], placer: ColumnPlacer, warn: DictionarySource['warn']): void {
  for (const item of records) {
    let reason: string | undefined;
    if (placer.placed.has(item)) {
      if (item.name && placer.isEdited(item))
        reason = `${item.name} has the edited picture ${item.picture ?? ''}, and is read as text.`;
      warnOfGaps(item.children, placer, warn);
    } else if (item.redefines !== undefined || item.level === 1) {
      const what = item.redefines === undefined ? 'is a further record' : `REDEFINES ${item.redefines}`;
      reason = `${item.name ?? 'FILLER'} ${what}, and is left out. If a field tells which applies, give the record types as ${RULE_FORM}.`;
    }
    if (reason) warn(errors.diagnostic('COPYBOOK_PARTIAL', reason, item.location));
  }
}

/** The layout that a COBOL copybook describes. Clauses that would change places and cannot be handled are errors. */
export function importCopybook(source: DictionarySource, options: CopybookOptions = {}): FixedWidthDictionary {
  const { file } = source;
  const unsupported: Diagnostic[] = [];
  const records = recordsOf(parseItems(sentencesOf(sourceText(source, 'latin1'), file), unsupported));
  const placer = new ColumnPlacer(records, source.limits, unsupported);
  const [problem, ...problems] = unsupported.sort((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0));
  if (problem) throw errors.error('COPYBOOK_UNSUPPORTED', problem.reason, problem.location, { problems });
  const [first] = records;
  if (!first) throw errors.error('COPYBOOK_SYNTAX', 'Expected a record description, found none.', { file });

  const children: FixedWidthRecord[] = options.recordTypes
    ? typedRecords(options.recordTypes, records, placer, file)
    : [
        {
          kind: 'record',
          type: 'NA',
          name: first.name,
          length: placer.sizeOf(first),
          columns: placer.columnsOf(first, undefined),
        },
      ];
  warnOfGaps(records, placer, source.warn);
  const recordLength = children[0]?.length;
  const isUniform = children.every(({ length }) => length === recordLength);
  if (isUniform) for (const child of children) delete child.length;
  return {
    format: 'fixedwidth',
    root: 'FIXED_WIDTH',
    ...(isUniform && { recordLength }),
    widths: 'bytes',
    ...(options.encoding && { encoding: options.encoding }),
    children,
  };
}
