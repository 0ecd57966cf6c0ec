import type { Structure } from '@transloom/stream-core';
import { remembered } from '@transloom/stream-core/internal';

/** Where a node keeps its children of one name. */
export interface SlotName {
  readonly slot: number;
  readonly isAttribute: boolean;
}

/**
 * How many events must pass before the engine trusts a structure that says a name is over. A node that is only a
 * little out of place then gives the same result as on a whole tree. One that comes later still is an error, whether
 * or not the engine had acted yet, so that the outcome does not depend on chunks.
 */
const GRACE = 64;

const positionsByStructure = new WeakMap<Structure, Map<string, number>>();

function positionsIn(structure: Structure): Map<string, number> {
  const positionsOf = (): Map<string, number> => new Map(structure.children?.map(({ name }, at) => [name, at]));
  return remembered(positionsByStructure, structure, positionsOf);
}

/** How far an open node has come through its structure, and so which of its children cannot come any more. */
export class Progress {
  /** For each slot, the event at which the structure said that it was over. */
  private readonly overSince: (number | undefined)[] = [];
  private furthest = -1;
  private positions: Map<string, number> | undefined = undefined;
  /** Records of one name come in long runs. */
  private latestName: string | undefined = undefined;
  private latestPosition: number | undefined = undefined;

  constructor(
    private readonly children: ReadonlyMap<string, SlotName & { readonly name: string }>,
    private readonly structure: Structure | undefined,
    private readonly clock: { readonly events: number },
  ) {}

  isOver(child: SlotName): boolean {
    return child.isAttribute || this.clock.events - (this.overSince[child.slot] ?? Infinity) > GRACE;
  }

  /** Changes with each child until the structure has no more to say, and from then on only where that would. */
  state(): string {
    const ages = this.overSince.map((since = Infinity) => Math.min(this.clock.events - since, GRACE + 1));
    return `${this.furthest} ${ages.join()}`;
  }

  /** Says at once that no more of a name can come. */
  end(child: SlotName): void {
    this.overSince[child.slot] = -Infinity;
  }

  /** Notes that a child has come. Returns its structure. */
  arrive(name: string, child: SlotName | undefined): Structure | undefined {
    const { structure, overSince } = this;
    if (!structure) return undefined;
    const positions = (this.positions ??= positionsIn(structure));
    if (name !== this.latestName) this.latestPosition = positions.get((this.latestName = name));
    const position = this.latestPosition;
    if (position === undefined) return undefined;
    const own = structure.children?.[position];
    if (child) {
      const isOutOfPlace = overSince[child.slot] !== undefined;
      overSince[child.slot] = isOutOfPlace || own?.repeats === false ? this.clock.events : undefined;
    }
    if (structure.ordered && position > this.furthest) {
      this.furthest = position;
      for (const earlier of this.children.values()) {
        if ((positions.get(earlier.name) ?? Infinity) < position) overSince[earlier.slot] ??= this.clock.events;
      }
    }
    return own;
  }
}
