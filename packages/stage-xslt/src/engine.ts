import { createRequire } from 'node:module';
import { errors } from './errors.js';

/** How the engine reaches files. */
export interface Platform {
  readFile(location: string | URL): string;
}

/** The part of saxon-js that is used. It comes without typings. */
export interface Engine {
  XPath: { evaluate(expression: string, context: null, options: { params: Record<string, unknown> }): unknown };
  getPlatform(): Platform;
  getLogLevel(): number;
  setLogLevel(level: number): void;
}

/** Loads saxon-js, which is optional because its licence is not an open one. */
export function loadEngine(): Engine {
  try {
    return createRequire(import.meta.url)('saxon-js') as Engine;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    const reason =
      'XSLT needs the package saxon-js, which has a licence of its own. Install it: npm install saxon-js@2';
    throw errors.error('XSLT_NO_ENGINE', reason, {}, { cause });
  }
}
