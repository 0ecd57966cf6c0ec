import { type ReactNode, type RefObject, useEffect, useMemo, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import { lineOf } from '../editing/input-structure.js';
import type { Vocabulary } from '../mapping/expression-language.js';
import { FunctionPalette } from '../mapping/FunctionPalette.js';
import { InputChooser } from './InputChooser.js';
import { type Part, type Place, placeAround, takeApart } from './parts.js';
import type { PutInput } from './putting.js';
import { replacePart, slotAt } from './rewriting.js';
import type { Workbench } from './workbench.js';
import type { Wrapped } from './wrapping.js';

interface WorkbenchOptions {
  text: string;
  vocabulary: Vocabulary;
  problems: Problem[];
  onChange: (text: string) => void;
  onInput: PutInput;
  /** Holds the editor and the tree. */
  field: RefObject<HTMLElement | null>;
}

/** Where the argument that is left open starts, once a call stands at `start` in a text. */
function startOfOpen(text: string, start: number, { text: call, open }: Wrapped): number | undefined {
  const [whole, from] = [takeApart(text), text.indexOf(call, start)];
  return whole && open !== undefined ? placeAround(whole, from, from + call.length).part.parts[open]?.start : undefined;
}

/** An expression's parts, the edits of its tree, and the dialog that one of those has opened. */
export function useWorkbench({ text, vocabulary, problems, onChange, onInput, field }: WorkbenchOptions): {
  whole: Part | undefined;
  bench: Workbench;
  dialog: ReactNode;
} {
  const { structure, find, functions, withEscapes = false } = vocabulary;
  const whole = useMemo(() => takeApart(text, withEscapes), [text, withEscapes]);
  const [choosing, setChoosing] = useState<{ what: 'function' | 'input'; place: Place }>();
  const [toFocus, setToFocus] = useState<{ start?: number }>();

  // A box can take the focus only once the dialog has gone.
  useEffect(() => {
    if (choosing || !toFocus) return;
    const box = field.current?.querySelector<HTMLInputElement>(`[data-start="${toFocus.start}"]`);
    (box ?? field.current?.querySelector<HTMLElement>('.cm-content'))?.focus();
    box?.select();
    setToFocus(undefined);
  }, [choosing, toFocus]);

  const describe: Workbench['describe'] = ({ kind, source, word }) => {
    if (kind !== 'path') return { example: kind === 'text' || kind === 'number' ? word : undefined };
    const place = find(source);
    // With a predicate that is no qualifier's, the sample's first value may be another node's.
    const qualifiers = place ? lineOf(place).filter(({ node }) => node.qualifier).length : 0;
    return {
      name: place?.node.description ?? place?.node.name,
      example: source.split('[').length - 1 > qualifiers ? undefined : place?.node.example,
    };
  };
  const bench: Workbench = {
    text,
    withEscapes,
    functions,
    problems,
    change: onChange,
    describe,
    chooseFunction: (place) => setChoosing({ what: 'function', place }),
    chooseInput: (place) => setChoosing({ what: 'input', place }),
    putInput: (place, input) => onInput(input, slotAt(whole, place, functions, withEscapes)),
  };
  if (!choosing) return { whole, bench, dialog: undefined };

  const { what, place } = choosing;
  const close = (): void => setChoosing(undefined);
  const apply = (wrapped: Wrapped): void => {
    const changed = replacePart(text, place, wrapped.text);
    onChange(changed);
    setToFocus({ start: startOfOpen(changed, place.part.start, wrapped) });
  };
  const dialog =
    what === 'input' ? (
      <InputChooser structure={structure} onChoose={(input) => bench.putInput(place, input)} onClose={close} />
    ) : (
      <FunctionPalette
        functions={functions}
        value={place.part}
        sample={describe(place.part).example}
        onChoose={apply}
        onClose={close}
      />
    );
  return { whole, bench, dialog };
}
