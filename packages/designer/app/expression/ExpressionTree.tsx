import type { FunctionDescription, Parameter } from '@transloom/mapping-core';
import { Ellipsis, Equal, FileInput, ListPlus, Plus, SquareFunction, Trash2, Ungroup } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { useDraggedInputs } from '../mapping/dragging.js';
import { Button } from '../ui/Button.js';
import type { Command } from '../ui/commands.js';
import { MenuButton } from '../ui/Menu.js';
import { isOperation, type Part, type Place } from './parts.js';
import { PartValue } from './PartValue.js';
import {
  addPart,
  extendPart,
  findFunction,
  nextArgument,
  parametersFor,
  removePart,
  replacePart,
} from './rewriting.js';
import type { Workbench } from './workbench.js';
import { subjectOf } from './wrapping.js';

interface BranchProps {
  bench: Workbench;
  place: Place;
  /** What it is called for those who do not see where it stands. */
  label: string;
  parameter?: Parameter;
}

/** `fromPicture` as `from picture`. */
const inWords = (name: string): string => name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function functionOf({ functions }: Workbench, part: Part | undefined): FunctionDescription | undefined {
  return part?.kind === 'call' ? findFunction(functions, part.word) : undefined;
}

function commandsFor(bench: Workbench, place: Place): Command[][] {
  const { text, change } = bench;
  const { part, parent } = place;
  const subject = part.kind === 'call' ? subjectOf(part, functionOf(bench, part)) : undefined;
  const isCondition = isOperation(part) && part.kind !== 'join';
  const unwrap = subject && {
    label: `Take @${part.word} away`,
    icon: Ungroup,
    run: () => change(replacePart(text, place, subject.source)),
  };
  const extend: Command[] = isCondition
    ? [{ label: 'Add a condition', icon: ListPlus, run: () => change(extendPart(text, place, 'AND')) }]
    : [
        { label: 'Join with another value', icon: Plus, run: () => change(extendPart(text, place, '+')) },
        { label: 'Compare with another value', icon: Equal, run: () => change(extendPart(text, place, '==')) },
      ];
  return [
    [
      { label: 'Apply a function', icon: SquareFunction, run: () => bench.chooseFunction(place) },
      { label: 'Choose an input', icon: FileInput, run: () => bench.chooseInput(place) },
      ...extend,
    ],
    [
      ...(unwrap ? [unwrap] : []),
      { label: 'Remove', icon: Trash2, run: () => change(removePart(text, place, functionOf(bench, parent))) },
    ],
  ];
}

function PartRow({ bench, place, label, parameter }: BranchProps): ReactNode {
  const [isOver, setOver] = useState(false);
  const { part } = place;
  const [input] = useDraggedInputs(({ inputs }) => inputs);
  const takesDrop = input !== undefined && part.parts.length === 0;
  const holds = ({ start, end }: Part, at: { start?: number; end?: number }): boolean =>
    start <= (at.start ?? -1) && (at.end ?? end) <= end;
  const problem = bench.problems.find((each) => holds(part, each) && !part.parts.some((inner) => holds(inner, each)));
  const onDragOver = (event: DragEvent): void => {
    if (!takesDrop) return;
    event.preventDefault();
    setOver(true);
  };
  const onDrop = (event: DragEvent): void => {
    setOver(false);
    if (!takesDrop) return;
    event.preventDefault();
    bench.putInput(place, input);
  };
  return (
    <div
      className={`part ${problem?.severity ?? ''}`}
      role="group"
      aria-label={label}
      title={problem?.reason ?? (parameter?.description ?? functionOf(bench, part)?.description)?.replaceAll('`', '')}
      data-drop={takesDrop ? (isOver ? 'on' : 'possible') : undefined}
      onDragOver={onDragOver}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      {parameter && <span className="part-label">{inWords(parameter.name)}</span>}
      <PartValue bench={bench} place={place} label={`Constant for ${label}`} parameter={parameter} />
      <MenuButton label={`Change ${label}`} icon={Ellipsis} sections={commandsFor(bench, place)} />
    </div>
  );
}

function Branch(props: BranchProps): ReactNode {
  const { bench, place } = props;
  const { part } = place;
  const described = functionOf(bench, part);
  const count = part.parts.length;
  const parameters = described && (parametersFor(described, count) ?? described.parameters);
  const next = part.kind === 'join' ? { at: count, name: 'a value' } : described && nextArgument(described, count);
  const labelOf = (index: number): string => {
    const parameter = parameters?.[index];
    if (!parameter || parameter.repeats) return `part ${index + 1} of ${described?.name ?? props.label}`;
    return `${inWords(parameter.name)} of ${part.word}`;
  };
  return (
    <li>
      <PartRow {...props} />
      {(count > 0 || next) && (
        <ul>
          {part.parts.map((inner, index) => (
            <Branch
              key={index}
              bench={bench}
              place={{ part: inner, parent: part }}
              label={labelOf(index)}
              parameter={parameters?.[index]}
            />
          ))}
          {next && (
            <li>
              <Button
                look="quiet"
                label={`Add ${inWords(next.name)}`}
                icon={Plus}
                run={() => bench.change(addPart(bench.text, part, next.at))}
              />
            </li>
          )}
        </ul>
      )}
    </li>
  );
}

/** An expression as its functions, inputs and constants. It has no state of its own: every edit is one of the text. */
export function ExpressionTree({ bench, whole, label }: { bench: Workbench; whole: Part; label: string }): ReactNode {
  return (
    <ul className="parts" aria-label={`Parts of ${label}`}>
      <Branch bench={bench} place={{ part: whole }} label={label} />
    </ul>
  );
}
