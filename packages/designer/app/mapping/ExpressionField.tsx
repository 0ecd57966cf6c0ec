import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { standardKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import { SquareFunction } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import { callBeforeCursor } from '../editing/cursor.js';
import type { InputNode } from '../editing/input-structure.js';
import { ExpressionTree } from '../expression/ExpressionTree.js';
import { type Place, placeAround, placeOfText } from '../expression/parts.js';
import type { PutInput } from '../expression/putting.js';
import { findFunction } from '../expression/rewriting.js';
import { useInputDrop } from '../expression/use-input-drop.js';
import { useWorkbench } from '../expression/use-workbench.js';
import { notify } from '../state/notices.js';
import { Button } from '../ui/Button.js';
import { runShortcut } from '../ui/commands.js';
import type { FieldProps } from '../ui/fields.js';
import { useEditor } from '../ui/use-editor.js';
import { complete, expressionLanguage, type Vocabulary } from './expression-language.js';
import { Description, Signature } from './FunctionPalette.js';

interface ExpressionFieldProps extends FieldProps<string> {
  vocabulary: Vocabulary;
  problems: Problem[];
  /** The problems are for this very text, so their places hold. */
  isChecked: boolean;
  onInput: PutInput;
}

export function ExpressionField({
  label,
  hint = '',
  value,
  onChange,
  vocabulary,
  problems,
  isChecked,
  onInput,
}: ExpressionFieldProps): ReactNode {
  const [beforeCursor, setBeforeCursor] = useState('');
  const field = useRef<HTMLDivElement>(null);
  const latest = useRef(vocabulary);
  latest.current = vocabulary;
  const extensions = useMemo(
    () => [
      expressionLanguage,
      autocompletion({ icons: false, override: [(context) => complete(latest.current, context)] }),
      closeBrackets(),
      bracketMatching(),
      placeholder(hint),
      tooltips({ parent: document.body }),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...closeBracketsKeymap, ...standardKeymap]),
      EditorView.lineWrapping,
      EditorView.updateListener.of(({ view, state }) =>
        setBeforeCursor(view.hasFocus ? state.sliceDoc(0, state.selection.main.head) : ''),
      ),
    ],
    [hint],
  );
  const { parent, view } = useEditor({ label, text: value, onChange, extensions });

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    const { length } = editor.state.doc;
    const marks = (isChecked ? problems : []).map(({ start = 0, end = length, severity, reason }) => {
      const from = Math.max(Math.min(start, length - 1), 0);
      return { from, to: Math.min(Math.max(end, from + 1), length), severity, message: reason };
    });
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [isChecked, JSON.stringify(problems)]);

  const { whole, bench, dialog } = useWorkbench({
    text: value,
    vocabulary,
    problems: isChecked ? problems : [],
    onChange,
    onInput,
    field,
  });
  /** What a function is applied to: the part that is selected in the text, or else all of it. */
  const selectedPlace = (): Place => {
    const { from = 0, to = 0 } = view.current?.state.selection.main ?? {};
    if (!whole) return placeOfText(value, from, to);
    const place = placeAround(whole, from, to);
    return from < to || place.part.kind === 'gap' ? place : { part: whole };
  };
  const dropInText = (input: InputNode, position: number): void => {
    const place = whole && placeAround(whole, position, position);
    if (!place || place.part.parts.length === 0) bench.putInput(place ?? placeOfText(value, position, position), input);
    else notify('Drop the input on one of the arguments.');
  };
  const drop = useInputDrop(view, dropInText);

  const call = callBeforeCursor(beforeCursor);
  const called = findFunction(vocabulary.functions, call?.name ?? '');
  const palette = {
    label: `Functions for the ${label.toLowerCase()}`,
    icon: SquareFunction,
    keys: 'Ctrl+K',
    run: () => bench.chooseFunction(selectedPlace()),
  };
  const isValue = label === 'Value';
  // A context is one path, which has no parts to show.
  const showsTree = whole && (isValue || (value !== '' && label !== 'Context'));
  return (
    <div ref={field} className={isValue ? 'field expression tall' : 'field expression'}>
      <span className="label">
        {label}
        {isValue ? <Button look="quiet" {...palette} label="Apply a function" /> : <Button look="icon" {...palette} />}
      </span>
      <div ref={parent} className="code" onKeyDown={(event) => runShortcut(event, [palette])} {...drop} />
      {showsTree && <ExpressionTree bench={bench} whole={whole} label={`the ${label.toLowerCase()}`} />}
      {called && (
        <small>
          <Signature described={called} argument={call?.argument} /> <Description text={called.description} />
        </small>
      )}
      <div aria-live="polite">
        {problems.map(({ severity, reason }, index) => (
          <small key={index} className={severity}>
            {reason}
          </small>
        ))}
      </div>
      {dialog}
    </div>
  );
}
