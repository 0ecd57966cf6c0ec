import type { EditorView } from '@codemirror/view';
import type { DragEvent, HTMLAttributes, RefObject } from 'react';
import type { InputNode } from '../editing/input-structure.js';
import { useDraggedInputs } from '../mapping/dragging.js';

/** The handlers by which an editor's box takes a dragged input node, at a position in its text. */
export function useInputDrop(
  view: RefObject<EditorView | undefined>,
  onDrop: (input: InputNode, position: number) => void,
): HTMLAttributes<HTMLElement> {
  const [input] = useDraggedInputs(({ inputs }) => inputs);
  if (!input) return {};
  // The editor would take the drop for one of text.
  const take = (event: DragEvent): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  return {
    onDragOverCapture: take,
    onDropCapture(event) {
      take(event);
      onDrop(input, view.current?.posAtCoords({ x: event.clientX, y: event.clientY }, false) ?? 0);
    },
  };
}
