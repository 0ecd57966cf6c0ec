// Runs the blocks of a page in order, in one folder. CONTRIBUTING.md describes their forms.
import { fork, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { CLI, run } from '../support/processes.js';
import { withoutTypes } from '../support/typescript.js';
import { blocksOf } from './pages.js';

let host;

export function stopHost() {
  host?.kill();
  host = undefined;
}

function inHost(request) {
  const child = (host ??= fork(join(import.meta.dirname, 'host.js'), { execArgv: [] }));
  return new Promise((resolve, reject) => {
    const onExit = () => reject(new Error(`The process ended in ${JSON.stringify(request)}`));
    child.once('exit', onExit).once('message', (result) => {
      child.off('exit', onExit);
      resolve(result);
    });
    child.send(request);
  });
}

const tidy = (text) => text.replace(/\r\n?/g, '\n').trimEnd();

/** A line `...` in what is shown stands for any lines. */
function expectShown(printed, shown, sample) {
  const pieces = tidy(shown).split(/\n?^\.\.\.$\n?/m);
  const pattern = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[^]*');
  if (!new RegExp(`^${pattern}$`).test(tidy(printed))) expect.soft(tidy(printed), sample).toBe(tidy(shown));
}

function save(cwd, name, text, options) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text, options);
  return join(cwd, name);
}

const WORD = /(?:[\w@%+=:,./-]|'[^']*'|"[^"$`\\]*")+/g;
const PLAIN_COMMAND = new RegExp(`^transloom((?: +${WORD.source})+)( 2>&1)?(?: \\| (.*))?$`);

/** Only a command that needs more of the shell than quotes and a filter behind it starts a process of its own. */
async function runCommand(command, cwd) {
  const [, words, merged, filter] = PLAIN_COMMAND.exec(command.replaceAll('\\\n', ' ')) ?? [];
  if (words === undefined || filter?.includes('transloom')) {
    const launcher = save(cwd, '.bin/transloom', `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
      mode: 0o755,
    });
    const env = { ...process.env, PATH: dirname(launcher) + delimiter + process.env.PATH };
    return run('sh', ['-c', command], { cwd, env });
  }
  const args = words.match(WORD).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
  const result = await inHost({ cwd, args });
  const input = merged ? result.both : result.stdout;
  return {
    ...result,
    stdout: filter ? spawnSync('sh', ['-c', filter], { cwd, input, encoding: 'utf8' }).stdout : input,
  };
}

async function runSession(session, cwd) {
  for (const entry of session.split(/^\$ /m).slice(1)) {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(entry);
    const { status, stdout, stderr } = await runCommand(command, cwd);
    // A command whose messages are shown is one that is meant to fail or warn.
    if (!command.includes('2>&1')) expect.soft(status, `${command}\n${stderr}`).toBe(0);
    if (tidy(shown) !== '') expectShown(stdout, shown, command);
  }
}

async function runScript(code, shown, script, cwd) {
  const { status, stdout, stderr } = await inHost({ cwd, script: save(cwd, script, code) });
  expect.soft(status, `${code}\n${stderr}`).toBe(0);
  if (shown !== undefined) expectShown(stdout, shown, code);
}

/** Puts rules, and any declarations before them, into a template. */
function templateOf(text, { from = 'xml', to = 'xml' }) {
  const start = text.indexOf('<Rules>');
  const [declarations, table] = start < 0 ? ['', `<Rules>${text}</Rules>`] : [text.slice(0, start), text.slice(start)];
  const layout = to === 'xml' ? { indent: 2, declaration: false } : {};
  const parameters = Object.entries(layout).map(([name, value]) => `<Parameter name="${name}" value="${value}"/>`);
  return (
    `<Project><Template><TransformTemplate><CustomerExtensions>${declarations}</CustomerExtensions><Mapping>` +
    `<Input format="${from}"/><Output format="${to}">${parameters.join('')}</Output>` +
    `<MapStructure><Table>${table}</Table></MapStructure></Mapping></TransformTemplate></Template></Project>`
  );
}

/** Runs rules on the column "Input" of the block after them, and expects its column "Output". */
async function runRules({ body, settings }, columns, cwd) {
  const [heading, ...lines] = columns.body.split('\n');
  const edge = heading.indexOf('Output');
  const column = (...range) => lines.map((line) => line.slice(...range).trimEnd()).join('\n');
  const template = save(cwd, 'rules.gxp', templateOf(body, settings));
  const input = save(cwd, 'input', `${column(0, edge).trimEnd()}\n`);
  const { stdout, stderr } = await inHost({ cwd, args: ['run', template, input] });
  expect.soft(stderr, body).toBe('');
  expectShown(stdout, column(edge), body);
}

export const hasSamples = (text) => /^```(js|ts|console|xml rules)\b/m.test(text);

export async function runSamples(text, cwd) {
  const blocks = blocksOf(text);
  for (const [index, block] of blocks.entries()) {
    const { language, settings, body, touchesNext } = block;
    const next = blocks[index + 1];
    const shown = touchesNext && next.language === 'text' && !next.settings.file ? next.body : undefined;
    if (settings.file) save(cwd, settings.file, body);
    else if ('rules' in settings) await runRules(block, next, cwd);
    else if (language === 'console') await runSession(body, cwd);
    else if (language === 'js') await runScript(body, shown, `sample-${index}.js`, cwd);
    else if (language === 'ts' && shown !== undefined)
      await runScript(withoutTypes(body), shown, `sample-${index}.js`, cwd);
  }
}
