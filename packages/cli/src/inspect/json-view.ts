import type { DescribedNode } from '@transloom/reader-edi';
import { unicodeEscapes } from '@transloom/stream-core/internal';
import type { Summary } from './summary.js';
import { type Item, type Note, UNSAFE, type View } from './view.js';

/** JSON leaves some characters as they are that a terminal would obey. */
const json = (value: unknown): string => JSON.stringify(value).replace(UNSAFE, unicodeEscapes);

const plainNote = ({ severity, code, reason, location }: Note): object => ({ severity, code, reason, location });

function plainItem({ name, title, line, text, meaning, notes, children }: Item): object {
  return {
    name,
    title,
    line,
    value: text,
    meaning,
    findings: notes?.map(plainNote),
    children: children?.map(plainItem),
  };
}

/** The outline as one JSON object, with a line for each segment. */
export class JsonView implements View {
  private isFirst = true;

  start({ file, format }: Summary): string {
    return `{"file":${json(file)},"format":${json(format.name)},"outline":[`;
  }

  open({ name, title, line, heading }: DescribedNode): string {
    const start = this.next(`${json({ name, title, line, ...heading }).slice(0, -1)},"children":[`);
    this.isFirst = true;
    return start;
  }

  item(item: Item): string {
    return this.next(json(plainItem(item)));
  }

  note(note: Note): string {
    return this.next(json({ findings: [plainNote(note)] }));
  }

  close(): string {
    this.isFirst = false;
    return ']}';
  }

  end(summary: Summary): string {
    return `\n],${json(summary).slice(1)}\n`;
  }

  private next(text: string): string {
    const comma = this.isFirst ? '' : ',';
    this.isFirst = false;
    return `${comma}\n${text}`;
  }
}
