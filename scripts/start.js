// `npm start`: runs the command line with the given arguments, or else an example.
import { join } from 'node:path';
import { root } from './workspace.js';

if (process.argv.length <= 2) process.argv.push('run', join(root, 'examples/850-to-xml/template.gxp'));
// npm moves to the project's root, but file names are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../packages/cli/bin.js');
