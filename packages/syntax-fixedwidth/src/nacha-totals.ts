import { type Diagnostic, type Location, quote } from '@transloom/stream-core';
import { characterCount, hasPairs } from '@transloom/stream-core/internal';
import { errors } from './errors.js';

/** What a stretch of a NACHA record must hold. Places count from 1, as in NACHA's tables. */
export interface Control {
  name: string;
  start: number;
  value: string;
  /** The value has more digits than its column. */
  isTooLong?: boolean;
}

interface Sums {
  entries: number;
  hash: number;
  debit: bigint;
  credit: bigint;
}

const HASH_LIMIT = 1e10;
const BLOCKING_FACTOR = 10;
const ROUTING_WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7];

const noSums = (): Sums => ({ entries: 0, hash: 0, debit: 0n, credit: 0n });

/** The characters of a record from `start`, which counts from 1. */
export function cut(record: string, start: number, length: number): string {
  const from = start - 1;
  const text = hasPairs(record)
    ? Array.from(record)
        .slice(from, from + length)
        .join('')
    : record.slice(from, from + length);
  return text + ' '.repeat(Math.max(length - characterCount(text), 0));
}

function digitsAt(record: string, start: number, length: number): string {
  return /^ *(\d+)$/.exec(cut(record, start, length))?.[1] ?? '0';
}

/** A number as the digits of a control. */
export function counted(name: string, start: number, length: number, value: number | bigint | string): Control {
  return { name, start, value: String(value).padStart(length, '0'), isTooLong: String(value).length > length };
}

/** The fault for a record that does not hold what it must, if it does not. */
export function wrongControl(record: string, { name, start, value }: Control, place: Location): Diagnostic | undefined {
  const found = cut(record, start, value.length);
  const bare = (text: string): string => text.trim().replace(/^0+(?=\d)/, '');
  if (bare(found) === bare(value)) return undefined;
  const reason = `Expected ${quote(value)} in ${name}, which follows from the rest of the file, found ${quote(found)}.`;
  return errors.diagnostic('FIXED_WRONG_TOTAL', reason, { ...place, column: start, field: name });
}

/** Follows the records of a NACHA file, and knows what its counts, hashes, totals and check digits must be. */
export class NachaTotals {
  /** The header of the open batch. */
  batchHeader: string | undefined;
  batches = 0;
  private records = 0;
  private batch = noSums();
  private file = noSums();
  /** Accounting advices have wider amounts, and codes of their own. */
  private isAdvice = false;

  /** The place at which an entry counts its addenda, in the classes that do. */
  get addendaCountStart(): number | undefined {
    const header = this.batchHeader ?? '';
    if (cut(header, 51, 3) === 'IAT' || cut(header, 5, 6) === 'IATCOR') return 13;
    return ['ATX', 'CTX', 'ENR', 'TRX'].includes(cut(header, 51, 3)) ? 55 : undefined;
  }

  /** Takes the next record, and returns what it must hold. */
  next(record: string): Control[] {
    this.records++;
    switch (record.charAt(0)) {
      case '5':
        this.batches++;
        this.batch = noSums();
        this.batchHeader = record;
        this.isAdvice = cut(record, 51, 3) === 'ADV';
        return [];
      case '6':
        return this.entry(record);
      case '7':
        this.batch.entries++;
        this.file.entries++;
        return [];
      case '8':
        return this.batchControl();
      case '9':
        return this.fileControl();
      default:
        return [];
    }
  }

  private entry(record: string): Control[] {
    const bank = digitsAt(record, 4, 8).padStart(8, '0');
    const amount = BigInt(this.isAdvice ? digitsAt(record, 28, 12) : digitsAt(record, 30, 10));
    const kind = Number(record.charAt(2));
    const isDebit = this.isAdvice ? kind % 2 === 0 : kind >= 5;
    for (const sums of [this.batch, this.file]) {
      sums.entries++;
      sums.hash = (sums.hash + Number(bank)) % HASH_LIMIT;
      sums[isDebit ? 'debit' : 'credit'] += amount;
    }
    const sum = ROUTING_WEIGHTS.reduce((total, weight, at) => total + weight * Number(bank.charAt(at)), 0);
    return [counted('CheckDigit', 12, 1, (10 - (sum % 10)) % 10)];
  }

  private sums({ entries, hash, debit, credit }: Sums, start: number, countLength: number): Control[] {
    const width = this.isAdvice ? 20 : 12;
    const amounts = start + countLength + 10;
    return [
      counted('EntryCount', start, countLength, entries),
      counted('EntryHash', start + countLength, 10, hash),
      counted('TotalDebit', amounts, width, debit),
      counted('TotalCredit', amounts + width, width, credit),
    ];
  }

  private batchControl(): Control[] {
    const header = this.batchHeader;
    const sums = this.sums(this.batch, 5, 6);
    this.batchHeader = undefined;
    this.batch = noSums();
    if (header === undefined) return sums;
    return [
      { name: 'ServiceClass', start: 2, value: cut(header, 2, 3) },
      ...sums,
      ...(this.isAdvice ? [] : [{ name: 'CompanyId', start: 45, value: cut(header, 41, 10) }]),
      { name: 'OriginatingBank', start: 80, value: cut(header, 80, 8) },
      { name: 'BatchNumber', start: 88, value: cut(header, 88, 7) },
    ];
  }

  private fileControl(): Control[] {
    const controls = [
      counted('BatchCount', 2, 6, this.batches),
      counted('BlockCount', 8, 6, Math.ceil(this.records / BLOCKING_FACTOR)),
      ...this.sums(this.file, 14, 8),
    ];
    this.records = this.batches = 0;
    this.file = noSums();
    return controls;
  }
}
