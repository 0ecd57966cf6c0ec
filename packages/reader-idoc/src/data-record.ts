import type { IdocField } from '@transloom/dictionary-model';
import { type Location, quote } from '@transloom/stream-core';
import { isSegmentName, type RecordLayouts, SDATA_LENGTH, unpadded } from '@transloom/syntax-idoc';
import { errors } from './errors.js';

/** A data record, taken apart. Its numbers are `NaN` where they are blank or not digits. */
export interface DataRecord {
  name: string;
  document: string;
  number: number;
  parentNumber: number;
  /** What stands in SEGNUM, PSGNUM and HLEVEL, if it is anything but digits and blanks. */
  garbledNumbers: string | undefined;
  data: string;
  /** The whole line, and where its data starts. */
  text: string;
  dataStart: number;
  location: Location & { line: number };
}

/** Refuses text past the end of a record: two records on one line, or a slip in the columns. */
export function checkLength(text: string, most: number, location: Location): void {
  if (text.length <= most || text.slice(most).trim() === '') return;
  const reason =
    `Expected the line to end after ${most} characters, found ${quote(text.slice(most).trimEnd())}. ` +
    'Each record needs a line of its own, and the option "encoding" must be the one that the file was written in.';
  throw errors.error('IDOC_BAD_RECORD', reason, { ...location, column: most + 1 });
}

const numberIn = (text: string): number => (/^ *\d+$/.test(text) ? Number(text) : NaN);
const textIn = (line: string, field: IdocField | undefined): string => unpadded(line, field?.offset, field?.length);

/** Gives the function that takes apart the data records of one release. */
export function dataRecordParser({ header, headerLength }: RecordLayouts): (text: string, line: number) => DataRecord {
  const { SEGNAM, DOCNUM, SEGNUM, PSGNUM, HLEVEL } = Object.fromEntries(header.map((field) => [field.name, field]));

  return (text, line) => {
    const name = textIn(text, SEGNAM);
    if (!isSegmentName(name)) {
      const reason = `Expected the name of a segment or a control record, found ${quote(name)}.`;
      throw errors.error('IDOC_BAD_RECORD', reason, { line, column: (SEGNAM?.offset ?? 0) + 1 });
    }
    const location = { line, column: 1, segment: name };
    checkLength(text, headerLength + SDATA_LENGTH, location);
    const [number, parent] = [textIn(text, SEGNUM), textIn(text, PSGNUM)];
    const numbers = number + parent + textIn(text, HLEVEL);
    return {
      name,
      document: textIn(text, DOCNUM),
      number: numberIn(number),
      parentNumber: numberIn(parent),
      garbledNumbers: /[^\d ]/.test(numbers) ? numbers : undefined,
      data: unpadded(text, headerLength),
      text,
      dataStart: headerLength,
      location,
    };
  };
}
