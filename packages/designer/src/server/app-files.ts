import { readdir, readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { errors } from '../errors.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Gives each file of the built application a route, so that no request ever names a path on disk. */
export async function serveApp(server: FastifyInstance, folder: string): Promise<void> {
  const names = await readdir(folder, { recursive: true }).catch((): string[] => []);
  if (!names.includes('index.html')) {
    throw errors.error('DESIGNER_CANNOT_START', `The web application is not in ${folder}. Run "npm run build".`);
  }
  for (const name of names) {
    const type = TYPES[extname(name)];
    if (type === undefined) continue;
    const bytes = await readFile(join(folder, name));
    server.get(name === 'index.html' ? '/' : `/${name.replaceAll(sep, '/')}`, (_, reply) =>
      reply.type(type).send(bytes),
    );
  }
}
