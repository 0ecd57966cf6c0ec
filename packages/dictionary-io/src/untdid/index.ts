import type { EdiDictionary, EdiSegment, TransactionSet } from '@transloom/dictionary-model';
import { edifactService } from '@transloom/standards/internal';
import { quote } from '@transloom/stream-core';
import { compact } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { allSegments } from '../importers/qualifiers.js';
import { type ImportOptions, warnPartial } from '../importers/shared.js';
import type { DictionarySource } from '../source.js';
import { Definitions } from './definitions.js';
import { messagesOf, type PrintedMessage } from './messages.js';
import { type TextFile, unpackTexts } from './unpack.js';

/** No directory defines the header and trailer of an interactive message, and neither do we. */
const INTERACTIVE_BOUNDS = ['UIH', 'UIT'];

/** The messages that can be used, and the files that are none. Some releases hold each file twice. */
function sorted(files: readonly TextFile[], warn: (reason: string) => void): [PrintedMessage[], TextFile[]] {
  const found = new Map<string, PrintedMessage & { path: string }>();
  const others: TextFile[] = [];
  for (const file of files) {
    const messages = messagesOf(file);
    if (messages.length === 0) others.push(file);
    for (const message of messages) {
      const name = `${message.id} ${message.version ?? ''}`;
      const earlier = found.get(name);
      if (!earlier || earlier.fault !== undefined) found.set(name, { ...message, path: file.path });
      else if (message.fault === undefined && JSON.stringify(earlier.children) !== JSON.stringify(message.children)) {
        warn(`${quote(file.path)} gives ${message.id} another layout than ${quote(earlier.path)}, which is used.`);
      }
    }
  }
  for (const { id, path, fault, doubt } of found.values()) {
    if (fault !== undefined) warn(`The message ${id} in ${quote(path)} is left out: ${fault}.`);
    if (doubt !== undefined) warn(`The groups of ${id} in ${quote(path)} may be nested wrongly from "${doubt}" on.`);
  }
  const usable = [...found.values()].filter(({ fault }) => fault === undefined);
  return [usable.sort((a, b) => (a.id < b.id ? -1 : Number(a.id > b.id))), others];
}

/** Imports the zip that the UN publishes for a directory (UNTDID). Files are told apart by content, at any depth. */
export async function importUntdid(source: DictionarySource, options: ImportOptions): Promise<EdiDictionary> {
  const warn = (reason: string): void => warnPartial(source, reason);
  const [messages, others] = sorted(await unpackTexts(source), warn);
  if (messages.length === 0) {
    const reason =
      'Expected the zip of a UN/EDIFACT directory, found a zip file with no message that can be read. ' +
      'The name of an Ebix archive must end in .ebx.';
    throw errors.error('DICTIONARY_UNKNOWN_KIND', reason, { file: source.file });
  }
  const directory = new Definitions(others, warn);
  const service = edifactService();
  const usedService = new Map<string, EdiSegment & { key: string }>();
  const undefinedTags = new Set<string>();

  const transactionSets = messages.map(({ id, version, name, children }): TransactionSet => {
    const segments = allSegments(children);
    const keys = directory.keysFor([...new Set(segments.map((segment) => segment.id))]);
    for (const segment of segments) {
      const tag = segment.id;
      // The syntax defines these, and an introduction that quotes one knows only the syntax of its day.
      const own = service.segments.find((each) => each.id === tag);
      if (own) usedService.set(tag, { ...own, key: `service.${tag}` });
      const ref = usedService.get(tag)?.key ?? keys.get(tag);
      if (ref !== undefined) segment.ref = ref;
      else if (!INTERACTIVE_BOUNDS.includes(tag)) undefinedTags.add(tag);
    }
    const head = { standard: 'edifact', id, version: options.version ?? version, name, nearby: true } as const;
    return compact({ ...head, checks: ['balances', 'counts', 'hierarchy', 'repertoire'], children });
  });
  if (undefinedTags.size > 0) {
    warn(
      `The zip does not define these segments, so their elements are not checked: ${[...undefinedTags].join(', ')}.`,
    );
  }
  const definitions = directory.result();
  definitions.segments.push(...usedService.values());
  const versions = new Set(messages.flatMap(({ version }) => version ?? []));
  const name = ['UN/EDIFACT directory', ...versions].join(' ');
  return { format: 'edi', name, headers: service.headers, transactionSets, definitions };
}
