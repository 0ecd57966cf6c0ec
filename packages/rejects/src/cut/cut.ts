import type { Reader, Wanted } from '@transloom/stream-core';
import type { Ledger } from '../input/ledger.js';

/** What a format's cutter is given. */
export interface Cutting {
  ledger: Ledger;
  /** Those of the reader. */
  options: Record<string, unknown>;
  /** The path of the repeating record, if the user named one. */
  unit: string | undefined;
  /** What the mapping reads. */
  wanted: Wanted | undefined;
}

/** What is special about a format's units. */
export interface Rules {
  /** The trailer of an envelope that keeps `kept` of its contents. With `original`, that one is corrected. */
  trailer?(header: number, kept: number, original?: { bytes: Buffer; removed: number }): Buffer;
  /** What ends the last segment of a unit that is cut short, so that a trailer can follow it. */
  closings?: ReadonlyMap<number, Buffer>;
  /** The bytes of some pieces that follow each other, where they need framing of their own. */
  chunks?(from: number, to: number): Iterable<Buffer>;
  /** The codes of errors after which there is no safe place to resume. */
  fatal?: readonly string[];
  /** A reader for a few units, which does not judge the file's layout from them alone. */
  trialReader?: Reader;
  /** A unit in its envelope is a whole document, so it shows no fault alone that it lacks in the file. */
  isSelfContained?: boolean;
}

/** Fills the table of pieces. It pauses now and then, so that the run can be stopped. */
export type Cut = Generator<void, Rules, void>;

const UNITS_BETWEEN_PAUSES = 16_384;

/** Whether a cutter should pause after the unit that it has just added. */
export const isPauseDue = ({ pieces }: Ledger): boolean => pieces.units % UNITS_BETWEEN_PAUSES === 0;

/** How many characters of XML or JSON show which list holds the records. */
export const SURVEY_LENGTH = 1024 * 1024;

/** Where units stand in a reader's tree: the names of the nodes around them, and their own. */
export interface UnitPath {
  parents: string[];
  names: string[];
  /** Whether only a node that is marked as repeating is one. */
  mustRepeat?: boolean;
}

/** Where to count units, if a reader's tree shows them. */
export type CountPlan = UnitPath | undefined;
