import type { CallSite, FunctionContext, FunctionDefinition, GroupRule, Mapping, Rule } from '@transloom/mapping-core';
import { type EventSink, quote } from '@transloom/stream-core';
import { defineAll, gives, perRun, takes } from '../definitions.js';
import { errors } from '../errors.js';
import { crc16, TransactionChecksum } from './checksum.js';
import { SegmentCounts } from './segment-counts.js';

function observing<Observer extends EventSink>(create: () => Observer): (context: FunctionContext) => Observer {
  return perRun((context) => {
    const observer = create();
    context.observeOutput(observer);
    return observer;
  });
}

const countsOf = observing(() => new SegmentCounts());
const checksumOf = observing(() => new TransactionChecksum());

/** The `prepare` of a function that reads the counts of its run's output. */
function counting(read: (counts: SegmentCounts, tag: string | undefined) => number): FunctionDefinition['prepare'] {
  return (_, context) => {
    const counts = countsOf(context);
    return ([tag]) => read(counts, tag);
  };
}

function holdsBack({ sort = [], sortType, unique = [] }: GroupRule): boolean {
  return (sort.length > 0 && sortType !== 'None') || unique.length > 0;
}

/** Of the groups around the rule at `path` that uses a function, the first whose output is held back. */
function heldGroupAround(
  { fragments = [] }: Pick<Mapping, 'fragments'>,
  rule: Rule,
  [name, ...below]: readonly string[],
  use: RegExp,
  held?: string,
): string | undefined {
  if (rule.name !== name) return undefined;
  const innerHeld = held ?? (rule.kind === 'group' && holdsBack(rule) ? name : undefined);
  if (below.length === 0)
    return use.test(`${rule.filter ?? ''} ${rule.kind === 'leaf' ? rule.value : ''}`) ? innerHeld : undefined;
  const used = fragments.find((fragment) => rule.kind === 'group' && fragment.name === rule.use);
  const children = rule.kind === 'group' ? [...rule.rules, ...(used?.rules ?? [])] : [];
  return children
    .map((child) => heldGroupAround({ fragments }, child, below, use, innerHeld))
    .find((found) => found !== undefined);
}

/** Such a group is computed before it is written, so a count of the output would be out of date there. */
function refuseWhereHeld(name: string): (site: CallSite) => void {
  return ({ mapping, rulePath }) => {
    const group = heldGroupAround(mapping, mapping.root, rulePath, new RegExp(`@${name}\\b`, 'i'));
    if (group === undefined) return;
    const reason =
      `@${name} reads what has been written, and ${quote(group)} is computed before that, because it has sort or ` +
      'unique. Leave the count of a trailer empty, for the EDI writer to fill in, or count with a variable.';
    throw errors.error('FUNCTION_BAD_USE', reason);
  };
}

const counters = defineAll({ category: 'EDI', returns: 'number' }, [
  {
    name: 'COUNT_GROUP',
    description: 'The groups (GS or UNG) written so far in this interchange: the value of IEA01.',
    parameters: [],
    examples: gives({ '@COUNT_GROUP': '0' }),
    prepare: counting((counts) => counts.groups),
  },
  {
    name: 'COUNT_TRANSACTION',
    description: 'The transactions or messages (ST, UNH or MSH) written so far in this group: the value of GE01.',
    parameters: [],
    examples: gives({ '@COUNT_TRANSACTION': '0' }),
    prepare: counting((counts) => counts.transactions),
  },
  {
    name: 'COUNT_SEGMENT',
    description:
      'The segments written in this transaction, from its header up to and including the current one: the value of ' +
      "SE01. With a tag, only those segments: `@COUNT_SEGMENT('PO1')` is the value of CTT01.",
    parameters: takes('tag?'),
    examples: gives({ "@COUNT_SEGMENT('PO1')": '0' }),
    prepare: counting((counts, tag) => (tag === undefined ? counts.segments : (counts.segmentsByTag.get(tag) ?? 0))),
  },
  {
    name: 'LINE_COUNTER',
    description:
      'The segments of a tag in the current loop, including the current one. A segment that starts a loop is counted ' +
      "in the loop around it, so `@LINE_COUNTER('LX')` numbers the lines of each claim from 1.",
    parameters: takes('tag'),
    examples: gives({ "@LINE_COUNTER('LX')": '0' }),
    prepare: counting((counts, tag = '') => counts.lines(tag)),
  },
]).map((definition) => ({ ...definition, check: refuseWhereHeld(definition.name) }));

const checksums = defineAll({ category: 'EDI', returns: 'text' }, [
  {
    name: 'CRC16',
    keywords: ['checksum'],
    description:
      'The CRC-16/ARC of a text, as four hexadecimal digits. Without an argument, as in G8501, it covers the segments ' +
      'from ST up to the one before the current one, spelt with `*`, `:` and `~`, or with the delimiters that the ' +
      "output's `Interchange` has as attributes. It has not been checked against a real UCS 894.",
    parameters: takes('text?'),
    examples: gives({ "@CRC16('123456789')": 'BB3D' }),
    check(site) {
      if (site.constants.length === 0) refuseWhereHeld('CRC16')(site);
    },
    prepare({ constants }, context) {
      const checksum = constants.length === 0 ? checksumOf(context) : undefined;
      return ([text = '']) => (checksum?.value ?? crc16(text)).toString(16).toUpperCase().padStart(4, '0');
    },
  },
]);

export const ediFunctions = [...counters, ...checksums];
