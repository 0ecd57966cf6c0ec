import type { KeepRules } from '../../input/keep-rules.js';
import type { MapperRun } from '../state/mapper-run.js';
import type { RecordLoop } from '../state/record-loops.js';
import { compileFlatGroup } from './flat-group.js';

/** Compiling costs as much as a shortcut saves on several hundred records. */
const FEWEST_EVENTS = 500;

/** Gives the records of a long loop a way past the input tree, for the times when the loop waits for just that record. */
export class Shortcuts {
  private readonly tried = new Set<RecordLoop>();

  constructor(
    private readonly run: MapperRun,
    private readonly keepRules: KeepRules,
  ) {}

  /** The engine has suspended after so many events. */
  consider(events: number): void {
    const { run, keepRules, tried } = this;
    const loop = events < FEWEST_EVENTS ? undefined : run.loops.waiting();
    if (!loop || loop.gathering || tried.has(loop)) return;
    tried.add(loop);
    const { pointer, cursor } = loop.pass;
    const write = compileFlatGroup(loop.group, pointer.shape, keepRules, run);
    if (!write) return;
    keepRules.of(pointer.shape).shortcut = (record, parent) => {
      if (!cursor.waitsIn(parent) || run.isFarAhead) return false;
      try {
        return write(record);
      } catch (error) {
        throw run.locate(error);
      }
    };
  }
}
