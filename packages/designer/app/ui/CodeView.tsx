import { standardKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { search, searchKeymap } from '@codemirror/search';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { type ReactNode, useEffect, useMemo } from 'react';
import { useEditor } from './use-editor.js';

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
}

/** A text, coloured if it is XML or JSON. Markup in it is never rendered. */
export function CodeView({ label, text, onChange, reveal }: CodeViewProps): ReactNode {
  const language = /^\s*</.test(text) ? xml : /^\s*(\[|\{\s*")/.test(text) ? json : undefined;
  // EDI often comes as one endless line.
  const wraps = /^[^\r\n]{400}/.test(text);
  const marksLine = reveal !== undefined || onChange !== undefined;
  const extensions = useMemo(
    () => [
      lineNumbers(),
      search({ top: true }),
      keymap.of([...searchKeymap, ...standardKeymap]),
      language?.().language ?? [],
      wraps ? EditorView.lineWrapping : [],
      marksLine ? highlightActiveLine() : [],
    ],
    [language, wraps, marksLine],
  );
  const { parent, view } = useEditor({ label, text, onChange, extensions });

  useEffect(() => {
    const editor = view.current;
    if (!editor || reveal?.line === undefined || reveal.line > editor.state.doc.lines) return;
    const line = editor.state.doc.line(reveal.line);
    const anchor = Math.min(line.from + (reveal.column ?? 1) - 1, line.to);
    editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  }, [reveal]);

  return <div ref={parent} className="code" />;
}
