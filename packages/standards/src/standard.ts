import type { EdiDictionary, EdiHeader, EdiStandard, TransactionSet } from '@transloom/dictionary-model';
import { lazyTransactionSet } from '@transloom/dictionary-model/internal';
import { didYouMean, quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { edifact, x12 } from './catalogues.js';
import { errors } from './errors.js';
import { hl7Header, hl7Sets } from './hl7/layouts.js';
import type { Catalogue } from './notation/catalogue.js';

function setsOf(catalogue: Catalogue): TransactionSet[] {
  return catalogue.layouts().flatMap((layout) =>
    layout.versions.map((version) => {
      const head = compact<Omit<TransactionSet, 'children'>>({
        standard: catalogue.standard,
        id: layout.id,
        version,
        label: layout.labels[0],
        name: layout.title,
        property: layout.key,
        purposes: layout.purposes,
        nearby: true,
        checks: ['balances', 'counts', 'hierarchy', 'repertoire'],
      });
      return lazyTransactionSet(head, () => catalogue.nodes(layout, version));
    }),
  );
}

/** The layouts that `850`, `837P` or `850@004010` names. */
function named(sets: readonly TransactionSet[], name: string): TransactionSet[] {
  const [type = '', version] = name.trim().toUpperCase().split('@');
  const ofType = sets.filter(({ id, label }) => id === type || label?.toUpperCase() === type);
  const found = ofType.filter((set) => version === undefined || [version, `00${version}`].includes(set.version ?? ''));
  if (found.length > 0) return found;
  const types = new Set(sets.flatMap(({ id, label }) => (label ? [id, label] : [id])));
  const hint =
    ofType.length > 0 ? ` Its versions are ${ofType.map((set) => set.version).join(', ')}.` : didYouMean(type, types);
  throw errors.error('STANDARD_NOT_FOUND', `The dictionary "standard" has no layout ${quote(name)}.${hint}`);
}

const STANDARDS: Record<EdiStandard, () => { sets: TransactionSet[]; headers: EdiHeader[] }> = {
  x12: () => ({ sets: setsOf(x12), headers: x12.headers() }),
  edifact: () => ({ sets: setsOf(edifact), headers: edifact.headers() }),
  hl7: () => ({ sets: hl7Sets(), headers: [hl7Header()] }),
};

/**
 * The dictionary `standard`: all of it, some types, such as `['850', '837P', 'ORDERS@D96A', 'ORU_R01']`, or one standard,
 * such as `'x12'`. A layout costs nothing until it is used. Layouts share their parts, so change them only through
 * `applyOverlay`.
 */
export function standardDictionary(only?: readonly string[] | EdiStandard): EdiDictionary {
  const chosen = Object.entries(STANDARDS).filter(([name]) => typeof only !== 'string' || name === only);
  if (chosen.length === 0) {
    const reason = `Expected x12, edifact, hl7 or a list of types, found ${quote(String(only))}.`;
    throw errors.error('STANDARD_NOT_FOUND', reason);
  }
  const parts = chosen.map(([, part]) => part());
  const all = ([] as TransactionSet[]).concat(...parts.map(({ sets }) => sets));
  const transactionSets = typeof only === 'object' ? [...new Set(only.flatMap((name) => named(all, name)))] : all;
  const headers = parts.flatMap((part) => part.headers);
  return {
    format: 'edi',
    name: 'Standard layouts',
    description: 'Passing their checks does not certify compliance with any standard or guide.',
    headers: headers.filter(({ standard }) => transactionSets.some((set) => set.standard === standard)),
    transactionSets,
  };
}
