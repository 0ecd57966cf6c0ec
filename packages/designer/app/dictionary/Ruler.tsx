import { AlignHorizontalJustifyStart } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import type { Address } from '../editing/tree.js';
import { Button } from '../ui/Button.js';
import { Panel } from '../ui/Panel.js';
import { addCut, columnsOf, cutsOf, leftOf, moveCut, recordsOf, removeCut, rightOf } from './cutting.js';
import { type Data, number, text } from './item-type.js';
import { closeUpColumns, type Item, itemTree } from './items.js';
import type { Builder } from './ItemTree.js';

/** The width of one character, in pixels. */
const CELL = 12;
const SHOWN_RECORDS = 6;
const LEAST_WIDTH = 40;
/** A mistyped length must not fill the page with marks. */
const MOST_WIDTH = 4000;

/** The record that holds the selection, or else the first one in it. */
export function recordAt({ root, item, selected }: Builder): Address | undefined {
  const isRecord = ({ data }: Item): boolean => Array.isArray(data.columns);
  const above = selected.slice(0, -1);
  if (isRecord(itemTree.at(root, above) ?? root)) return above;
  return [...itemTree.walk(item, selected)].find(([each]) => isRecord(each))?.[1];
}

/** Each character has its own place, so that a wide one does not push the rest off their columns. */
function SampleLine({ line, row }: { line: string; row: number }): ReactNode {
  const places = Array.from(line, (_, index) => (index + 0.5) * CELL);
  return (
    <text x={places.join(' ')} y={38 + row * 20}>
      {line.replaceAll(' ', '\u00a0')}
    </text>
  );
}

function Scale({ width }: { width: number }): ReactNode {
  const marks = Array.from({ length: width + 1 }, (_, at) => `M${at * CELL} 20v${at % 5 === 0 ? -6 : -3}`);
  return (
    <g className="scale">
      <path d={marks.join('')} />
      {Array.from({ length: Math.floor((width - 1) / 5) }, (_, index) => (
        <text key={index} x={(index + 1) * 5 * CELL} y={11}>
          {(index + 1) * 5}
        </text>
      ))}
    </g>
  );
}

function ColumnBand({
  column,
  others,
  isSelected,
  onSelect,
}: {
  column: Data;
  others: Data[];
  isSelected: boolean;
  onSelect: () => void;
}): ReactNode {
  const [left, right] = [leftOf(column), rightOf(column)];
  const overlaps = others.some((other) => other !== column && leftOf(other) < right && left < rightOf(other));
  const label = `${text(column.name)}, ${left + 1} to ${right}${overlaps ? ', overlaps another' : ''}`;
  return (
    <div className="band" data-overlaps={overlaps} style={{ left: left * CELL, width: (right - left) * CELL }}>
      <button type="button" tabIndex={-1} title={label} aria-label={label} aria-pressed={isSelected} onClick={onSelect}>
        {text(column.name)}
      </button>
    </div>
  );
}

interface RulerProps {
  builder: Builder;
  address: Address;
  /** All that was read of the sample. */
  records: string[] | undefined;
  /** Goes to the selected column's name. */
  onEdit: () => void;
}

/** A record's columns over its lines in the sample. A click cuts or joins, and a cut can be dragged. */
export function Ruler({ builder, address, records, onEdit }: RulerProps): ReactNode {
  const { root, item, selected, select, apply } = builder;
  const [position, setPosition] = useState(1);
  const [grabbed, setGrabbed] = useState<{ from: number; hasMoved: boolean }>();
  const record = itemTree.at(root, address) ?? root;
  const header = root.data.header as Data | undefined;
  const lines = recordsOf(record.data, records ?? [], header ? number(header.recordCount, 1) : 0).slice(
    0,
    SHOWN_RECORDS,
  );
  const shown = grabbed ? moveCut(record.data, grabbed.from, position) : record.data;
  const cuts = cutsOf(shown);
  const width = Math.min(Math.max(LEAST_WIDTH, ...cuts, ...lines.map(({ length }) => length)) + 5, MOST_WIDTH);

  const change = (data: Data, topic?: string): void => {
    const before = columnsOf(record.data);
    const changed = columnsOf(data).findLastIndex((column) => !before.includes(column));
    const updated = data === record.data ? root : itemTree.update(root, address, () => ({ ...record, data }));
    apply({ root: updated, selected: changed < 0 ? address : [...address, changed] }, topic);
  };
  const toggle = (at: number): void => {
    if (at > 0) change((cutsOf(record.data).includes(at) ? removeCut : addCut)(record.data, at));
  };
  const within = (at: number): number => Math.min(Math.max(at, 0), width);
  const pointedAt = ({ clientX, currentTarget }: PointerEvent): number =>
    within(Math.round((clientX - currentTarget.getBoundingClientRect().left) / CELL));
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setPosition(pointedAt(event));
    setGrabbed({ from: pointedAt(event), hasMoved: false });
  };
  const onPointerMove = (event: PointerEvent): void => {
    setPosition(pointedAt(event));
    if (grabbed && pointedAt(event) !== grabbed.from) setGrabbed({ ...grabbed, hasMoved: true });
  };
  const onPointerUp = (): void => {
    if (grabbed?.hasMoved && cutsOf(record.data).includes(grabbed.from)) change(shown);
    else if (grabbed && !grabbed.hasMoved) toggle(position);
    setGrabbed(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -width, End: width }[event.key];
    if (event.key === 'Enter' || event.key === ' ') toggle(position);
    else if (step === undefined) return;
    else {
      const to = within(position + step);
      if (event.shiftKey && cuts.includes(position)) change(moveCut(record.data, position, to), 'cut');
      setPosition(to);
      event.currentTarget.querySelector('.pointer')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    event.preventDefault();
  };

  const hint = records
    ? lines.length > 0
      ? 'Click between two characters to cut. Drag a cut to move it, or click it to take it away.'
      : 'The start of the sample has no record of this type.'
    : 'Choose a sample to cut columns over its text.';
  const closeUp = (): void => apply({ root: itemTree.update(root, address, closeUpColumns), selected });
  const tools = (
    <Button
      look="quiet"
      label="Close up"
      icon={AlignHorizontalJustifyStart}
      disabled={cuts.length === 0}
      run={closeUp}
    />
  );
  return (
    <Panel title="Columns" tag={record.type.label(record.data)} tools={tools}>
      <div className="ruler">
        <div style={{ width: width * CELL }}>
          {columnsOf(shown).map((column, index, all) => (
            <ColumnBand
              key={index}
              column={column}
              others={all}
              isSelected={columnsOf(record.data)[index] === item.data}
              onSelect={() => {
                select([...address, index]);
                onEdit();
              }}
            />
          ))}
          <div
            role="slider"
            aria-label="Ruler"
            aria-valuemin={0}
            aria-valuemax={width}
            aria-valuenow={position}
            aria-valuetext={`After character ${position}${cuts.includes(position) ? ', a cut' : ''}`}
            data-on-cut={cuts.includes(position)}
            tabIndex={0}
            onPointerDown={onPointerDown}
            onPointerMove={onPointerMove}
            onPointerUp={onPointerUp}
            onPointerCancel={() => setGrabbed(undefined)}
            onKeyDown={onKeyDown}
          >
            <svg aria-hidden>
              <Scale width={width} />
              {lines.map((line, row) => (
                <SampleLine key={row} line={line} row={row} />
              ))}
            </svg>
            <span className="pointer" style={{ left: position * CELL }} />
          </div>
        </div>
      </div>
      <p className="footnote">{hint}</p>
    </Panel>
  );
}
