import {
  type EventSink,
  type EventStage,
  quote,
  sendEvents,
  TransloomError,
  type TreeNode,
  type Wanted,
} from '@transloom/stream-core';
import type { Sharing } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import type { LookupInput } from '../options.js';
import type { MapperStage } from './mapper-stage.js';

type Work = Generator<true | Promise<unknown>, void, void>;

/** A place in a side input would be taken for one in the input. */
const withoutPlace = ({ children, numberMarks, ...node }: TreeNode): TreeNode => ({
  numberMarks,
  ...node,
  line: undefined,
  column: undefined,
  children: children?.map(withoutPlace),
});

/** A run of a mapping that has several passes or side inputs. It reads those first, and then drives the passes in turn. */
export class Passes implements EventStage {
  readonly wanted: Wanted | undefined;
  private readonly first: MapperStage;
  private work: Work | undefined;
  private hasLookedUp = false;
  private hasEnded = false;
  private endedPasses = 1;
  private isDisposed = false;

  constructor(
    private readonly passes: readonly [MapperStage, ...MapperStage[]],
    private readonly lookups: Readonly<Record<string, LookupInput>>,
  ) {
    [this.first] = passes;
    this.wanted = this.first.wanted;
  }

  share(): Sharing | undefined {
    return this.passes.length === 1 ? this.first.share() : undefined;
  }

  open(node: TreeNode): void {
    this.first.open(node);
  }

  node(node: TreeNode): void {
    this.first.node(node);
  }

  close(): void {
    this.first.close();
  }

  end(): void {
    this.first.end();
    this.hasEnded = true;
  }

  pump(): boolean | Promise<unknown> {
    const { done, value } = (this.work ??= this.advance()).next();
    if (done) this.work = undefined;
    return value ?? false;
  }

  async dispose(): Promise<void> {
    this.isDisposed = true;
    await Promise.all(this.passes.map(async (pass) => pass.dispose()));
  }

  private *advance(): Work {
    const names = new Set(this.hasLookedUp ? [] : this.passes.flatMap(({ lookups }) => [...lookups.keys()]));
    this.hasLookedUp = true;
    for (const name of names) yield this.read(name);
    yield* this.settle(0);
    for (let pass; this.hasEnded && (pass = this.passes[this.endedPasses]);) {
      pass.end();
      yield* this.settle(this.endedPasses++);
    }
  }

  /** Later passes take what a pass has written before it goes on. */
  private *settle(index: number): Work {
    const pass = this.passes[index];
    for (let more: boolean | Promise<unknown> = true; pass && more;) {
      more = pass.pump();
      // The promise is awaited later, but may fail before then.
      if (typeof more !== 'boolean') more.catch(() => undefined);
      yield* this.settle(index + 1);
      if (more) yield more;
    }
  }

  private async read(name: string): Promise<void> {
    const given = Object.hasOwn(this.lookups, name) ? this.lookups[name] : undefined;
    if (!given)
      throw errors.error('BAD_RULE', `The lookup ${quote(name)} has no content. Give it in the option "lookups".`);
    const intakes = this.passes.flatMap(({ lookups }) => lookups.get(name) ?? []);
    const sink: EventSink = {
      open: (node) => intakes.forEach((each) => each.open(withoutPlace(node))),
      node: (node) => intakes.forEach((each) => each.node(withoutPlace(node))),
      close: () => intakes.forEach((each) => each.close()),
    };
    const input = typeof given === 'function' ? given() : given;
    try {
      if (!(Symbol.asyncIterator in input)) sink.node(input);
      else {
        for await (const events of input) {
          if (this.isDisposed) return;
          sendEvents(events, sink);
        }
      }
    } catch (error) {
      throw error instanceof TransloomError ? error.locate({ file: `$${name}` }) : error;
    }
    for (const intake of intakes) intake.end();
  }
}
