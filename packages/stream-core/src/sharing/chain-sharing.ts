import type { ByteStage, Stage } from '../stages/stage.js';
import type { ReaderSharing, Sharing } from './sharing.js';

/** The sharing of a whole chain of stages. */
export class ChainSharing {
  /** There is none where the reader cannot share, or the stage after it. */
  static of([first, ...later]: readonly Stage[]): ChainSharing | undefined {
    const reader = (first as ByteStage | undefined)?.share?.();
    const others = reader ? later.map((stage) => stage.share?.()) : [];
    return reader && others[0] ? new ChainSharing(reader, [reader, ...others]) : undefined;
  }

  private constructor(
    readonly reader: ReaderSharing,
    private readonly stages: readonly (Sharing | undefined)[],
  ) {}

  state(): string | undefined {
    const states = [];
    for (const stage of this.stages) {
      const state = stage?.state();
      if (state === undefined) return undefined;
      states.push(state);
      if (stage?.isSilent) break;
    }
    return JSON.stringify(states);
  }

  repays(): boolean {
    return this.stages.every((stage) => stage?.repays?.() ?? true);
  }

  take(): unknown[] | undefined {
    const taken = this.stages.map((stage) => (stage?.take ? stage.take() : null));
    return taken.includes(undefined) ? undefined : taken;
  }

  add(taken: readonly unknown[]): void {
    for (const [at, stage] of this.stages.entries()) stage?.add?.(taken[at]);
  }
}
