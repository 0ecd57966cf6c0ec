import type { MappingRunOptions } from '@transloom/mapping-core';
import type { MappingFlags, RunFlags } from '../flags.js';
import { printMessage } from '../io/messages.js';

/** What the flags of `addMappingFlags` ask of one run. Each run has registers of its own. */
export function mappingOptionsOf(flags: MappingFlags & RunFlags): MappingRunOptions {
  const { now, timeZone, seed } = flags;
  const log = (level: string) => (message: string) => printMessage(`${level}: ${message}`);
  return {
    variables: Object.fromEntries(flags.var ?? []),
    registers: new Map(flags.register),
    clock: now === undefined ? undefined : () => new Date(now),
    timeZone,
    seed,
    logger: {
      debug: flags.debug ? log('debug') : () => undefined,
      info: log('info'),
      warn: log('warning'),
      error: log('error'),
    },
  };
}
