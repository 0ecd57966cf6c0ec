import type { Limits, Location } from '@transloom/stream-core';
import { type Field, isNarrative, startsStatement } from '@transloom/syntax-swift/internal';
import { errors } from './errors.js';
import { hazardIn, type Misleading, misleadingIn, partsOf } from './safety.js';

/** Where the lines of a block go. */
export interface TextTarget {
  write(text: string, location: Location): void;
  warnOfLine(code: Misleading, location: Location): void;
}

const FIELDS_HELD = 64;
const CHARACTERS_HELD = 64 * 1024;
const BETWEEN = ['\n', '\n\n'];
const AFTER_BRACES = ['\n-}', '-}'];
const AFTER_BARE = ['\n-', '\x03'];

/**
 * Writes a block 4 of lines. A field that holds what may look like structure is tried on the reader's own scanner, and is
 * written only if it comes back as it is.
 */
export class TextBlock {
  /** What can follow without being taken for more of the last field: `any` text, a field `20`, or only a `frame`. */
  endsBefore: 'any' | '20' | 'frame' = 'any';
  private readonly held: Field[] = [];
  private heldLength = 0;
  /** The tags written so far. Only the latest use of each bears on how a line is read. */
  private tags: string[] = [];

  constructor(
    private readonly target: TextTarget,
    private readonly limits: Limits,
    /** Left open, the block gets braces only if its first fields cannot do without. */
    public inBraces: boolean | undefined,
  ) {}

  add(field: Field): void {
    if (this.held.length >= FIELDS_HELD || this.heldLength > CHARACTERS_HELD) this.flush(field);
    this.held.push(field);
    this.heldLength += field.raw.length;
  }

  /** Writes what is held. Without a field that follows, the block ends. */
  flush(next?: Field): void {
    const { held, target } = this;
    const tries = this.inBraces === undefined ? [false, true] : [this.inBraces];
    let endings: string[] | Error | undefined;
    for (const inBraces of tries) {
      const found = this.endingsOf(next, inBraces);
      if (Array.isArray(found)) {
        [endings, this.inBraces] = [found, inBraces];
        break;
      }
      endings ??= found;
    }
    if (endings instanceof Error) throw endings;
    let opening = this.inBraces && this.tags.length === 0 ? '{4:\n' : '';
    for (const [index, { tag, raw, location }] of held.entries()) {
      for (const code of misleadingIn(raw)) target.warnOfLine(code, location);
      target.write(`${opening}:${tag}:${raw}${endings?.[index] ?? ''}`, location);
      opening = '';
    }
    this.tags = this.tagsBefore(held.length);
    if (!next && !this.inBraces && isNarrative(held.at(-1)?.tag))
      this.endsBefore = this.tags.some(startsStatement) ? '20' : 'frame';
    held.length = this.heldLength = 0;
  }

  private tagsBefore(index: number): string[] {
    const tags = [...this.tags, ...this.held.slice(0, index).map(({ tag }) => tag)];
    return [...new Set(tags.reverse())].reverse();
  }

  /** What to write after each field that is held. */
  private endingsOf(following: Field | undefined, inBraces: boolean): string[] | Error {
    const endings: string[] = [];
    let isUnderWay = this.tags.some(startsStatement);
    for (const [index, field] of this.held.entries()) {
      const { tag, raw, location } = field;
      if (tag === '20' && isUnderWay && !inBraces) return secondStatement(location);
      isUnderWay ||= startsStatement(tag);
      const next = this.held[index + 1] ?? following;
      const choices = next ? BETWEEN : inBraces ? AFTER_BRACES : AFTER_BARE;
      const hazard = hazardIn(raw, location);
      // After narrative, the next field may itself look like the rest of a time.
      const isPlain = !hazard && (next ? next.tag >= '60' || !isNarrative(tag) : this.inBraces !== undefined);
      const ending = isPlain ? choices[0] : choices.find((each) => this.readsBack(index, each, next, inBraces));
      if (ending === undefined) return hazard?.() ?? unreadable(location);
      endings.push(ending);
    }
    return endings;
  }

  private readsBack(index: number, ending: string, next: Field | undefined, inBraces: boolean): boolean {
    const { tag = '', raw = '' } = this.held[index] ?? {};
    const before = this.tagsBefore(index).map((each) => `:${each}:X\n`);
    const own = `:${tag}:${raw}`;
    const after = next ? `:${next.tag}:${/^\d{0,3}/.exec(next.raw)?.[0] ?? ''}\n${inBraces ? '-}' : '-'}` : '';
    const [, ...fields] = partsOf(`${inBraces ? '{4:\n' : ''}${before.join('')}${own}${ending}${after}\n`, this.limits);
    return fields[before.length] === own && fields.length === before.length + (next ? 2 : 1);
  }
}

const unreadable = (location: Location): Error =>
  errors.error('SWIFT_UNSAFE_VALUE', 'This field and the next would not be read apart. Change the value.', location);

function secondStatement(location: Location): Error {
  const reason = 'Without blocks, this field 20 would start another message. Give each statement its own Message.';
  return errors.error('SWIFT_BAD_TREE', reason, location);
}
