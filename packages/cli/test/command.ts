import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { commandHost } from '../../../test/support/hosts.js';

const BIN = join(import.meta.dirname, '../bin.js');
const inHost = commandHost();

/** A scratch folder with these files, in which the built command runs. */
export function workspace({ onTestFinished }, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'transloom-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }

  function watch(child) {
    child.stdin.on('error', () => undefined);
    const closed = new Promise((resolve) => child.on('close', (code, signal) => resolve(signal ?? code)));
    const ended = Promise.all([closed, text(child.stdout), text(child.stderr)]);
    return { child, ended: ended.then(([exit, stdout, stderr]) => ({ exit, stdout, stderr })) };
  }
  const wordsOf = (args) => (Array.isArray(args) ? args : args.split(' '));

  return {
    path: (name) => join(folder, name),
    /** Starts a command in a process of its own. */
    start: (args) => watch(spawn(process.execPath, [BIN, ...wordsOf(args)], { cwd: folder })),
    async run(args, stdin = '') {
      const { status: exit, stdout, stderr } = await inHost(wordsOf(args), folder, stdin);
      if (!args.includes('--debug')) expect(stderr).not.toMatch(/^\s+at /m);
      return { exit, stdout, stderr };
    },
    /** Runs a shell line, in which `transloom` is the command. */
    shell: (line) =>
      watch(spawn('sh', ['-c', `transloom() { "$0" "${BIN}" "$@"; }; ${line}`, process.execPath], { cwd: folder }))
        .ended,
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    list: (name = '.') => readdirSync(join(folder, name)).sort(),
  };
}

/** A template that doubles the column `n` of a CSV file, and its sample. */
export const DOUBLING = {
  'sample.csv': 'n\n21\n',
  'double.gxp': `<Project><Template><TransformTemplate>
<CustomerExtensions><Variables><Variable name="by" value="2" type="Constant"/></Variables></CustomerExtensions>
<Mapping><Input format="CSV"/><Output format="CSV"/><MapStructure><Table><Rules>
<MapRule output="Out" input="@PARENT()"/>
<MapRule output="Row" input="@PARENT()" context="CSV/Row"/>
<MapRule output="n" input="@SREG('sign', '') + @MULTIPLY(./n, @GETCONSTANT('by'))"/>
<MapRule output="Row" input="@ENDPARENT()"/>
<MapRule output="Out" input="@ENDPARENT()"/>
</Rules></Table></MapStructure></Mapping></TransformTemplate></Template>
<Inputs><TransformationFile>sample.csv</TransformationFile></Inputs></Project>`,
};
