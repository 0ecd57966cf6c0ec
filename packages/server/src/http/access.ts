import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { errors } from '../errors.js';
import { isLoopback } from '../names.js';
import type { Settings } from '../options.js';

/** Who may use a route: anyone, whoever has either token, or whoever has that one. */
export type Role = 'anyone' | 'either' | 'publish' | 'run';

/** Digests have one length, so comparing them tells nothing of a token's. */
const digestOf = (token: string): Buffer => createHash('sha256').update(token).digest();

function isAmong(digest: Buffer, known: readonly Buffer[]): boolean {
  return known.filter((each) => timingSafeEqual(each, digest)).length > 0;
}

/** A page can post to loopback, and can point its own name there. The browser then says so in these headers. */
function refuseWebPages({ host = 'localhost', origin, 'sec-fetch-site': site = 'none' }: IncomingHttpHeaders): void {
  if (isLoopback(host.replace(/:\d+$/, '')) && origin === undefined && site === 'none') return;
  const reason = 'A server without tokens answers only to a loopback address, and never to a web page.';
  throw errors.error('SERVER_FORBIDDEN', reason);
}

/** Makes the check that throws for a request that may not use a route. */
export function accessCheck(settings: Settings): (headers: IncomingHttpHeaders, role: Role) => void {
  const publishers = settings.publishTokens.map(digestOf);
  const runners = settings.runTokens.map(digestOf);
  if (publishers.length === 0) return refuseWebPages;
  return ({ authorization = '' }, role) => {
    if (role === 'anyone') return;
    const digest = digestOf(/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '');
    const may = { publish: isAmong(digest, publishers), run: isAmong(digest, runners) };
    if (!may.publish && !may.run)
      throw errors.error(
        'SERVER_UNAUTHORIZED',
        'This needs a token that the server knows, as "Authorization: Bearer TOKEN".',
      );
    if (role !== 'either' && !may[role])
      throw errors.error('SERVER_FORBIDDEN', `This needs a token for ${role === 'run' ? 'running' : 'publishing'}.`);
  };
}
