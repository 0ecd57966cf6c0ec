import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const built = (path) => join(import.meta.dirname, '../..', path);
const folder = mkdtempSync(join(tmpdir(), 'transloom-threads-'));
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 });
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, value, { group = '', extensions = '', input = 'CSV', output = 'CSV', more = '' } = {}) {
  writeFileSync(
    join(folder, name),
    `<Project><Template><TransformTemplate><Mapping><Input format="${input}"/><Output format="${output}"/>
    <MapStructure><Table><Rules><MapRule output="Rows" input="@PARENT()"/>
    <MapRule output="Row" input="@PARENT()" context="CSV/Row" ${group}/>
    <MapRule output="id" input="./id"/><MapRule output="value" input="${value}"/>
    <MapRule output="Row" input="@ENDPARENT()"/>${more}<MapRule output="Rows" input="@ENDPARENT()"/>
    </Rules></Table></MapStructure></Mapping>${extensions}</TransformTemplate></Template></Project>`,
  );
  return name;
}

test('a library caller gets other threads to work, and the rows in their order', async () => {
  // It claims to be pure, so that it can show who did a row.
  writeFileSync(
    join(folder, 'who.mjs'),
    `import { threadId } from 'node:worker_threads';
    export default [{ name: 'WHO', parameters: [], pure: true, evaluate: () => threadId }];`,
  );
  const extensions = '<CustomerExtensions><Functions><Function module="who.mjs"/></Functions></CustomerExtensions>';
  save('who.gxp', '@WHO()', { extensions });
  const program = `
    import { setTimeout } from 'node:timers/promises';
    import { pipeline } from 'node:stream/promises';
    import { createThreadedStream } from '${pathToFileURL(built('threads/dist/index.js'))}';
    let [sent, got, isShared, rest] = [0, 0, false, ''];
    async function* rows() {
      yield 'id,text\\n';
      while (!isShared) {
        yield Array.from({ length: 1000 }, () => sent++ + ',' + 'x'.repeat(200) + '\\n').join('');
        await setTimeout(20);
      }
    }
    await pipeline(rows, await createThreadedStream('who.gxp', { threads: 2 }), async (output) => {
      for await (const chunk of output) {
        const lines = (rest + chunk).split('\\n');
        rest = lines.pop();
        for (const [id, who] of lines.map((line) => line.split(','))) {
          if (id !== 'id' && Number(id) !== got++) throw new Error('Out of order: ' + id);
          isShared ||= Number(who) > 0;
        }
      }
    });
    console.log(isShared, sent === got);`;
  writeFileSync(join(folder, 'program.mjs'), program);
  expect((await node('program.mjs')).stdout).toBe('true true\n');
});

/** Runs a program that has `stream`, which two threads share, and `feed`, which gives it rows at a pace that lets a helper start. */
function withThreadedStream(template, program) {
  writeFileSync(
    join(folder, `${template}.mjs`),
    `import { copyFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { createThreadedStream } from '${pathToFileURL(built('threads/dist/index.js'))}';
    const stream = await createThreadedStream('${template}', { threads: 2 });
    async function feed(turns) {
      stream.write('id,text\\n');
      while (turns-- > 0) await Promise.all([stream.write(('1,' + 'x'.repeat(200) + '\\n').repeat(1500)), setTimeout(20)]);
    }
    ${program}`,
  );
  return node(`${template}.mjs`);
}

test('a template that is edited during a run changes no row of it', async () => {
  save('new.gxp', "'new'");
  const { stdout } = await withThreadedStream(
    save('edited.gxp', "'old'"),
    `copyFileSync('new.gxp', 'edited.gxp');
    const output = stream.toArray();
    await feed(100);
    stream.end();
    console.log([...new Set(String(Buffer.concat(await output)).split('\\n'))].join(' '));`,
  );
  expect(stdout).toBe('id,value 1,old \n');
});

test('the threads of a stream that is never ended let the process end', async () => {
  const { stdout } = await withThreadedStream(
    save('left.gxp', './id'),
    "stream.resume(); await feed(10); console.log('left');",
  );
  expect(stdout).toBe('left\n');
});

test('the command names the line of a bad value far into a file, and sets it aside', async () => {
  const rows = Array.from(
    { length: 60_000 },
    (_, at) => `${at},"a\nb${'x'.repeat(80)}",${at === 59_000 ? 'many' : at}\n`,
  );
  writeFileSync(join(folder, 'rows.csv'), `id,text,n\n${rows.join('')}`);
  const run = (...args) =>
    node(
      built('cli/bin.js'),
      'run',
      save('twice.gxp', '@MULTIPLY(./n, 2)'),
      'rows.csv',
      '--threads',
      '3',
      ...args,
    ).catch((error) => error);
  const [failed, rejecting] = await Promise.all([run(), run('--rejects', 'rejects')]);
  expect(failed).toMatchObject({ code: 1, stderr: expect.stringContaining('rows.csv:118002:1') });
  const expected = rows.map((_, at) => (at === 59_000 ? '' : `${at},${2 * at}\n`));
  expect(rejecting.code).toBe(3);
  expect(rejecting.stdout === `id,value\n${expected.join('')}`).toBe(true);
  expect(readFileSync(join(folder, 'rejects', 'rows.csv'), 'utf8')).toBe(`id,text,n\n${rows[59_000]}`);
});

test.each([
  ['several can share', './n', { group: 'sort="id"', output: 'HTML' }],
  ['several can share', '@SUM(./n)', { group: 'loop="Agg" groupBy="id"' }],
  ['Rows/Row/value calls @COUNT', '@COUNT()', {}],
  ['Rows/Total goes through CSV/Row too', './n', { more: '<MapRule output="Total" input="@SUM(CSV/Row/n)"/>' }],
  ['"unique" compares', './n', { group: 'unique="id"' }],
  ['The HTML output', './n', { output: 'HTML' }],
  ['The HL7 v2 input', './n', { input: 'HL7' }],
])('explain says: %s', async (words, value, setup) => {
  const { stdout } = await node(built('cli/bin.js'), 'explain', save('explained.gxp', value, setup));
  expect(stdout.match(/threads: .*/g)).toEqual([expect.stringContaining(words)]);
});
