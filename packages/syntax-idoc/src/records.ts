import type { IdocDictionary, IdocField } from '@transloom/dictionary-model';

/** The records of one release of the flat file. Offsets count from the start of the line. */
export interface RecordLayouts {
  release: 3 | 4;
  control: readonly IdocField[];
  controlLength: number;
  /** What stands before SDATA in a data record. */
  header: readonly IdocField[];
  headerLength: number;
}

/** The most characters of data in a segment. */
export const SDATA_LENGTH = 1000;

function fieldsOf(list: string): IdocField[] {
  let offset = 0;
  return list.split(' ').map((entry) => {
    const [name = '', length = ''] = entry.split(':');
    const field = { name, offset, length: Number(length) };
    offset += field.length;
    return field;
  });
}

/** Where the last of some fields ends. */
export function lengthOf(fields: readonly IdocField[]): number {
  return fields.reduce((end, { offset, length }) => Math.max(end, offset + length), 0);
}

function layouts(release: 3 | 4, control: readonly IdocField[], header: readonly IdocField[]): RecordLayouts {
  return { release, control, controlLength: lengthOf(control), header, headerLength: lengthOf(header) };
}

const RELEASE_4 = layouts(
  4,
  fieldsOf(
    'TABNAM:10 MANDT:3 DOCNUM:16 DOCREL:4 STATUS:2 DIRECT:1 OUTMOD:1 EXPRSS:1 TEST:1 IDOCTYP:30 CIMTYP:30 MESTYP:30 ' +
      'MESCOD:3 MESFCT:3 STD:1 STDVRS:6 STDMES:6 SNDPOR:10 SNDPRT:2 SNDPFC:2 SNDPRN:10 SNDSAD:21 SNDLAD:70 ' +
      'RCVPOR:10 RCVPRT:2 RCVPFC:2 RCVPRN:10 RCVSAD:21 RCVLAD:70 CREDAT:8 CRETIM:6 REFINT:14 REFGRP:14 REFMES:14 ' +
      'ARCKEY:70 SERIAL:20',
  ),
  fieldsOf('SEGNAM:30 MANDT:3 DOCNUM:16 SEGNUM:6 PSGNUM:6 HLEVEL:2'),
);

const RELEASE_3 = layouts(
  3,
  fieldsOf(
    'TABNAM:10 MANDT:3 DOCNUM:16 DOCREL:4 STATUS:2 DOCTYP:8 DIRECT:1 RCVPOR:10 RCVPRT:2 RCVPRN:10 RCVSAD:21 ' +
      'RCVLAD:70 STD:1 STDVRS:6 STDMES:6 MESCOD:3 MESFCT:3 OUTMOD:1 TEST:1 SNDPOR:10 SNDPRT:2 SNDPRN:10 SNDSAD:21 ' +
      'SNDLAD:70 REFINT:14 REFGRP:14 REFMES:14 ARCKEY:70 CREDAT:8 CRETIM:6 MESTYP:6 IDOCTYP:8 CIMTYP:8 RCVPFC:2 ' +
      'SNDPFC:2 SERIAL:20 EXPRSS:1',
  ),
  fieldsOf('TABNAM:10 MANDT:3 DOCNUM:16 SEGNUM:6 SEGNAM:10 PSGNUM:6 HLEVEL:2 DTINT2:2'),
);

/** The records of a release. Ours for 3.x are not verified, so the control record of a 3.x definition file wins. */
export function recordLayouts(release: 3 | 4, dictionary?: IdocDictionary): RecordLayouts {
  if (release === 4) return RELEASE_4;
  const control = dictionary?.controlRecord;
  return control?.some(({ name }) => name === 'DOCTYP') ? layouts(3, control, RELEASE_3.header) : RELEASE_3;
}

// A file that was copied from a web page is padded with no-break spaces.
const isBlank = (code: number): boolean => code === 0x20 || code === 0xa0;

/** A piece of a line, without the blanks that pad it. The line may stop short of it. */
export function unpadded(line: string, start = 0, length = line.length): string {
  let end = Math.min(start + length, line.length);
  while (end > start && isBlank(line.charCodeAt(end - 1))) end--;
  return line.slice(start, end);
}
