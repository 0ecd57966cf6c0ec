import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The built thread's file. It is found from this package's name, so it holds for its sources too. */
export function validatorFile(): string {
  return join(dirname(createRequire(import.meta.url).resolve('@transloom/syntax-xml')), 'validator.thread.js');
}
