import { defaultLimits, type Limits, resolveLimits } from '@transloom/stream-core';
import type { Dtd } from './dtd.js';
import { type DtdSettings, parseDtd } from './parse-dtd.js';

/** The options of `readDtd`. */
export interface DtdOptions extends Pick<DtdSettings, 'load'> {
  /** The name of the file, for messages and for `load`. */
  file?: string;
  limits?: Partial<Limits>;
}

/** Reads the declarations of a DTD file, with its parameter entities and conditional sections resolved. */
export function readDtd(text: string, { file, limits, load }: DtdOptions = {}): Dtd {
  // This holds the nesting to what the call stack has room for.
  const { entityDepth } = resolveLimits({ entityDepth: limits?.entityDepth });
  return parseDtd(text, { start: { file }, limits: { ...defaultLimits, ...limits, entityDepth }, load });
}
