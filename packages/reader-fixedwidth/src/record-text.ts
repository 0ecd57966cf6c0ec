import { type Column, hasPairs } from '@transloom/syntax-fixedwidth';

const SPACE = 32;
const NUL = 0;

/** One record, cut by the units that widths count. */
export class RecordText {
  readonly length: number;
  private readonly characters: string[] | undefined;

  constructor(readonly text: string) {
    this.characters = hasPairs(text) ? Array.from(text) : undefined;
    this.length = (this.characters ?? text).length;
  }

  /** It is shorter where the record ends early. */
  slice(from: number, to?: number): string {
    return this.characters ? this.characters.slice(from, to).join('') : this.text.slice(from, to);
  }
}

/** A text without its padding: on the side away from its alignment, or on both sides if it states none. */
export function unpad(text: string, { align, padding = ' ' }: Pick<Column, 'align' | 'padding'>): string {
  // A zero may be part of the value, as in a postal code.
  const pad = padding >= '0' && padding <= '9' ? SPACE : padding.charCodeAt(0);
  let start = 0;
  let end = text.length;
  const endPad = align === 'right' ? SPACE : pad;
  for (; end > 0; end--) {
    const code = text.charCodeAt(end - 1);
    if (code !== SPACE && code !== NUL && code !== endPad) break;
  }
  const startPad = align === 'right' ? pad : SPACE;
  while (align !== 'left' && start < end && (text.charCodeAt(start) === SPACE || text.charCodeAt(start) === startPad)) {
    start++;
  }
  return text.slice(start, end);
}
