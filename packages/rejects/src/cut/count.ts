import type { EventSink, Reader, RunContext, TreeNode } from '@transloom/stream-core';
import type { ReaderSharing } from '@transloom/stream-core/internal';
import { Scanner } from '../input/scanner.js';
import type { Stored } from '../input/stored.js';
import type { RejectingJob } from '../options.js';
import type { CountPlan, UnitPath } from './cut.js';
import { jsonUnits } from './json.js';
import { xmlUnits } from './xml.js';

/** Stands for a root of any name. */
const ANY = '*';
const PATHS: Partial<Record<string, string>> = {
  x12: 'X12/Interchange/Group/Transaction',
  edifact: 'EDIFACT/Interchange/Group/Message',
  hl7: 'HL7/Message',
  swift: 'SWIFT/Message',
  idoc: `${ANY}/IDOC`,
  csv: 'CSV/Row',
  jsonl: 'JSON/Item',
};

/** `head` is the start of the input, which shows the records of XML and JSON. */
export async function planCount(
  { format, options }: RejectingJob['input'],
  unit: string | undefined,
  head: Stored,
  context: RunContext,
): Promise<CountPlan> {
  const name = options.lines === true ? 'jsonl' : format.name;
  if (name === 'xml' || name === 'json')
    return (name === 'xml' ? xmlUnits : jsonUnits)(new Scanner(head, options.encoding, context), unit);
  if (unit !== undefined) return undefined;
  const known = PATHS[name]?.split('/');
  if (known) return { names: known.splice(-1), parents: known };
  if (format.dictionary !== 'fixedwidth') return undefined;
  return { parents: [ANY], names: (await import('@transloom/reader-fixedwidth/internal')).unitNames(options) };
}

/** Counts the units in a reader's events, which spares a clean input the cutting. */
export class UnitCounter {
  private count = 0;
  private isUnsure = false;

  constructor(private readonly path: CountPlan) {}

  /** How many there were, unless the events may not have shown them all. */
  get units(): number | undefined {
    return this.isUnsure || this.count === 0 ? undefined : this.count;
  }

  around(reader: Reader): Reader {
    const { path } = this;
    if (!path) return reader;
    return (sink, context) => {
      const stage = reader(this.counting(sink, path), context);
      const share = stage.share?.bind(stage);
      return Object.assign(stage, share && { share: () => this.sharing(share()) });
    };
  }

  /** Where threads share the input, each piece's count goes with its result. */
  private sharing(own: ReaderSharing | undefined): ReaderSharing | undefined {
    return (
      own && {
        state: () => own.state(),
        lastBorder: (bytes) => own.lastBorder(bytes),
        place: () => own.place(),
        moveTo: (place) => own.moveTo(place),
        take: () => {
          const [taken, count] = [own.take ? own.take() : null, this.count];
          this.count = 0;
          return taken === undefined ? undefined : [taken, count];
        },
        add: (given) => {
          const [taken, count] = given as [unknown, number];
          own.add?.(taken);
          this.count += count;
        },
      }
    );
  }

  private counting(sink: EventSink, { parents, names, mustRepeat }: UnitPath): EventSink {
    let depth = 0;
    /** How many of the open nodes are those around the units. */
    let matched = 0;
    const meets = (node: TreeNode, level: number): boolean => {
      if (node.kind) return false;
      if (level === 0 && sink.wanted) {
        // A reader may leave out the units that nothing reads.
        const parent = parents.slice(1).reduce((each, step) => each?.child(step), sink.wanted.child(node.name));
        this.isUnsure ||= parents.length > 0 && names.some((name) => !parent?.child(name));
      }
      if (level < parents.length) return node.name === parents[level] || parents[level] === ANY;
      if (names.includes(node.name) && (!mustRepeat || node.repeats === true)) this.count++;
      return false;
    };
    const search = (node: TreeNode, level: number): void => {
      if (meets(node, level)) for (const child of node.children ?? []) search(child, level + 1);
    };
    return {
      wanted: sink.wanted,
      open(node) {
        if (depth++ === matched && meets(node, matched)) matched++;
        sink.open(node);
      },
      node(node) {
        if (depth === matched) search(node, depth);
        sink.node(node);
      },
      close() {
        if (--depth < matched) matched = depth;
        sink.close();
      },
    };
  }
}
