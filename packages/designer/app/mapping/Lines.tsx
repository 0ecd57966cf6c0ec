import { type ReactNode, useMemo } from 'react';
import { STEP_SEPARATOR } from '../editing/expression-text.js';
import type { Link } from '../editing/links.js';
import { parentKey, type Row } from '../ui/rows.js';
import { ROW_HEIGHT, type Viewport } from '../ui/Tree.js';

const WIDTH = 72;

interface Side {
  rows: Row<unknown>[];
  viewport: Viewport;
  selected: string | undefined;
}

/** Finds the row of a key, or of the folded ancestor that hides it. */
function rowFinder(rows: Row<unknown>[], separator?: string): (key: string) => number | undefined {
  const indexes = new Map(rows.map(({ key }, index) => [key, index]));
  return (key) => {
    let shown: string | undefined = key;
    while (shown !== undefined && !indexes.has(shown)) shown = parentKey(shown, separator);
    const index = shown === undefined ? undefined : indexes.get(shown);
    return shown === key || !rows[index ?? -1]?.expanded ? index : undefined;
  };
}

/** The lines between the two trees. Only those with an end in view are drawn. */
export function Lines({ links, input, output }: { links: Link[]; input: Side; output: Side }): ReactNode {
  const lines = useMemo(() => {
    const [findInput, findOutput] = [rowFinder(input.rows, STEP_SEPARATOR), rowFinder(output.rows)];
    const drawn = new Map<string, { from: number; to: number; kind: Link['kind'] }>();
    for (const link of links) {
      const [from, to] = [findInput(link.input), findOutput(link.rule)];
      if (from !== undefined && to !== undefined && link.kind !== 'predicate')
        drawn.set(`${from} ${to}`, { from, to, kind: link.kind });
    }
    return [...drawn];
  }, [links, input.rows, output.rows]);

  const heightOf = (index: number, { viewport }: Side): number => (index + 0.5) * ROW_HEIGHT - viewport.top;
  const isInView = (y: number): boolean => y >= 0 && y <= output.viewport.height;
  const shown = lines.filter(([, { from, to }]) => isInView(heightOf(from, input)) || isInView(heightOf(to, output)));
  const paths = shown.slice(0, 400).map(([key, { from, to, kind }]) => {
    const [start, end] = [heightOf(from, input), heightOf(to, output)];
    const isSelected = input.rows[from]?.key === input.selected || output.rows[to]?.key === output.selected;
    const state = isSelected ? 'selected' : isInView(start) && isInView(end) ? '' : 'far';
    return (
      <g key={key} className={`${kind} ${state}`}>
        <path d={`M4 ${start} C${WIDTH / 2} ${start} ${WIDTH / 2} ${end} ${WIDTH - 4} ${end}`} />
        <circle cx={4} cy={start} r={2.5} />
        <circle cx={WIDTH - 4} cy={end} r={2.5} />
      </g>
    );
  });
  return (
    <div className="lines" style={{ width: WIDTH }}>
      <svg role="img" aria-label={`${lines.length} mapping lines`}>
        {paths}
      </svg>
    </div>
  );
}
