import { type ReactNode, type RefObject, useRef } from 'react';
import type { Command } from './commands.js';
import { SearchBox } from './fields.js';
import type { SearchedRows } from './use-rows.js';

/** A tree's search box, which Enter leaves for the first match, and the command that goes to it. */
export function useTreeSearch<Node>(
  label: string,
  { search, setSearch, firstFound }: SearchedRows<Node>,
  tree: RefObject<HTMLElement | null>,
  onSelect: (key: string) => void,
): [box: ReactNode, find: Command] {
  const box = useRef<HTMLInputElement>(null);
  const onLeave = (): void => {
    if (firstFound !== undefined) onSelect(firstFound);
    tree.current?.focus();
  };
  return [
    <SearchBox ref={box} label={label} value={search} onChange={setSearch} onLeave={onLeave} />,
    { label: 'Search', keys: 'Ctrl+F', run: () => box.current?.select() },
  ];
}
