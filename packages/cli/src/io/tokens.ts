import { readFile } from 'node:fs/promises';
import { failedTo } from '@transloom/stream-core/internal';
import { errors } from '../errors.js';

/** The tokens in a file, or else in an environment variable. No flag takes one, since other users can see flags. */
export async function readTokens(file: string | undefined, variable: string): Promise<string[]> {
  const text = file === undefined ? process.env[variable] : await readFile(file, 'utf8').catch(failedTo('read', file));
  if (text === undefined) return [];
  const tokens = text.match(/\S+/g);
  // A secret that failed to arrive must not leave a server open.
  if (!tokens) throw errors.error('BAD_COMMAND', `${file ?? variable} is empty. Put a token in it.`);
  return tokens;
}
