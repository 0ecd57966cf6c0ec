import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFileAtomically } from '@transloom/stream-core/files';
import { failedTo } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';
import { isName } from '../names.js';
import { damaged, listFolder, readArchive, readRecord, sha256Of, syncFolder } from './disk.js';

const FORMAT_VERSION = 1;
const MARKER = 'transloom-store.json';
const ARCHIVE = 'template.ebx';
const DRAFT = '.draft-';
const ABANDONED_AFTER_MS = 3_600_000;
// Another server on the same folder may change what is live.
const REMEMBER_MS = 1000;

/** One immutable version of a transform. */
export interface Version {
  name: string;
  version: number;
  sha256: string;
  size: number;
  publishedAt: string;
  /** Where its archive is. */
  file: string;
}

/** Whether a text is a version's number, as its folder is named. */
export const isVersionNumber = (text: string): boolean => /^[1-9]\d{0,8}$/.test(text);

/**
 * The published transforms: `transforms/NAME/live.json`, and `transforms/NAME/N/` for each version. A version appears
 * by renaming a finished folder, which fails if another has taken the number, so no lock is needed.
 */
export class Store {
  private readonly remembered = new Map<string, { version: Version; until: number }>();
  private lastChange: Promise<unknown> = Promise.resolve();
  private changes = 0;

  private constructor(private readonly root: string) {}

  /** The store in a folder that a server has opened already. */
  static at(folder: string): Store {
    return new Store(join(folder, 'transforms'));
  }

  static async open(folder: string): Promise<Store> {
    const marker = await readRecord(join(folder, MARKER), MARKER);
    const { formatVersion } = marker ?? { formatVersion: FORMAT_VERSION };
    if (typeof formatVersion !== 'number') throw damaged(MARKER);
    if (formatVersion > FORMAT_VERSION) {
      const reason = `This folder has format ${formatVersion}, from a newer release. This one opens up to ${FORMAT_VERSION}. Upgrade Transloom.`;
      throw errors.error('SERVER_STORE', reason);
    }
    const store = Store.at(folder);
    await mkdir(store.root, { recursive: true }).catch(failedTo('write', folder));
    if (!marker) await writeFileAtomically(join(folder, MARKER), `${JSON.stringify({ formatVersion })}\n`);
    await store.sweep();
    return store;
  }

  async names(): Promise<string[]> {
    return (await listFolder(this.root)).filter(isName).sort();
  }

  async numbers(name: string): Promise<number[]> {
    return (await listFolder(join(this.root, name)))
      .filter(isVersionNumber)
      .map(Number)
      .sort((a, b) => a - b);
  }

  async liveNumber(name: string): Promise<number | undefined> {
    const what = `live.json of "${name}"`;
    const record = await readRecord(join(this.root, name, 'live.json'), what);
    if (record && typeof record.version !== 'number') throw damaged(what);
    return record?.version as number | undefined;
  }

  /** What `find` gave a moment ago. */
  recall(name: string, number?: number): Version | undefined {
    const known = this.remembered.get(`${name}/${number ?? ''}`);
    return known && performance.now() < known.until ? known.version : undefined;
  }

  /** A version by its number, or else the live one. */
  async find(name: string, number?: number): Promise<Version> {
    const { changes } = this;
    const version = number ?? (await this.liveNumber(name));
    if (version === undefined) throw errors.error('SERVER_NOT_FOUND', `No transform "${name}" is live.`);
    const folder = join(this.root, name, String(version));
    const what = `version ${version} of "${name}"`;
    const record = await readRecord(join(folder, 'version.json'), what);
    if (!record) throw errors.error('SERVER_NOT_FOUND', `There is no ${what}.`);
    const { sha256, size, publishedAt } = record;
    if (typeof sha256 !== 'string' || typeof size !== 'number' || typeof publishedAt !== 'string') throw damaged(what);
    const found = { name, version, sha256, size, publishedAt, file: join(folder, ARCHIVE) };
    if (changes === this.changes)
      this.remembered.set(`${name}/${number ?? ''}`, { version: found, until: performance.now() + REMEMBER_MS });
    return found;
  }

  /** Stores an archive as the next version and makes it live, unless the live one has the same bytes. */
  publish(name: string, archive: Buffer): Promise<{ version: Version; created: boolean }> {
    return this.inTurn(async () => {
      const sha256 = sha256Of(archive);
      // A live version that is missing or damaged must not keep a new one out.
      const live = await this.find(name).catch(() => undefined);
      if (live?.sha256 === sha256 && (await readArchive(live).catch(() => undefined)))
        return { version: live, created: false };
      const number = await this.add(name, archive, sha256);
      await this.writeLive(name, number);
      return { version: await this.find(name, number), created: true };
    });
  }

  /** Makes a stored version live, or none. */
  setLive(name: string, number: number | undefined): Promise<void> {
    return this.inTurn(() => this.writeLive(name, number));
  }

  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.lastChange.then(change);
    this.lastChange = result.catch(() => undefined);
    return result;
  }

  private async writeLive(name: string, version: number | undefined): Promise<void> {
    const file = join(this.root, name, 'live.json');
    if (version === undefined) await rm(file, { force: true });
    else await writeFileAtomically(file, `${JSON.stringify({ version })}\n`);
    this.changes++;
    this.remembered.clear();
    await syncFolder(join(this.root, name));
  }

  private async add(name: string, archive: Buffer, sha256: string): Promise<number> {
    const folder = join(this.root, name);
    // A folder from mkdtemp would be closed to a backup, and to a server of another user.
    const draft = join(this.root, DRAFT + randomUUID());
    await mkdir(draft);
    try {
      const record = { sha256, size: archive.length, publishedAt: new Date().toISOString() };
      await writeFileAtomically(join(draft, ARCHIVE), archive);
      await writeFileAtomically(join(draft, 'version.json'), `${JSON.stringify(record)}\n`);
      await syncFolder(draft);
      await mkdir(folder, { recursive: true });
      for (;;) {
        const number = ((await this.numbers(name)).at(-1) ?? 0) + 1;
        try {
          await rename(draft, join(folder, String(number)));
        } catch (error) {
          if ((await this.numbers(name)).includes(number)) continue;
          throw error;
        }
        await Promise.all([syncFolder(folder), syncFolder(this.root)]);
        return number;
      }
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }

  /** Removes what killed servers left half written. A young draft may be a running server's. */
  private async sweep(): Promise<void> {
    const drafts = (await listFolder(this.root)).filter((name) => name.startsWith(DRAFT));
    await Promise.allSettled(
      drafts.map(async (name) => {
        const draft = join(this.root, name);
        if (Date.now() - (await stat(draft)).mtimeMs > ABANDONED_AFTER_MS) await rm(draft, { recursive: true });
      }),
    );
  }
}
