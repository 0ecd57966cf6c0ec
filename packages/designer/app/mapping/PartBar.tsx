import type { ReactNode } from 'react';
import { isSamePart, type Part, passesOf } from '../editing/parts.js';
import type { Session } from '../template/session.js';
import { Button } from '../ui/Button.js';

interface PartBarProps {
  session: Session;
  /** The side input that the input pane shows. */
  sideInput: string | undefined;
  onSideInput: (name: string | undefined) => void;
}

/** Chooses the input on the left, and the pass or fragment on the right. A simple template needs none. */
export function PartBar({ session: { document, part, showPart }, sideInput, onSideInput }: PartBarProps): ReactNode {
  const { mapping, lookups = [] } = document;
  const parts = [
    ...passesOf(mapping).map((_, index): [Part, string] => [
      { kind: 'pass', index },
      mapping.passes?.length ? `Pass ${index + 1}` : 'Mapping',
    ]),
    ...(mapping.fragments ?? []).map(({ name }, index): [Part, string] => [
      { kind: 'fragment', index },
      `Fragment ${name}`,
    ]),
  ];
  if (parts.length === 1 && lookups.length === 0) return undefined;
  return (
    <div className="part-bar">
      <div role="group" aria-label="Inputs">
        {lookups.length > 0 &&
          [undefined, ...lookups.map(({ name }) => name)].map((name, index) => (
            <Button
              key={index}
              look="quiet"
              label={name === undefined ? 'Main input' : `$${name}`}
              pressed={name === sideInput}
              run={() => onSideInput(name)}
            />
          ))}
      </div>
      <div role="group" aria-label="Passes and fragments">
        {parts.length > 1 &&
          parts.map(([each, label], index) => (
            <Button
              key={index}
              look="quiet"
              label={label}
              pressed={isSamePart(each, part)}
              run={() => showPart(each)}
            />
          ))}
      </div>
    </div>
  );
}
