import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { standardKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import type { FunctionDescription } from '@transloom/mapping-core';
import { SquareFunction } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Problem } from '../../src/protocol.js';
import { callBeforeCursor } from '../editing/expression-text.js';
import { Button } from '../ui/Button.js';
import { runShortcut } from '../ui/commands.js';
import type { FieldProps } from '../ui/fields.js';
import { useEditor } from '../ui/use-editor.js';
import { complete, expressionLanguage, insertCall, type Vocabulary } from './expression-language.js';
import { Description, FunctionPalette, Signature } from './FunctionPalette.js';

interface ExpressionFieldProps extends FieldProps<string> {
  vocabulary: Vocabulary;
  problems: Problem[];
  /** The problems are for this very text, so their places hold. */
  isChecked: boolean;
}

export function ExpressionField({
  label,
  hint = '',
  value,
  onChange,
  vocabulary,
  problems,
  isChecked,
}: ExpressionFieldProps): ReactNode {
  const [beforeCursor, setBeforeCursor] = useState('');
  const [choosing, setChoosing] = useState(false);
  const chosen = useRef<FunctionDescription>(undefined);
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

  // The editor can take the focus only once the dialog has gone.
  useEffect(() => {
    const editor = view.current;
    if (choosing || !editor || !chosen.current) return;
    const { from, to } = editor.state.selection.main;
    editor.focus();
    insertCall(editor, chosen.current, from, to);
    chosen.current = undefined;
  }, [choosing]);

  const call = callBeforeCursor(beforeCursor);
  const called = vocabulary.functions.find(({ name, aliases = [] }) =>
    [name, ...aliases].includes(call?.name.toUpperCase() ?? ''),
  );
  const palette = {
    label: `Functions for the ${label.toLowerCase()}`,
    icon: SquareFunction,
    keys: 'Ctrl+K',
    run: () => setChoosing(true),
  };
  return (
    <div className={label === 'Value' ? 'field expression tall' : 'field expression'}>
      <span className="label">
        {label}
        <Button look="icon" {...palette} />
      </span>
      <div ref={parent} className="code" onKeyDown={(event) => runShortcut(event, [palette])} />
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
      {choosing && (
        <FunctionPalette
          functions={vocabulary.functions}
          onChoose={(described) => (chosen.current = described)}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}
