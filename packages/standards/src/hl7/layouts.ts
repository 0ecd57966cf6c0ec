import type { EdiHeader, EdiSegment, TransactionSet } from '@transloom/dictionary-model';
import { lazily, lazyTransactionSet } from '@transloom/dictionary-model/internal';
import { remembered } from '@transloom/stream-core/internal';
import { messages, versions } from '../../generated/hl7.js';
import type { MessageRow } from './pieces.js';
import { Hl7Version } from './version.js';

const COMMONEST = '2.5.1';
/** Its data is that of 2.7.1, with the segments that 2.8 added to only its commonest messages. */
const INCOMPLETE = '2.8';

const opened = new Map<string, Hl7Version>();

function versionOf(version: string): Hl7Version {
  const tables = Object.hasOwn(versions, version) ? versions[version] : undefined;
  return tables ? remembered(opened, version, () => new Hl7Version(tables)) : versionOf(COMMONEST);
}

/** Every message of every version. */
export function hl7Sets(): TransactionSet[] {
  const sets: TransactionSet[] = [];
  const rows = JSON.parse(messages) as Record<string, MessageRow>;
  const numbers = Object.keys(versions);
  for (const id in rows) {
    const row = rows[id];
    row?.forEach((nodes, at) => {
      const version = numbers[at - 1];
      if (typeof nodes !== 'number' || version === undefined) return;
      const head = { standard: 'hl7' as const, id, version, name: row[0], property: 'message', nearby: true };
      if (version === INCOMPLETE) Object.assign(head, { open: true });
      sets.push(lazyTransactionSet(head, () => versionOf(version).nodes(nodes)));
    });
  }
  return sets;
}

/** The segments around a batch, which state no version. */
export function hl7Header(): EdiHeader {
  const segmentOf = (tag: string): EdiSegment =>
    versionOf('2.7.1').node([tag, tag.endsWith('HS') ? 'header' : 'trailer', '', 0]) as EdiSegment;
  return lazily({ standard: 'hl7' as const }, 'segments', () => ['FHS', 'BHS', 'BTS', 'FTS'].map(segmentOf));
}
