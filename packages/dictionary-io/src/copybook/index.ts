import type { FixedWidthDictionary, FixedWidthRecord } from '@transloom/dictionary-model';
import { type Diagnostic, didYouMean, quote } from '@transloom/stream-core';
import { type ImportOptions } from '../importers/shared.js';
import { type DictionarySource, sourceText } from '../source.js';
import { ColumnPlacer } from './columns.js';
import { errors } from './errors.js';
import { columnName, type Item, itemsIn, parseItems } from './items.js';
import { Sizes } from './sizes.js';
import { sentencesOf } from './words.js';

const RULE_FORM = 'FIELD:value=GROUP,value=GROUP';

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
  const conditions = [...itemsIn(records)].flatMap((item) =>
    isNamed(item.name, field) ? (item.conditions ?? []) : [],
  );
  const typed = pairs.split(',').flatMap((pair) => {
    const [type = '', group = ''] = pair.split('=');
    const values = conditions.find(({ name }) => isNamed(name, type))?.values ?? [type];
    if (values.some((value) => value.includes(' THRU '))) {
      throw refuse(`${type} has a range of values, and a record type has one. Choose by it with "views".`);
    }
    return values.map((value) => [value, group] as const);
  });
  const layouts = typed.map(([type, group]) => {
    for (const record of records) {
      const chosen = [...itemsIn([record])].find(({ name }) => isNamed(name, group));
      if (!chosen) continue;
      return {
        type: type.trim(),
        name: chosen.name,
        length: placer.sizes.of(record),
        ...placer.partOf(record, chosen),
      };
    }
    throw unknown(group);
  });
  const isId = ({ name }: { name: string }): boolean => isNamed(name, field);
  const shared = layouts.flatMap(({ columns }) => columns).find(isId);
  if (!shared) throw unknown(field);
  return layouts.map((layout) => {
    const id = layout.columns.find(isId) ?? shared;
    return { kind: 'record', typeStart: id.start, typeLength: id.length, ...layout };
  });
}

/** Whether the option `views` speaks of an item, or of the one that it redefines. */
function isChosen({ name, redefines, level }: Item, views = ''): boolean {
  const words = columnName(views.toUpperCase()).split(/[\s,;=]+/);
  const names = [name, redefines, level > 1 ? 'ALL' : undefined];
  return names.some((each) => each !== undefined && words.includes(columnName(each.toUpperCase())));
}

function warnOfGaps(records: Item[], placer: ColumnPlacer, warn: DictionarySource['warn'], views?: string): void {
  for (const item of records) {
    let reason: string | undefined;
    if (placer.placed.has(item) || isChosen(item, views)) {
      if (item.name && placer.sizes.fieldOf(item)?.isEdited) {
        const advice = /,9*[-+]?$/.test(item.picture ?? '')
          ? ' If its comma is the decimal point, import it with --decimal-comma.'
          : '';
        reason = `${item.name} has the edited picture ${item.picture ?? ''}, and is read as text.${advice}`;
      }
      warnOfGaps(item.children, placer, warn, views);
    } else if (item.redefines !== undefined || item.level === 1) {
      const what = item.redefines === undefined ? 'is a further record' : `REDEFINES ${item.redefines}`;
      const all = item.level > 1 ? 'all, or to ' : '';
      reason = `${item.name ?? 'FILLER'} ${what}, and is left out. To read it, set the option "views" to ${all}${RULE_FORM}.`;
    }
    if (reason) warn(errors.diagnostic('COPYBOOK_PARTIAL', reason, item.location));
  }
}

/** The layout that a COBOL copybook describes. Clauses that would change places and cannot be handled are errors. */
export function importCopybook(source: DictionarySource, options: ImportOptions = {}): FixedWidthDictionary {
  const { file } = source;
  const { recordTypes, views, nested, encoding } = options;
  const unsupported: Diagnostic[] = [];
  const sentences = sentencesOf(sourceText(source, 'latin1'), file);
  const records = recordsOf(parseItems(sentences, unsupported, options.decimalComma));
  const sizes = new Sizes(records, source, unsupported);
  const [problem, ...problems] = unsupported.sort((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0));
  if (problem) throw errors.error('COPYBOOK_UNSUPPORTED', problem.reason, problem.location, { problems });
  const [first, ...further] = records;
  if (!first) throw errors.error('COPYBOOK_SYNTAX', 'Expected a record description, found none.', { file });

  const placer = new ColumnPlacer(sizes, source);
  const children: FixedWidthRecord[] = recordTypes
    ? typedRecords(recordTypes, records, placer, file)
    : [
        {
          kind: 'record',
          type: 'NA',
          name: first.name,
          length: sizes.of(first),
          ...placer.partOf(first, undefined, further),
        },
      ];
  warnOfGaps(records, placer, source.warn, views);
  const recordLength = children[0]?.length;
  const isUniform = children.every(
    ({ length, tables }) => length === recordLength && !tables?.some(({ keepsRoom }) => !keepsRoom),
  );
  const hasBinary = [...itemsIn(records)].some(({ usage = 'display' }) => usage !== 'display');
  if (isUniform) for (const child of children) delete child.length;
  return {
    format: 'fixedwidth',
    root: 'FIXED_WIDTH',
    ...(isUniform && { recordLength }),
    widths: 'bytes',
    ...(encoding && { encoding }),
    ...(hasBinary && { hasBinary }),
    ...(views && { views }),
    ...(nested && { nested }),
    children,
  };
}
