import { useEffect, useMemo, useState } from 'react';
import { flatten, parentKey, type Row, type TreeShape } from './rows.js';

export interface Rows<Node> {
  rows: Row<Node>[];
  fold: (row: Row<Node>, open: boolean) => void;
  /** Opens or closes everything below the root. */
  foldAll: (open: boolean) => void;
}

/** Rows that a search narrows. */
export interface SearchedRows<Node> extends Rows<Node> {
  search: string;
  setSearch: (search: string) => void;
  firstFound: string | undefined;
}

interface Folds {
  chosen: ReadonlyMap<string, boolean>;
  all?: boolean;
}

interface RowOptions<Node> extends TreeShape<Node> {
  /** What a row's open state is kept under, where its key changes with edits. */
  foldKey?: (row: Row<Node>) => string;
  /** Keeps "expand all" out of a part that has no end. */
  isEndless?: (row: Row<Node>) => boolean;
  /** Rows that stay open, so that the selection can be seen. */
  revealed?: ReadonlySet<string>;
  /** What the parts of a key are joined by, if not a point. */
  separator?: string;
  /** The search that `only` is for. What is folded among its results is forgotten with it. */
  search?: string;
}

const MAX_EXPANDED = 20_000;

/** The visible rows of a tree. `options` must be memoised; its `isOpen` holds until the user folds a row. */
export function useRows<Node>(root: Node | undefined, options: RowOptions<Node>): Rows<Node> {
  const [folds, setFolds] = useState<Folds>({ chosen: new Map() });
  const { foldKey = (row: Row<Node>): string => row.key } = options;
  const [inResults, setInResults] = useState<{ search?: string; chosen: Folds['chosen'] }>({ chosen: new Map() });
  const { only, search } = options;
  const foldedResults = only && inResults.search === search ? inResults.chosen : undefined;
  const rows = useMemo(() => {
    let expanded = 0;
    const leads = new Set([...(only ?? [])].map((key) => parentKey(key, options.separator)));
    const isOpen = (row: Row<Node>): boolean => {
      if (only) return foldedResults?.get(row.key) ?? leads.has(row.key);
      if (options.revealed?.has(row.key)) return true;
      const chosen = folds.chosen.get(foldKey(row));
      if (chosen !== undefined || folds.all === undefined) return chosen ?? options.isOpen(row);
      return row.depth === 0 || (folds.all && !options.isEndless?.(row) && ++expanded < MAX_EXPANDED);
    };
    // A group that the user opens among the results of a search shows all that it holds.
    return flatten(root, { ...options, isOpen, showsAll: ({ key }) => foldedResults?.get(key) === true });
  }, [root, options, folds, foldedResults]);
  const keep: Rows<Node>['fold'] = (row, open) =>
    setFolds((before) => ({ ...before, chosen: new Map(before.chosen).set(foldKey(row), open) }));
  const fold: Rows<Node>['fold'] = (row, open) =>
    only ? setInResults({ search, chosen: new Map(foldedResults).set(row.key, open) }) : keep(row, open);
  // What was opened to show the selection stays open when that moves on, so that rows do not jump.
  useEffect(() => {
    for (const row of rows) if (options.revealed?.has(row.key) && !folds.chosen.get(foldKey(row))) keep(row, true);
  }, [options.revealed]);
  return { rows, fold, foldAll: (all) => setFolds({ chosen: new Map(), all }) };
}
