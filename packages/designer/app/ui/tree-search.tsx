import { type ReactNode, type RefObject, useRef } from 'react';
import type { Command } from './commands.js';
import { type FieldProps, SearchBox } from './fields.js';

interface TreeSearch extends FieldProps<string> {
  tree: RefObject<HTMLElement | null>;
  firstFound: string | undefined;
  onSelect: (key: string) => void;
}

/** A tree's search box, which Enter leaves for the first match, and the command that goes to it. */
export function useTreeSearch({ tree, firstFound, onSelect, ...field }: TreeSearch): [box: ReactNode, find: Command] {
  const box = useRef<HTMLInputElement>(null);
  const onLeave = (): void => {
    if (firstFound !== undefined) onSelect(firstFound);
    tree.current?.focus();
  };
  return [
    <SearchBox {...field} ref={box} onLeave={onLeave} />,
    { label: 'Search', keys: 'Ctrl+F', run: () => box.current?.select() },
  ];
}
