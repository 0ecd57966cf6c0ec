import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';

/** Words to show under a line of a text. */
export interface LineNote {
  line: number;
  text: string;
  onClick?: () => void;
}

class NoteWidget extends WidgetType {
  constructor(private readonly note: LineNote) {
    super();
  }

  toDOM(): HTMLElement {
    const { text, onClick } = this.note;
    const element = document.createElement(onClick ? 'button' : 'div');
    return Object.assign(element, { className: 'fault', textContent: text, onclick: onClick });
  }
}

export const showNotes = StateEffect.define<readonly LineNote[]>();

/** Shows the notes of the latest `showNotes`. */
export const lineNotes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    const notes = effects.find((effect) => effect.is(showNotes))?.value;
    if (!notes) return shown.map(changes);
    const ranges = notes
      .filter(({ line }) => line <= newDoc.lines)
      .flatMap((note) => [
        Decoration.line({ class: 'fault-line' }).range(newDoc.line(note.line).from),
        Decoration.widget({ widget: new NoteWidget(note), block: true, side: 1 }).range(newDoc.line(note.line).to),
      ]);
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
