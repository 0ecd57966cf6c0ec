import { quote } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';
import type { FaultReporter } from '../document/faults.js';
import { partName, partsOf, type Segment } from '../segment.js';

/** The characters that an EDIFACT syntax identifier allows. */
export class Repertoire {
  private readonly foreign: RegExp;
  private readonly isAllowed: Uint8Array;

  constructor(
    private readonly name: string,
    letters: string,
  ) {
    // ISO 646 without the places that it leaves to each nation. Control characters are a fault in any repertoire.
    this.foreign = new RegExp(`[^${letters} !"%-?_\\p{Cc}]`, 'u');
    this.isAllowed = Uint8Array.from({ length: 256 }, (_, code) =>
      Number(!this.foreign.test(String.fromCharCode(code))),
    );
  }

  allows(text: string): boolean {
    return !this.foreign.test(text);
  }

  /** Reports each value that holds another character. */
  check(segment: Segment, reporter: FaultReporter): void {
    if (this.isPlainlySound(segment)) return;
    for (const [index, field] of segment.fields().entries()) {
      for (const [repeat, whole] of field.entries()) {
        for (const [part, value] of partsOf(whole).entries()) {
          const [character] = (typeof value === 'string' && this.foreign.exec(value)) || [];
          if (character === undefined) continue;
          const [element, component] = [index + 1, typeof whole === 'string' ? undefined : part + 1];
          const name = partName(segment.tag, element, ...(component ? [component] : []));
          const reason = `${name} holds ${quote(character)}, which is not in ${this.name}, the character set that the UNB names.`;
          const repetition = field.length > 1 ? repeat + 1 : undefined;
          reporter.report(segment, { code: 'EDI_BAD_CHARACTER', reason, element, repetition, component });
        }
      }
    }
  }

  private isPlainlySound({ marked }: Segment): boolean {
    if (!marked) return false;
    const { bytes, ends, count } = marked;
    const end = (ends[count - 1] ?? 0) >> 1;
    for (let at = (ends[0] ?? 0) >> 1; at < end; at++) if (this.isAllowed[bytes[at] ?? 0] === 0) return false;
    return true;
  }
}

const LETTERS: ReadonlyMap<string, string> = new Map([
  ['UNOA', 'A-Z'],
  ['UNOB', 'A-Za-z'],
]);
const made = new Map<string, Repertoire>();

/** The repertoire of a syntax identifier, if it is narrower than its encoding. */
export function repertoireOf(identifier: string): Repertoire | undefined {
  const letters = LETTERS.get(identifier);
  return letters === undefined ? undefined : remembered(made, identifier, () => new Repertoire(identifier, letters));
}
