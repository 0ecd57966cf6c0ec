import type { EdiSegment, EdiStandard, MaxCount } from '@transloom/dictionary-model';
import { errors } from '../errors.js';
import { badFile, readAttribute } from '../file-form/read.js';
import { count, maxCount } from '../file-form/values.js';
import type { DictionarySource } from '../source.js';
import type { XmlNode } from '../xml/parse.js';

/** What some kinds of file do not say themselves. */
export interface ImportOptions {
  /** The transaction type of a StAEDI schema, such as `850`. */
  type?: string;
  /** The only version that an imported EDI layout serves. */
  version?: string;
  /** The encoding of the data that a copybook describes. */
  encoding?: string;
  /** How to tell a copybook's REDEFINES apart: `FIELD:value=GROUP,value=GROUP`. */
  recordTypes?: string;
  /** Which of a copybook's REDEFINES apply, as the fixed-width option `views` says it. */
  views?: string;
  /** A copybook's groups and tables read as nested nodes. */
  nested?: boolean;
  /** The program of a copybook says DECIMAL-POINT IS COMMA. */
  decimalComma?: boolean;
}

/** The list, or nothing if it is empty. */
export function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** An attribute that must be there. */
export function needed(node: XmlNode, name: string): string {
  const value = node.attributes.get(name);
  if (value === undefined) throw badFile(node, `Expected the attribute ${name} on <${node.name}>.`);
  return value;
}

/** A whole-number attribute. */
export function countAt(node: XmlNode, name: string): number | undefined {
  return readAttribute(node, name, count) as number | undefined;
}

/** A greatest count, left out when it is 1. */
export function maxAt(node: XmlNode, name: string): MaxCount | undefined {
  const max = readAttribute(node, name, maxCount) as MaxCount | undefined;
  return max === 1 ? undefined : max;
}

/** Warns that an import is not complete. */
export function warnPartial(source: DictionarySource, reason: string, node?: XmlNode): void {
  source.warn(errors.diagnostic('DICTIONARY_IMPORT_PARTIAL', reason, node?.location ?? { file: source.file }));
}

/** The segments that open and close a transaction, without their elements. */
export function boundsOf(standard: Exclude<EdiStandard, 'hl7'>): [EdiSegment, EdiSegment] {
  const [first, last] = standard === 'x12' ? ['ST', 'SE'] : ['UNH', 'UNT'];
  return [
    { kind: 'segment', id: first, usage: 'required' },
    { kind: 'segment', id: last, usage: 'required' },
  ];
}
