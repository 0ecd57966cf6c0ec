import { useRef } from 'react';
import type { Row } from './rows.js';
import type { Selection } from './use-selection.js';

type Modifiers = Partial<Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>>;

/** The keys of a row and of all others with its parent. */
export function siblingKeys<Node>(rows: Row<Node>[], key: string): string[] {
  const parent = rows.find((row) => row.key === key)?.parent;
  return rows.filter((row) => row.parent === parent).map((row) => row.key);
}

/** The keys of the selected rows, and what a click or a key does: Ctrl adds or drops a row, and Shift takes a range. */
export function useChoosing<Node>(
  rows: Row<Node>[],
  current: string | undefined,
  selection: Selection<Node> | undefined,
  makeCurrent: (row: Row<Node>) => void,
): [chosen: ReadonlySet<string | undefined>, choose: (row: Row<Node>, modifiers?: Modifiers) => void] {
  const anchor = useRef<string>(undefined);
  const chosen = new Set(selection?.rows.map(({ key }) => key) ?? [current]);
  const rangeTo = (row: Row<Node>): Row<Node>[] => {
    if (chosen.size < 2 || !chosen.has(anchor.current)) anchor.current = current;
    const [from, to] = [rows.findIndex(({ key }) => key === anchor.current), rows.indexOf(row)];
    return from < 0 ? [row] : rows.slice(Math.min(from, to), Math.max(from, to) + 1);
  };
  const toggled = (row: Row<Node>): Row<Node>[] => {
    anchor.current = row.key;
    return rows.filter((each) => chosen.has(each.key) !== (each === row));
  };
  const choose = (row: Row<Node>, { shiftKey, ctrlKey, metaKey }: Modifiers = {}): void => {
    const wanted = !selection ? [row] : shiftKey ? rangeTo(row) : ctrlKey || metaKey ? toggled(row) : [row];
    selection?.choose(wanted.map(({ key }) => key));
    makeCurrent(wanted.includes(row) ? row : (wanted.at(-1) ?? row));
  };
  return [chosen, choose];
}
