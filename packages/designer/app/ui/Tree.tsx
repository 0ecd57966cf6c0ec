import { ChevronRight } from 'lucide-react';
import {
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { siblingKeys, useChoosing } from './choosing.js';
import { type Command, runShortcut } from './commands.js';
import { Menu, type Point } from './Menu.js';
import type { Row } from './rows.js';
import type { Rows } from './use-rows.js';
import type { Selection } from './use-selection.js';

export const ROW_HEIGHT = 26;
const SPARE_ROWS = 8;

export type DropPlace = 'before' | 'on' | 'after';

/** The part of a tree that can be seen, in pixels. */
export interface Viewport {
  top: number;
  height: number;
}

interface TreeProps<Node> {
  label: string;
  model: Rows<Node>;
  selected: string | undefined;
  /** With it, Ctrl and Shift select several rows. */
  selection?: Selection<Node>;
  /** A row to scroll to without selecting it. */
  shown?: string;
  /** The pixels for each level. A deep tree needs the room for its names. */
  indent?: number;
  nameOf: (node: Node) => string;
  children: (row: Row<Node>) => ReactNode;
  onSelect: (row: Row<Node>) => void;
  /** Enter, or a double click. */
  onActivate?: (row: Row<Node>) => void;
  /** Their keys work while the tree has the focus. */
  commands?: Command[];
  /** What a right click opens. */
  menu?: { label: string; sections: Command[][] };
  onViewport?: (viewport: Viewport) => void;
  onDragStart?: (row: Row<Node>) => void;
  onDragEnd?: () => void;
  /** Where in the row the dragged thing would land, if it can. */
  dropPlace?: (row: Row<Node>, pointed: DropPlace) => DropPlace | undefined;
  onDrop?: (row: Row<Node>, place: DropPlace, event: DragEvent) => void;
  focusRef?: RefObject<HTMLDivElement | null>;
}

function pointedPlace({ clientY, currentTarget }: DragEvent): DropPlace {
  const share = (clientY - currentTarget.getBoundingClientRect().top) / ROW_HEIGHT;
  return share < 0.22 ? 'before' : share > 0.78 ? 'after' : 'on';
}

/** An accessible tree that renders only the rows in view. */
export function Tree<Node>(props: TreeProps<Node>): ReactNode {
  const { model, selected, selection, commands = [], menu, onViewport } = props;
  const { rows } = model;
  const id = useId();
  const ownRef = useRef<HTMLDivElement>(null);
  const scroller = props.focusRef ?? ownRef;
  const [viewport, setViewport] = useState<Viewport>({ top: 0, height: 0 });
  const [drop, setDrop] = useState<{ key: string; place: DropPlace }>();
  const [menuAt, setMenuAt] = useState<Point>();
  const current = rows.findIndex((row) => row.key === selected);

  const [chosen, onSelect] = useChoosing(rows, selected, selection, props.onSelect);

  const measure = (): void => {
    const seen = { top: scroller.current?.scrollTop ?? 0, height: scroller.current?.clientHeight ?? 0 };
    setViewport(seen);
    onViewport?.(seen);
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const scrollTo = (index: number, centred = false): void => {
    const element = scroller.current;
    if (!element || index < 0) return;
    const top = index * ROW_HEIGHT;
    const nearest = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight));
    element.scrollTop = centred && nearest !== element.scrollTop ? top - element.clientHeight / 2 : nearest;
  };
  useLayoutEffect(
    () =>
      scrollTo(
        rows.findIndex(({ key }) => key === props.shown),
        true,
      ),
    [props.shown],
  );
  useLayoutEffect(() => scrollTo(current), [selected, current < 0, viewport.height === 0]);

  const fold = (row: Row<Node>, open: boolean): void => {
    // The selection must not stay behind in what is folded away.
    if (!open) onSelect(row);
    model.fold(row, open);
  };

  const navigate = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const row = rows[current];
    const page = Math.floor(viewport.height / ROW_HEIGHT);
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: rows.length,
      Home: -rows.length,
    };
    let target =
      moves[key] === undefined ? undefined : rows[Math.min(Math.max(current + moves[key], 0), rows.length - 1)];
    if (key === 'ArrowRight' && row?.expanded) target = rows[current + 1];
    else if (key === 'ArrowLeft' && !row?.expanded) target = row?.parent;
    else if ((key === 'ArrowRight' || key === 'ArrowLeft') && row?.expandable) fold(row, !row.expanded);
    else if (key === 'Enter' && row) props.onActivate?.(row);
    else if (key === 'Escape' && chosen.size > 1) target = row;
    else if (key === '*' || key === '-') model.foldAll(key === '*');
    else if (/^[\p{L}\p{N}]$/u.test(key)) {
      const starts = ({ node }: Row<Node>): boolean => props.nameOf(node).toLowerCase().startsWith(key.toLowerCase());
      target = rows.slice(current + 1).find(starts) ?? rows.find(starts);
    } else if (!target) return false;
    if (target) onSelect(target, { shiftKey: shiftKey && key in moves });
    return true;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    runShortcut(event, commands);
    if (selection && selected !== undefined && !event.defaultPrevented)
      runShortcut(event, [
        { label: 'Select all', keys: 'Ctrl+A', run: () => selection.choose(siblingKeys(rows, selected)) },
      ]);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      const box = event.currentTarget.getBoundingClientRect();
      setMenuAt({ x: box.left + 80, y: box.top + (current + 1) * ROW_HEIGHT - viewport.top });
    } else if (!navigate(event)) return;
    event.preventDefault();
  };

  const renderRow = (row: Row<Node>, index: number): ReactNode => (
    <div
      key={row.key}
      id={`${id}-${index}`}
      className="row"
      role="treeitem"
      data-name={props.nameOf(row.node)}
      aria-level={row.depth + 1}
      aria-posinset={row.position + 1}
      aria-setsize={row.siblings}
      aria-expanded={row.expandable ? row.expanded : undefined}
      aria-selected={chosen.has(row.key)}
      data-current={index === current || undefined}
      data-drop={drop?.key === row.key ? drop.place : undefined}
      style={{ top: index * ROW_HEIGHT, paddingLeft: 4 + row.depth * (props.indent ?? 14) }}
      draggable={props.onDragStart !== undefined}
      onClick={(event) => onSelect(row, event)}
      onDoubleClick={() => props.onActivate?.(row)}
      onContextMenu={(event) => {
        if (!menu) return;
        event.preventDefault();
        if (!chosen.has(row.key)) onSelect(row);
        setMenuAt({ x: event.clientX, y: event.clientY });
      }}
      onDragStart={(event) => {
        event.dataTransfer.setData('application/x-transloom-node', row.key);
        props.onDragStart?.(row);
      }}
      onDragEnd={props.onDragEnd}
      onDragOver={(event) => {
        const place = props.dropPlace?.(row, pointedPlace(event));
        if (place) event.preventDefault();
        if (drop?.key !== row.key || drop.place !== place) setDrop(place && { key: row.key, place });
      }}
      onDragLeave={() => setDrop(undefined)}
      onDrop={(event) => {
        const place = props.dropPlace?.(row, pointedPlace(event));
        setDrop(undefined);
        if (!place) return;
        event.preventDefault();
        props.onDrop?.(row, place, event);
      }}
    >
      <span
        className="twisty"
        aria-hidden
        onClick={(event) => {
          event.stopPropagation();
          if (row.expandable) fold(row, !row.expanded);
        }}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {row.expandable && <ChevronRight />}
      </span>
      {props.children(row)}
    </div>
  );

  const first = Math.max(Math.floor(viewport.top / ROW_HEIGHT) - SPARE_ROWS, 0);
  const end = Math.ceil((viewport.top + viewport.height) / ROW_HEIGHT) + SPARE_ROWS;
  const shown = rows.slice(first, end).map((row, offset) => renderRow(row, first + offset));
  // A screen reader needs the active row even when it is scrolled out of view.
  if (rows[current] && (current < first || current >= end)) shown.push(renderRow(rows[current], current));
  return (
    <>
      <div
        ref={scroller}
        className="tree"
        role="tree"
        aria-label={props.label}
        aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
        aria-multiselectable={selection !== undefined}
        tabIndex={0}
        onScroll={measure}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" className="rows" style={{ height: (rows.length + 1) * ROW_HEIGHT }}>
          {shown}
        </div>
      </div>
      {menu && menuAt && <Menu {...menu} at={menuAt} onClose={() => setMenuAt(undefined)} />}
    </>
  );
}
