import { closeSync, fstatSync, fsyncSync, openSync, readSync, writeSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { quote, TransloomError } from '@transloom/stream-core';
import { fileError } from '@transloom/stream-core/files';
import { errors } from './errors.js';
import type { ControlLevel, ControlNumberSource } from './options.js';

const HEADER = '# Transloom control numbers, version 1';
const CLAIM = /^(interchange|group|transaction) (\d{1,15})(?: (\S*))?$/;
const PIECE_BYTES = 1024 * 1024;

/** What a crash or a full disk leaves of a line. No number in it was ever used. */
const isTorn = (line: string): boolean =>
  [HEADER, 'interchange', 'group', 'transaction'].some((start) => start.startsWith(line));

/**
 * A log that is only ever appended to. A process appends its claim to the next number, and reads the log again: the
 * first claim wins, and a loser tries the next number. No lock is taken, so a killed process leaves none behind.
 */
class ClaimLog {
  private readonly highest = new Map<string, number>();
  /** The file that was read, and how far. */
  private inode = -1;
  private offset = 0;
  private lineCount = 0;

  constructor(private readonly path: string) {}

  claim(level: ControlLevel, least: number): number {
    try {
      return withFile(this.path, 'a+', (descriptor) => this.claimIn(descriptor, level, least));
    } catch (error) {
      throw error instanceof TransloomError ? error : fileError(error, 'write', this.path);
    }
  }

  /** The highest number of each level so far. A file that cannot be read has none, and fails the first claim. */
  peek(): Map<string, number> {
    try {
      withFile(this.path, 'r', (descriptor) => this.readOn(descriptor));
    } catch {
      return new Map();
    }
    return new Map(this.highest);
  }

  private claimIn(descriptor: number, level: ControlLevel, least: number): number {
    for (;;) {
      const { rest } = this.readOn(descriptor);
      const isNew = this.offset === 0;
      // The last line may lack its end, as an editor leaves it.
      if (rest !== '') this.accept(rest, this.lineCount + 1);
      const number = Math.max(least, (this.highest.get(level) ?? 0) + 1);
      const token = crypto.randomUUID();
      writeSync(descriptor, `${rest && '\n'}${isNew ? `${HEADER}\n` : ''}${level} ${number} ${token}\n`);
      fsyncSync(descriptor);
      // This makes the name of a new file outlast a power cut. Windows cannot open a folder, and needs no such step.
      if (isNew && process.platform !== 'win32') withFile(dirname(this.path), 'r', fsyncSync);
      if (this.readOn(descriptor).winners.has(token)) return number;
    }
  }

  /** Reads the whole lines that are new. `winners` are the tokens of the claims among them that came first. */
  private readOn(descriptor: number): { winners: Set<string>; rest: string } {
    const { ino, size } = fstatSync(descriptor);
    if (ino !== this.inode || size < this.offset) [this.inode, this.offset, this.lineCount] = [ino, 0, 0];
    const winners = new Set<string>();
    for (;;) {
      const piece = Buffer.allocUnsafe(Math.min(size - this.offset, PIECE_BYTES));
      const lines = piece.toString('latin1', 0, readSync(descriptor, piece, 0, piece.length, this.offset)).split('\n');
      const rest = lines.pop() ?? '';
      if (lines.length === 0) return { winners, rest };
      for (const line of lines) {
        const token = this.accept(line, this.lineCount + 1);
        if (token !== undefined) winners.add(token);
        this.lineCount++;
        this.offset += line.length + 1;
      }
    }
  }

  /** Takes note of a line, and gives its token if it is the first claim to its number. */
  private accept(line: string, lineNumber: number): string | undefined {
    const text = line.replaceAll('\0', '').trim();
    const [, level, number, token] = CLAIM.exec(text) ?? [];
    if (level === undefined) {
      if (isTorn(text)) return undefined;
      const reason = `Expected a control number such as "interchange 41", found ${quote(text)}. Mend it, or name another file.`;
      throw errors.error('EDI_BAD_CONTROL_FILE', reason, { file: this.path, line: lineNumber, column: 1 });
    }
    if (Number(number) <= (this.highest.get(level) ?? 0)) return undefined;
    this.highest.set(level, Number(number));
    return token;
  }
}

function withFile<Result>(path: string, flags: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * For the option `controlNumber`: numbers that are never given twice, by any process that uses this file on a local
 * disk. Each is on disk before it is used. It numbers interchanges, groups and HL7 messages.
 */
export function controlNumberFile(path: string): ControlNumberSource {
  const log = new ClaimLog(resolve(path));
  const sourceOf =
    (claim: (level: ControlLevel, least: number) => number): ControlNumberSource =>
    (level, { standard, next }) =>
      // An ST02 or a UNH01 has to be unique only within its envelope.
      level === 'transaction' && standard !== 'hl7' ? undefined : claim(level, next);
  /** The numbers that it would give now, without using them up. A run with rejects draws them only once it has worked. */
  const preview = (): ControlNumberSource => {
    const highest = log.peek();
    return sourceOf((level, least) => {
      const number = Math.max(least, (highest.get(level) ?? 0) + 1);
      highest.set(level, number);
      return number;
    });
  };
  return Object.assign(sourceOf(log.claim.bind(log)), { preview });
}
