import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** What the index can say of a file. */
export const ROLES = ['dictionary', 'schema', 'template', 'other'] as const;

/** What a file is for. `other` is for whatever the rest need: samples, includes, function modules. */
export type EbixRole = (typeof ROLES)[number];

/** One file of an entry. */
export interface EbixFile {
  /** Relative to its entry, with `/` between folders. */
  path: string;
  role: EbixRole;
  bytes: Uint8Array;
}

/** The files for one kind of document. */
export interface EbixEntry {
  /** Such as `X12_4010.4010.850`. */
  name: string;
  description?: string;
  files: readonly EbixFile[];
}

/** The index's path in an archive. */
export const INDEX_FILE = 'ebix.xml';

const LONGEST_STEP = 255;
const MOST_STEPS = 64;
/** Windows drops a final dot or space, and takes these names for devices. */
const UNSAFE_STEP = /^$|[\p{Cc}\\/:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

function isSafe(step: string): boolean {
  return !UNSAFE_STEP.test(step) && step.isWellFormed() && Buffer.byteLength(step) <= LONGEST_STEP;
}

/** The spelling under which file systems that ignore case take two names for one. */
export function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** Fails unless an entry can be extracted on any system, and only into its own folder. */
export function checkEntry({ name, files }: EbixEntry): void {
  if (!isSafe(name) || name.includes('#') || folded(name) === INDEX_FILE) {
    throw errors.error('EBIX_BAD_NAME', `Expected an entry name such as X12_4010.4010.850, found ${quote(name)}.`);
  }
  const taken = new Map<string, 'file' | 'folder'>();
  for (const { path, role } of files) {
    const steps = path.split('/');
    if (steps.length > MOST_STEPS || !steps.every(isSafe)) {
      const reason = `Expected a plain relative path that stays inside the entry ${quote(name)}, found ${quote(path)}.`;
      throw errors.error('EBIX_BAD_NAME', reason);
    }
    if (!ROLES.includes(role)) {
      throw errors.error('EBIX_BAD_NAME', `Expected one of the roles ${ROLES.join(', ')}, found ${quote(role)}.`);
    }
    for (let length = 1; length <= steps.length; length++) {
      const key = folded(steps.slice(0, length).join('/'));
      const kind = length === steps.length ? 'file' : 'folder';
      if (taken.has(key) && (kind === 'file' || taken.get(key) === 'file')) {
        throw errors.error(
          'EBIX_BAD_NAME',
          `The path ${quote(path)} clashes with another in the entry ${quote(name)}.`,
        );
      }
      taken.set(key, kind);
    }
  }
}
