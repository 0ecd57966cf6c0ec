import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { errors } from '../errors.js';

const HEADERS = {
  // CodeMirror writes its styles, and the wavy line under a mistake, into the page.
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

function hasToken({ headers }: FastifyRequest, token: string): boolean {
  const [given, expected] = [Buffer.from(headers.authorization ?? ''), Buffer.from(`Bearer ${token}`)];
  return given.length === expected.length && timingSafeEqual(given, expected);
}

/** Another site can point a name of its own at 127.0.0.1, or post here from its page. Both are refused. */
function isOwnPage({ headers: { host, origin }, socket }: FastifyRequest): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort ?? ''}`;
  if (host !== `127.0.0.1${port}` && host !== `localhost${port}`) return false;
  return origin === undefined || origin === `http://${host}`;
}

/** Checks the host and origin of every request. */
export function guardSite(server: FastifyInstance): void {
  server.addHook('onRequest', (request, reply, done) => {
    reply.headers(HEADERS);
    if (isOwnPage(request)) done();
    else done(errors.error('DESIGNER_FORBIDDEN', 'The designer answers only its own page, at the address it printed.'));
  });
}

/** Asks for the token on every route of a scope. */
export function guardApi(scope: FastifyInstance, token: string): void {
  scope.addHook('onRequest', (request, _reply, done) => {
    if (hasToken(request, token)) done();
    else done(errors.error('DESIGNER_FORBIDDEN', 'Open the whole address that "transloom design" printed.'));
  });
}
