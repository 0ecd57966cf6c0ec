import type { RunContext, TempFile } from '@transloom/stream-core';
import { ByteReader, type ByteWriter, WORD_BYTES, WordList, wordsToHold } from './bytes.js';
import type { SortKey } from './sort-key.js';
import { HEADER_WORDS, MOST_ENTRIES, payloadAt, RunMerger, RunReader, sizeAt, sortEntries } from './sorted-entries.js';

/** What sorting needs for each entry. */
const ENTRY_OVERHEAD_WORDS = 4;
const WORDS_WRITTEN_AT_ONCE = 64 * 1024;
/** Entries in memory are read through one string, whose length V8 limits. */
const MOST_WORDS_DECODED = 64 * 1024 * 1024;
// Each run being merged holds a few kilobytes in memory.
const MOST_RUNS = 1000;

/** Gives the next payload, which is valid until it is called again. */
export type Payloads = () => ByteReader | undefined;

/** A stable sort that writes sorted runs to disk when its share of memory is used up, and then merges them. */
export class Sorter {
  private readonly held = new WordList();
  private count = 0;
  private readonly mostWords: number;
  private file: TempFile | undefined;
  /** The offset at which each run ends. */
  private runEnds: number[] = [];
  private readonly unwritten = new WordList();

  constructor(private readonly context: RunContext) {
    this.mostWords = Math.floor(context.memoryBudget / 2 / WORD_BYTES);
  }

  add(key: SortKey, { words: payload, size }: ByteWriter): void {
    const keyWords = wordsToHold(key.size);
    const payloadWords = wordsToHold(size);
    const words = this.reserve(HEADER_WORDS + keyWords + payloadWords);
    let at = this.held.end;
    words[at++] = keyWords;
    words[at++] = size;
    for (let word = 0; word < keyWords; word++) words[at++] = key.wordAt(word);
    for (let word = 0; word < payloadWords; word++) words[at++] = payload[word] ?? 0;
    this.held.end = at;
    this.count++;
  }

  /** Gives up its entries for another sorter's `addAll`, unless some are on disk. */
  takeAll(): Uint32Array | undefined {
    const entries = this.file ? undefined : this.held.words.slice(0, this.held.end);
    this.held.end = this.count = 0;
    return entries;
  }

  addAll(entries: Uint32Array): void {
    this.reserve(entries.length).set(entries, this.held.end);
    this.held.end += entries.length;
    for (let at = 0; at < entries.length; at += sizeAt(entries, at)) this.count++;
  }

  /** Everything that was added, in order. Afterwards the sorter is empty. */
  sorted(): Payloads {
    if (!this.file && this.held.end <= MOST_WORDS_DECODED) {
      const { words, bytes } = this.held;
      const reader = new ByteReader().open(bytes, this.held.end * WORD_BYTES);
      const starts = this.takeOrder();
      let next = 0;
      return () => (next < starts.length ? payloadAt(reader, words, starts[next++] ?? 0) : undefined);
    }
    this.writeHeld();
    const { file, merger } = this.takeRuns();
    return () => {
      const run = merger.next();
      if (!run) file.close();
      return run?.payload;
    };
  }

  private reserve(size: number): Uint32Array {
    const isFull = this.held.end + size + ENTRY_OVERHEAD_WORDS * this.count > this.mostWords;
    if (this.count > 0 && (isFull || this.count + size >= MOST_ENTRIES)) this.writeHeld();
    this.held.reserve(size, this.mostWords);
    return this.held.words;
  }

  private takeOrder(): Uint32Array {
    const starts = sortEntries(this.held.words, this.count);
    this.held.end = this.count = 0;
    return starts;
  }

  private takeRuns(): { file: TempFile; merger: RunMerger } {
    const file = this.openFile();
    const runs = this.runEnds.map((end, index) => new RunReader(file, this.runEnds[index - 1] ?? 0, end));
    this.file = undefined;
    this.runEnds = [];
    return { file, merger: new RunMerger(runs) };
  }

  private writeHeld(): void {
    for (const start of this.takeOrder()) this.write(this.held.words, start);
    this.endRun();
    if (this.runEnds.length < MOST_RUNS) return;
    const { file, merger } = this.takeRuns();
    for (let run; (run = merger.next());) this.write(run.words, run.at);
    this.endRun();
    file.close();
  }

  private write(from: Uint32Array, start: number): void {
    this.unwritten.append(from, start, sizeAt(from, start));
    if (this.unwritten.end >= WORDS_WRITTEN_AT_ONCE) this.unwritten.moveTo(this.openFile());
  }

  private endRun(): void {
    this.unwritten.moveTo(this.openFile());
    this.runEnds.push(this.openFile().size);
  }

  private openFile(): TempFile {
    return (this.file ??= this.context.createTempFile());
  }
}
