import { del, entries, set } from 'idb-keyval';
import type { Content } from '../../src/protocol.js';

/** Unsaved work, with the version of the file that it started from. */
interface StoredDraft {
  content: Content;
  version: string;
}

// One address may serve another folder tomorrow, so the folder is part of each key.
export async function loadDrafts(folder: string): Promise<Map<string, StoredDraft>> {
  const stored = await entries<[string, string], StoredDraft>();
  return new Map(stored.filter(([key]) => key[0] === folder).map(([key, draft]) => [key[1], draft]));
}

export function storeDraft(folder: string, path: string, draft: StoredDraft | undefined): Promise<void> {
  return draft ? set([folder, path], draft) : del([folder, path]);
}
