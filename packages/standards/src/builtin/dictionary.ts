import type { EdiDictionary, TransactionSet } from '@transloom/dictionary-model';
import { compact } from '@transloom/stream-core/internal';
import { edifact, x12 } from '../catalogues.js';
import type { Catalogue } from '../notation/catalogue.js';
import { badEntry } from '../notation/entries.js';
import { outlineOf } from './outline.js';
import { edifactTitles, x12Titles } from './titles.js';

type Row = readonly [id: string, name: string, version?: string];

const X12: readonly Row[] = [
  ['850', 'Order'],
  ['855', 'Answer to an order'],
  ['810', 'Invoice'],
  ['856', 'Notice of a shipment'],
  ['997', 'Receipt for a group'],
  ['999', 'Receipt for a group, against its guide'],
  ['835', 'Payment of claims'],
  ['834', 'Enrolment in a health plan'],
  ['837', 'Professional claims'],
  ['837', 'Professional claims', '*X098*'],
  ['837', 'Institutional claims', '*X223*'],
  ['837', 'Institutional claims', '*X096*'],
  ['837', 'Dental claims', '*X224*'],
];

const EDIFACT: readonly Row[] = [
  ['ORDERS', 'Order'],
  ['INVOIC', 'Invoice'],
  ['DESADV', 'Notice of a shipment'],
  ['CONTRL', 'Receipt for an interchange'],
];

function setsOf(catalogue: Catalogue, rows: readonly Row[], titles: ReadonlyMap<string, string>): TransactionSet[] {
  const layouts = catalogue.layouts();
  return rows.map(([id, name, version]) => {
    const layout = layouts.find((each) => each.id === id && each.builtin === (version ?? ''));
    if (!layout) throw badEntry(`No layout of ${id} is marked as builtin for ${version ?? 'any version'}.`);
    return compact({ standard: catalogue.standard, id, version, name, children: outlineOf(catalogue, layout, titles) });
  });
}

/** The dictionary `builtin`: loops and segments without elements. Each call gives new objects, free to change. */
export function builtinDictionary(): EdiDictionary {
  return {
    format: 'edi',
    name: 'Starter layouts',
    description: 'Segment order, loops and triggers. They do not certify compliance with any standard or guide.',
    transactionSets: [...setsOf(x12, X12, x12Titles), ...setsOf(edifact, EDIFACT, edifactTitles)],
  };
}
