import type { Sharing } from '@transloom/stream-core/internal';
import type { Intake } from '../input/intake.js';
import type { UnreadLoops } from '../input/unread-loops.js';
import { allTermsOf, type Plan } from '../plan/plan.js';
import { readsVariable } from '../plan/term.js';
import type { Place } from './output/emitter.js';
import type { MapperRun } from './state/mapper-run.js';

interface Taken {
  place: Place | undefined;
  gathered: unknown;
}

/** Why no records of a pass can be mapped apart, if there is a reason that holds for all. */
export function obstacleOf({ document, rules }: Plan): string | undefined {
  if (document.sharedSlots) return 'A path with ** or a fragment that uses itself can lead to any record.';
  for (const rule of rules) {
    if (rule.kind === 'leaf' && rule.type === 'Variable') return `${rule.label} changes a variable.`;
    if (rule.kind === 'group' && rule.file) return `${rule.label} names files.`;
    for (const term of allTermsOf(rule)) {
      if (term.kind === 'inputContent') return `${rule.label} reads the whole input.`;
      if (term.kind === 'call' && !term.definition.pure && !readsVariable(term))
        return `${rule.label} calls @${term.definition.name}, whose result depends on more than its arguments.`;
    }
  }
  return undefined;
}

/** Lets runs of one mapping share the records of an input. */
export class MapperSharing implements Sharing {
  constructor(
    private readonly run: MapperRun,
    private readonly intake: Intake,
    private readonly unreadLoops: UnreadLoops | undefined,
  ) {}

  get isSilent(): boolean {
    return this.run.loops.waiting()?.gathering !== undefined;
  }

  state(): string | undefined {
    const { run } = this;
    const pointer = run.loops.waiting()?.pass.pointer;
    const kept = pointer && run.output === run.emitter && this.intake.stateAround(pointer.parent?.item, pointer.shape);
    if (!kept) return undefined;
    const unreadLoops = [...(this.unreadLoops?.warnings ?? [])].length;
    return [pointer.shape.path, kept, run.paths.state(), unreadLoops, run.numbers.isActive, run.watchers.size].join();
  }

  repays(): boolean {
    return this.run.loops.waiting()?.gathering?.repays?.() ?? true;
  }

  take(): Taken | undefined {
    const { run } = this;
    const place = run.place && { line: run.place.line, column: run.place.column };
    run.place = undefined;
    const gathering = run.loops.waiting()?.gathering;
    const gathered = gathering?.take();
    return gathering && gathered === undefined ? undefined : { place, gathered };
  }

  add(taken: unknown): void {
    const { place, gathered } = taken as Taken;
    this.run.place = place ?? this.run.place;
    this.run.loops.waiting()?.gathering?.add(gathered);
  }
}
