import type { EdiCheck, EdiDictionary, TransactionSet } from '@transloom/dictionary-model';
import type { OptionTable, TreeNode } from '@transloom/stream-core';
import { Layouts, oneDictionary } from '../layout/layouts.js';
import type { Place } from '../layout/place.js';
import type { Segment } from '../segment.js';
import type { Fault } from './faults.js';

export type { Place };

/** The place of a segment that has no layout and cannot repeat. */
export const ONCE: Place = { repeats: false, repeating: undefined, texts: undefined, layout: undefined };
/** The place of a segment of which nothing is known. */
export const REPEATING: Place = { repeats: true, repeating: undefined, texts: undefined, layout: undefined };

/** What a transaction or message says it is, and what the dictionary has for it. */
export interface MessageKind {
  type: string;
  version: string;
  set: TransactionSet | undefined;
  /** The checks that would apply to it, and that its layout does not ask for. */
  checksLeftOut(): EdiCheck[];
}

/** Takes the containers that segments are found to lie in. A fault comes while the container that it spoils is open. */
export interface DocumentTarget<S extends Segment> {
  /** `title` is a loop's name in its layout. */
  open(container: TreeNode, title?: string): void;
  segment(segment: S, place: Place): void;
  close(): void;
  fault?(fault: Fault): void;
  /** Comes just before a transaction or message is opened. */
  announce?(kind: MessageKind): void;
  /**
   * For a target that needs no exact tree. When validating, this gets the inside of each message that has a layout,
   * with a loop also where its trigger is missing.
   */
  readonly mended?: DocumentTarget<Segment>;
}

/** Puts a run of segments into envelopes and loops, and checks it. */
export interface Assembler<S extends Segment> {
  add(segment: S): void;
  /** Counts a segment that could not be read, and gives its position in the open transaction or message. */
  skip(): number | undefined;
  /** The transport says that a message has ended, which HL7 itself shows only by the next one. */
  endMessage?(): void;
  /** `end` is where the input stopped. */
  end(end: { line?: number; column?: number }): void;
}

/** An assembler for X12 or EDIFACT, with what a tokenizer has to know of the envelopes. */
export interface EnvelopeAssembler<S extends Segment> extends Assembler<S> {
  /** Whether a header with new delimiters may come next. */
  readonly betweenInterchanges: boolean;
  /** Names the open transaction or message. */
  readonly unit: string | undefined;
  /** Whether an interchange is open, with or without a header. */
  readonly inInterchange: boolean;
  /** Whether a message without a layout is open. `add` then only counts an ordinary segment and hands it on. */
  readonly inFlatMessage?: boolean;
  /** Between two messages or interchanges: a text that names the open envelopes. */
  state(): string | undefined;
  /** The count of what the innermost open envelope has held since the last call. */
  takeCount(): number;
  /** Counts what another run has read in that envelope. */
  addCount(count: number): void;
  /** Whether the header of the open interchange has this control number. */
  isControlNumber(text: string): boolean;
}

/** The options that say what a document should be like. */
export interface LayoutOptions {
  dictionary?: EdiDictionary | readonly EdiDictionary[];
  validate?: boolean;
  ignoreNte?: boolean;
}

/** How those options are checked, and spelt in templates. */
export const layoutOptionTable: OptionTable<LayoutOptions> = {
  dictionary: { type: 'object', description: 'The layouts of the transactions or messages.' },
  validate: {
    type: 'boolean',
    description: 'Lists every fault in the envelopes and, with a dictionary, in the segments.',
    default: false,
    aliases: ['Validation'],
  },
  ignoreNte: {
    type: 'boolean',
    description: 'Lets an X12 NTE stand anywhere, unchecked.',
    default: false,
    aliases: ['Ignore NTE Segment'],
  },
};

/** Those options, checked. Many runs can share them. */
export interface LayoutSettings {
  layouts: Layouts | undefined;
  validate: boolean;
  ignoreNte: boolean;
}

/** Checks the options, and prepares their dictionary for matching. */
export function layoutSettings({ dictionary, validate = false, ignoreNte = false }: LayoutOptions): LayoutSettings {
  return { layouts: dictionary && new Layouts(oneDictionary(dictionary), ignoreNte), validate, ignoreNte };
}
