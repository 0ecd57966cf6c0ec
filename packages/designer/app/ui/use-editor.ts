import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type RefObject, useLayoutEffect, useRef } from 'react';

const colours = HighlightStyle.define([
  { tag: [tags.string, tags.attributeValue], class: 'code-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.attributeName], class: 'code-number' },
  { tag: [tags.tagName, tags.propertyName], class: 'code-name' },
  { tag: [tags.keyword, tags.macroName], class: 'code-keyword' },
  { tag: [tags.comment, tags.processingInstruction, tags.angleBracket, tags.operator], class: 'code-faint' },
]);

const fromOutside = Annotation.define<boolean>();

/** Splitting only at the text's own kind of line end leaves every other character as it is. */
function lineEndOf(text: string): string {
  if (!text.includes('\n')) return text.includes('\r') ? '\r' : '\n';
  return /(?<!\r)\n/.test(text) ? '\n' : '\r\n';
}

interface EditorOptions {
  label: string;
  text: string;
  /** Left out, the text cannot be edited. */
  onChange?: (text: string) => void;
  /** Memoised: the editor is made anew when it changes. */
  extensions: Extension;
}

/** Keeps a CodeMirror editor in step with a text. Undo is the file's, so the editor has none of its own. */
export function useEditor({ label, text, onChange, extensions }: EditorOptions): {
  parent: RefObject<HTMLDivElement | null>;
  view: RefObject<EditorView | undefined>;
} {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(onChange);
  latest.current = onChange;
  const lineEnd = lineEndOf(text);

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: text,
      extensions: [
        extensions,
        syntaxHighlighting(colours),
        highlightSpecialChars(),
        EditorState.lineSeparator.of(lineEnd),
        EditorState.readOnly.of(!onChange),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((change) => change.annotation(fromOutside)))
            latest.current?.(state.sliceDoc());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [extensions, label, lineEnd, !onChange]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.sliceDoc() === text) return;
    // Replacing only from the first difference on keeps the place to which the user has scrolled.
    const [before, after] = [editor.state.doc, editor.state.toText(text)];
    const [old, fresh] = [before.toString(), after.toString()];
    let [from, tail] = [0, 0];
    while (from < old.length && old[from] === fresh[from]) from++;
    while (tail < Math.min(old.length, fresh.length) - from && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
    const changes = { from, to: old.length - tail, insert: after.slice(from, fresh.length - tail) };
    editor.dispatch({ changes, annotations: fromOutside.of(true) });
  }, [text]);

  return { parent, view };
}
