import type { IdocField } from '@transloom/dictionary-model';
import { type Diagnostic, didYouMean, type Location, quote, type RunContext } from '@transloom/stream-core';
import {
  type Catalogue,
  type Definition,
  fieldsByNodeName,
  isSegmentName,
  recordLayouts,
  type RecordLayouts,
  sapNameOf,
  SDATA_LENGTH,
  type SegmentPlace,
  unpadded,
} from '@transloom/syntax-idoc';
import { badTree, type Draft } from './draft.js';
import { errors } from './errors.js';
import type { IdocWriterOptions } from './options.js';
import { recordText, type Value } from './record-text.js';

/** What the IDocs of one run share. */
export interface Run {
  context: RunContext;
  options: IdocWriterOptions;
  catalogue: Catalogue | undefined;
  warn: (warning: Diagnostic) => void;
  writeRecord: (text: string, location: Location) => void;
}

/** Where a segment stands in its IDoc. */
export interface Position {
  name: string;
  place: SegmentPlace | undefined;
  parentNumber: number;
  depth: number;
}

const WHOLE_DATA: IdocField = { name: 'SDATA', offset: 0, length: SDATA_LENGTH };

const digits = (number: number, length: number): string => String(number).padStart(length, '0');

/** Writes the records of one IDoc, and numbers them. */
export class IdocOutput {
  readonly definition: Definition | undefined;
  private readonly layouts: RecordLayouts;
  private readonly client: string;
  private readonly document: string;
  private count = 0;

  /** Writes the control record. `rootType` is the basic type that the name of the root suggests. */
  constructor(
    private readonly run: Run,
    { values, location }: Draft,
    rootType: string | undefined,
  ) {
    const valueOf = (name: string): string => unpadded(values.get(name)?.text ?? '');
    const table = valueOf('TABNAM').trim() || 'EDI_DC40';
    if (!table.startsWith('EDI_DC')) throw badTree(`Expected EDI_DC40 as TABNAM, found ${quote(table)}.`, location);
    this.layouts = recordLayouts(table.startsWith('EDI_DC4') ? 4 : 3, run.options.dictionary);
    const given = valueOf('IDOCTYP') || valueOf('DOCTYP');
    const basicType = given || (run.catalogue?.onlyBasicType ?? rootType ?? '');
    values.set('TABNAM', { text: table, location });
    if (!given) values.set('IDOCTYP', { text: basicType, location });

    const choice = run.catalogue?.choose(basicType.trim(), valueOf('CIMTYP').trim(), location);
    if (choice?.warning) run.warn(choice.warning);
    this.definition = choice?.definition;
    this.client = valueOf('MANDT');
    this.document = valueOf('DOCNUM');
    const fields = fieldsByNodeName(this.layouts.control);
    const text = recordText([...values].map(([name, value]) => [fieldOf(fields, name, value), value]));
    run.writeRecord(text.padEnd(this.layouts.controlLength), location);
  }

  /** Writes a data record, and returns its number. */
  segment(draft: Draft, position: Position): number {
    const { place, parentNumber, depth } = position;
    const { location } = draft;
    const name = draft.fileName?.trim() || (place?.segment.definition ?? sapNameOf(position.name));
    if (!isSegmentName(name)) throw badTree(`${quote(name)} cannot be the name of a segment.`, location);
    if (place && place.length > SDATA_LENGTH) {
      const reason = `The definition gives this segment ${place.length} characters, and a record holds ${SDATA_LENGTH}.`;
      throw errors.error('IDOC_BAD_DEFINITION', `${reason} Export it from WE60 again.`, location);
    }
    const own: Record<string, string> = {
      TABNAM: 'EDI_DD',
      MANDT: this.client,
      DOCNUM: this.document,
      SEGNAM: name,
      SEGNUM: digits(++this.count, 6),
      PSGNUM: digits(parentNumber, 6),
      HLEVEL: digits(place?.segment.level ?? depth, 2),
    };
    const { header, headerLength } = this.layouts;
    const start = recordText(header.map((field) => [field, { text: own[field.name] ?? '', location }]));
    const { padding = 'segment' } = this.run.options;
    const length = { segment: place?.length ?? 0, record: SDATA_LENGTH, none: 0 }[padding];
    this.run.writeRecord(start.padEnd(headerLength) + unpadded(dataOf(draft, place)).padEnd(length), location);
    return this.count;
  }
}

function fieldOf(fields: ReadonlyMap<string, IdocField>, name: string, { location }: Value): IdocField {
  const field = fields.get(name);
  if (field) return field;
  throw badTree(`This record has no field ${quote(name)}.${didYouMean(name, fields.keys())}`, location);
}

function dataOf({ values, location }: Draft, place: SegmentPlace | undefined): string {
  const whole = place?.fields.has('SDATA') ? undefined : values.get('SDATA');
  if (whole && values.size > 1)
    throw badTree('This segment has both SDATA and fields. Give one or the other.', location);
  if (whole || !place) return whole ? recordText([[WHOLE_DATA, whole]]) : '';
  const rest: IdocField = { name: 'SDATA_REST', offset: place.length, length: SDATA_LENGTH - place.length };
  return recordText(
    [...values].map(([name, value]) => [name === rest.name ? rest : fieldOf(place.fields, name, value), value]),
  );
}
