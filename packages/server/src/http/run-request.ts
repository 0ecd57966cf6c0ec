import type { IncomingMessage } from 'node:http';
import type { RejectSettings } from '@transloom/runner';
import { findCharset, quote, type TransloomError } from '@transloom/stream-core';
import { errors } from '../errors.js';
import type { Settings } from '../options.js';
import { isVersionNumber } from '../store/store.js';

/** What a request asks of its run. */
export interface RunRequest {
  version?: number;
  registers?: Map<string, string>;
  /** The `charset` of its `Content-Type`. */
  encoding?: string;
  strict: boolean;
  /** The response starts only when the run has ended. */
  hold: boolean;
  /** Bad units are set aside, and the response is a form with them and the output. */
  rejects?: RejectSettings;
}

const REGISTER = 'register.';

const badRequest = (reason: string): TransloomError => errors.error('SERVER_BAD_REQUEST', reason);

/** A version's number from a request. */
export function parseVersion(text: string): number {
  if (isVersionNumber(text)) return Number(text);
  throw badRequest(`A version is a whole number from 1. Found ${quote(text)}.`);
}

/** Unlike `URLSearchParams`, this refuses bytes that are not UTF-8, and does not replace them. */
function decode(text: string): string {
  try {
    if (!/[^ -~]/.test(text)) return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    // Reported below.
  }
  throw badRequest(`${quote(text)} is not percent-encoded UTF-8.`);
}

function pairsOf(form: string): [name: string, value: string][] {
  return form
    .split('&')
    .filter((pair) => pair !== '')
    .map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [decode(name), decode(value.join('='))];
    });
}

function parseSwitch(name: string, value: string): boolean {
  if (['', 'true', 'false'].includes(value)) return value !== 'false';
  throw badRequest(`"${name}" is true or false. Found ${quote(value)}.`);
}

function parseMost(value: string): string {
  if (/^(?:\d+|(?:100|\d\d?(?:\.\d+)?)%)$/.test(value)) return value;
  throw badRequest(`"maxRejects" is a whole number, or a share such as 5%25. Found ${quote(value)}.`);
}

function parseAck(value: string): RejectSettings['ack'] {
  if (value === '997' || value === '999' || value === 'contrl' || value === 'hl7') return value;
  throw badRequest(`"ack" is 997, 999, contrl or hl7. Found ${quote(value)}.`);
}

function charsetOf(contentType = ''): string | undefined {
  if (!contentType.includes(';')) return undefined;
  const parameters = [...contentType.matchAll(/;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g)];
  const [, , quoted, bare] = parameters.find(([, name]) => name?.toLowerCase() === 'charset') ?? [];
  const name = (quoted ?? bare ?? '').toLowerCase();
  // The command `file` gives these for bytes that it cannot place.
  if (['', 'binary', 'unknown-8bit'].includes(name)) return undefined;
  if (/^[\w.-]{1,40}$/.test(name) && findCharset(name)) return name;
  throw errors.error('SERVER_ENCODED', `The server does not know the charset ${quote(name)} in Content-Type.`);
}

/** Reads a run's query, its `Transloom-Registers` header and its charset. */
export function parseRunRequest(request: IncomingMessage, settings: Settings): RunRequest {
  const { url = '' } = request;
  // HTTP/1.0 has no chunks, so a broken response would look whole.
  const asked: RunRequest = { strict: settings.strict, hold: request.httpVersion === '1.0' };
  asked.encoding = charsetOf(request.headers['content-type']);
  const pairs = url.includes('?') ? pairsOf(url.slice(url.indexOf('?') + 1)) : [];
  const forms = request.headers['transloom-registers'] ? request.headersDistinct['transloom-registers'] : undefined;
  for (const [name, value] of pairsOf(forms?.join('&') ?? '')) pairs.push([REGISTER + name, value]);
  const seen = new Set<string>();
  const rejects: RejectSettings = {};
  for (const [name, value] of pairs) {
    if (seen.has(name)) throw badRequest(`${quote(name)} is given twice.`);
    seen.add(name);
    if (name === 'version') asked.version = parseVersion(value);
    else if (name === 'strict' || name === 'hold') asked[name] = parseSwitch(name, value) || asked[name];
    else if (name === 'rejects') asked.rejects = parseSwitch(name, value) ? rejects : undefined;
    else if (name === 'maxRejects') rejects.most = parseMost(value);
    else if (name === 'unit') rejects.unit = value;
    else if (name === 'ack') rejects.ack = parseAck(value);
    else if (name.startsWith(REGISTER)) {
      const register = name.slice(REGISTER.length);
      if (settings.registers.has(register)) throw badRequest(`The server sets the register ${quote(register)} itself.`);
      (asked.registers ??= new Map()).set(register, value);
    } else
      throw badRequest(
        `There is no parameter ${quote(name)}. There are: register.NAME, version, strict, hold, rejects, maxRejects, unit, ack.`,
      );
  }
  if (asked.rejects) rejects.boundary = crypto.randomUUID();
  else if (Object.keys(rejects).length > 0) throw badRequest('"maxRejects", "unit" and "ack" need "rejects".');
  return asked;
}
