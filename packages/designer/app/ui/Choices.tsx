import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { SearchBox } from './fields.js';

interface ChoicesProps<Item> {
  /** What they are, such as `Functions`. */
  label: string;
  search: string;
  onSearch: (search: string) => void;
  items: readonly Item[];
  current: Item | undefined;
  onCurrent: (item: Item) => void;
  render: (item: Item) => ReactNode;
  /** What is said of the current one. */
  children?: ReactNode;
}

/** A list with a search box, in a dialog. Arrows move in it, and a double click submits the dialog. */
export function Choices<Item>(props: ChoicesProps<Item>): ReactNode {
  const { label, items, current, onCurrent } = props;
  const id = useId();
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && (event.target as Element).role === 'listbox')
      event.currentTarget.closest('form')?.requestSubmit();
    if (step === undefined || !current || (event.target as Element).closest('article')) return;
    event.preventDefault();
    onCurrent(items[items.indexOf(current) + step] ?? current);
  };
  return (
    <div className="palette" onKeyDown={onKeyDown}>
      <SearchBox label={`Search ${label.toLowerCase()}`} value={props.search} onChange={props.onSearch} />
      <div
        role="listbox"
        aria-label={label}
        tabIndex={0}
        aria-activedescendant={current && `${id}-${items.indexOf(current)}`}
      >
        {items.map((item, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={item === current}
            ref={item === current ? (element) => element?.scrollIntoView({ block: 'nearest' }) : undefined}
            onClick={() => onCurrent(item)}
            onDoubleClick={({ currentTarget }) => currentTarget.closest('form')?.requestSubmit()}
          >
            {props.render(item)}
          </div>
        ))}
      </div>
      {props.children}
    </div>
  );
}
