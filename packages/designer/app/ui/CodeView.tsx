import { defaultKeymap, standardKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import type { Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { Problem } from '../../src/protocol.js';
import { type LineNote, lineNotes, showNotes } from './line-notes.js';
import { useEditor } from './use-editor.js';

// Ctrl+Enter runs the preview.
const EDITING_KEYS = defaultKeymap.filter(({ key }) => key !== 'Mod-Enter');

export interface TextPlace {
  line?: number;
  column?: number;
}

interface CodeViewProps {
  label: string;
  text: string;
  onChange?: (text: string) => void;
  /** A place to scroll to and mark. */
  reveal?: TextPlace;
  /** Those that have a line are marked there. */
  problems?: Problem[];
  /** Shown in full, under their lines. */
  notes?: readonly LineNote[];
}

function marksOf(problems: Problem[], doc: Text): Diagnostic[] {
  return problems.flatMap(({ severity, reason, location: { line, column = 1 }, start = 0, end }) => {
    if (line === undefined) return [];
    const { from: first, to: last } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    const from = Math.max(Math.min(first + column - 1, last - 1), first);
    const length = end === undefined ? /^.[^\s<>"=]*/.exec(doc.sliceString(from, last))?.[0].length : end - start;
    return { from, to: Math.min(from + Math.max(length ?? 1, 1), last), severity, message: reason };
  });
}

/** A text, coloured if it is XML or JSON. Markup in it is never rendered. */
export function CodeView({ label, text, onChange, reveal, problems, notes }: CodeViewProps): ReactNode {
  const detected = /^\s*</.test(text) ? xml : /^\s*(\[|\{\s*")/.test(text) ? json : undefined;
  // EDI often comes as one endless line.
  const isEndless = /^[^\r\n]{400}/.test(text);
  // A change of these makes a new editor, which must not happen under the user's fingers.
  const first = useRef({ language: detected, wraps: isEndless });
  const { language, wraps } = onChange ? first.current : { language: detected, wraps: isEndless };
  const [isEdited, isChecked] = [onChange !== undefined, problems !== undefined];
  const marksLine = reveal !== undefined || isEdited;
  const extensions = useMemo(
    () => [
      lineNumbers(),
      lineNotes,
      isChecked ? lintGutter() : [],
      search({ top: true }),
      keymap.of([...searchKeymap, ...(isEdited ? EDITING_KEYS : standardKeymap)]),
      language?.().language ?? [],
      wraps ? EditorView.lineWrapping : [],
      marksLine ? highlightActiveLine() : [],
    ],
    [language, wraps, marksLine, isEdited, isChecked],
  );
  const { parent, view } = useEditor({ label, text, onChange, extensions });

  useEffect(() => {
    const editor = view.current;
    if (!editor || reveal?.line === undefined || reveal.line > editor.state.doc.lines) return;
    const line = editor.state.doc.line(reveal.line);
    const anchor = Math.min(line.from + (reveal.column ?? 1) - 1, line.to);
    editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    if (isEdited) editor.focus();
  }, [reveal]);

  useEffect(() => {
    const editor = view.current;
    if (editor && problems) editor.dispatch(setDiagnostics(editor.state, marksOf(problems, editor.state.doc)));
  }, [problems]);

  useEffect(() => {
    if (notes) view.current?.dispatch({ effects: showNotes.of(notes) });
  }, [notes, text]);

  return <div ref={parent} className="code" />;
}
