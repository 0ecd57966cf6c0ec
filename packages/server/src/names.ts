import { quote } from '@transloom/stream-core';
import { errors } from './errors.js';

/** Names become folders, so they must mean the same on every file system. */
const NAME = /^[a-z0-9][a-z0-9_-]{0,63}$/;

/** Whether a text is a name as the server keeps it. */
export const isName = (text: string): boolean => NAME.test(text);

/** A transform's name as the server keeps it. Names match in any letter case. */
export function checkName(text: string): string {
  const name = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  if (isName(name)) return name;
  const reason = `A transform's name is up to 64 letters, digits, "-" and "_", and starts with a letter or digit. Found ${quote(text)}.`;
  throw errors.error('SERVER_BAD_REQUEST', reason);
}

/** Whether a host, as a URL writes it, can only mean this machine. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Whether a token can travel in an `Authorization` header. */
export const isToken = (text: string): boolean => /^[!-~]+$/.test(text);
