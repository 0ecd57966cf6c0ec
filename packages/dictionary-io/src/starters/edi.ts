import type { EdiDictionary, EdiStandard, TransactionSet } from '@transloom/dictionary-model';
import { compact } from '../importers/shared.js';
import { edifactLayouts } from './edifact.js';
import { parseLayout } from './notation.js';
import { edifactTitles, x12Titles } from './titles.js';
import { x12HealthLayouts } from './x12-health.js';
import { x12TradeLayouts } from './x12-trade.js';

type Layout = readonly [id: string, name: string, text: string, version?: string];

/** The starter layouts for X12 and EDIFACT. Each call gives new objects, which the caller may change. */
export function ediStarters(): EdiDictionary {
  const setsOf = (standard: EdiStandard, layouts: readonly Layout[]): TransactionSet[] =>
    layouts.map(([id, name, text, version]) => {
      const children = parseLayout(text, standard === 'x12' ? x12Titles : edifactTitles);
      return compact({ standard, id, version, name, children });
    });
  return {
    format: 'edi',
    name: 'Starter layouts',
    description: 'Segment order, loops and triggers. They do not certify compliance with any standard or guide.',
    transactionSets: [
      ...setsOf('x12', [...x12TradeLayouts, ...x12HealthLayouts]),
      ...setsOf('edifact', edifactLayouts),
    ],
  };
}
