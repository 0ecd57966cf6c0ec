import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { rows, scratch, serve, template, times, until } from './rig.js';

const copy = template('./n');
const emit = (name, value) => `@SET_SREG(${name}, ${value}, 3, '')`;

async function serving(text, options?) {
  const server = await serve(options);
  await server.publish('t', text);
  return server;
}

describe('streaming', () => {
  test('the result starts before the document has ended', async () => {
    const { begin } = await serving(copy);
    const { sending, response, answer } = begin('POST', '/transforms/t');
    sending.write(`n\n${rows(3000)}`);
    await response;
    sending.end('Zoë\n');
    expect(await answer()).toMatchObject({
      text: `n\n${rows(3000)}Zoë\n`,
      headers: { 'content-type': 'text/csv; charset=utf-8', 'transfer-encoding': 'chunked' },
      trailers: { 'transloom-warning-count': '0' },
    });
  });

  test('a client that does not read holds its run back', async () => {
    const { begin, log } = await serving(template(`'${'x'.repeat(10_000)}'`));
    const { sending, response } = begin('POST', '/transforms/t');
    sending.end(`n\n${'1\n'.repeat(30_000)}`);
    await response;
    await sleep(1500);
    sending.destroy();
    const { outcome, bytesOut } = await until(() => log.find(({ route }) => route === 'run'));
    // Of 300 MB, only what the sockets buffer.
    expect([outcome, bytesOut < 30e6]).toEqual(['SERVER_CANCELLED', true]);
  });

  test('a client may send everything before it reads', async () => {
    const tempDirectory = scratch();
    const { begin } = await serving(copy, { tempDirectory });
    const document = Buffer.from(`n\n${rows(250_000)}`);
    const { sending, answer } = begin('POST', '/transforms/t');
    await once(sending.end(document), 'finish');
    expect(readdirSync(tempDirectory)).toEqual([]);
    expect((await answer()).bytes.equals(document)).toBe(true);
  });

  test('each of many requests at once gets its own result', async () => {
    const { run } = await serving(template("@SREG('id') + ':' + ./n"), { threads: 3 });
    const sizes = Array.from({ length: 120 }, (_, id) => (id % 10 === 0 ? 650 + id : 1));
    const answers = await Promise.all(sizes.map((size, id) => run(`t?register.id=${id}`, `n\n${rows(size)}`)));
    for (const [id, { text }] of answers.entries())
      expect(text).toBe(`n\n${rows(sizes[id]).replace(/^0/gm, `${id}:0`)}`);
  });

  test('the Content-Type is of no account', async () => {
    const { run } = await serving(times(2));
    for (const type of ['application/json', 'application/x-www-form-urlencoded', 'text/plain', 'EDI', ''])
      expect((await run('t', 'n\n7\n', { 'content-type': type })).text).toBe('n\n14\n');
  });
});

describe('errors', () => {
  const late = `n\n${'21\n'.repeat(100_000)}seven\n`;

  test('one before the first byte is a problem with its place', async () => {
    const { status, headers, json } = await (await serving(times(2))).run('t', 'n\n1\nseven\n');
    expect([status, headers['content-type']]).toEqual([422, 'application/problem+json']);
    expect(json).toMatchObject({
      status: 422,
      kind: 'data',
      detail: expect.stringContaining('"seven"'),
      location: { line: 3, column: 1 },
      id: headers['transloom-request-id'],
    });
  });

  test('one after it breaks the response, and the log has its place', async () => {
    const { begin, log, run } = await serving(times(2));
    const { sending, response, answer } = begin('POST', '/transforms/t');
    sending.write(late.slice(0, -6));
    await response;
    sending.end(late.slice(-6));
    const { status, isWhole, headers } = await answer();
    expect([status, isWhole]).toEqual([200, false]);
    expect(await until(() => log.find(({ id }) => id === headers['transloom-request-id']))).toMatchObject({
      level: 'warn',
      line: 100_002,
    });
    expect((await run('t', 'n\n7\n')).text).toBe('n\n14\n');
  });

  test('with hold, and for HTTP/1.0, a late one is still a problem', async () => {
    const { run, raw } = await serving(times(2));
    expect(await run('t?hold', late)).toMatchObject({ status: 422, json: { location: { line: 100_002 } } });
    expect(await run('t?hold', late.slice(0, -6))).toMatchObject({
      text: `n\n${'42\n'.repeat(100_000)}`,
      headers: { 'content-length': '300002' },
    });
    const old = raw(`POST /transforms/t HTTP/1.0\r\nContent-Length: ${late.length}\r\n\r\n${late}`);
    await old.closed;
    expect(old.received).toMatch(/^HTTP\/1.1 422 /);
  });

  test('a document that is cut short gives no result', async () => {
    const { raw } = await serving(times(2));
    const client = raw('POST /transforms/t HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nn\n12');
    client.socket.end();
    await client.closed;
    expect(client.received).not.toContain('200 OK');
  });

  test('what is not HTTP is a problem, but is never written into a result', async () => {
    const { raw, run } = await serving(copy);
    expect(await run(`t?register.a=${'a'.repeat(17_000)}`, 'n\n')).toMatchObject({
      status: 431,
      json: { code: 'SERVER_BAD_REQUEST' },
    });
    const body = `n\n${rows(3000)}`;
    const client = raw(
      `POST /transforms/t HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n${body.length.toString(16)}\r\n${body}\r\n`,
    );
    await until(() => client.received.includes('200 OK'));
    client.socket.write('not a chunk\r\n');
    await client.closed;
    expect(client.received).not.toMatch(/HTTP\/1.1 400|\r\n0\r\n/);
  });

  test('warnings are in headers or trailers, and strict makes them errors', async () => {
    const { run } = await serving(copy);
    const header = 'n,€,€\n';
    const { headers } = await run('t', `${header}1,2,3\n`);
    expect(JSON.parse(headers['transloom-warnings'])).toMatchObject([
      { reason: expect.stringContaining('€'), location: { line: 1 } },
    ]);
    expect((await run('t', header + '123456789,2,3\n'.repeat(20_000))).trailers['transloom-warning-count']).toBe('1');
    expect((await run('t?strict', `${header}1,2,3\n`)).status).toBe(422);
    expect((await (await serving(copy, { strict: true })).run('t?strict=false', `${header}1,2,3\n`)).status).toBe(422);
  });
});

describe('registers', () => {
  test('they come from the query, a header and the operator, and last for one run', async () => {
    const rule = "@SREG('a') + '|' + @SREG('b', 'none') + '|' + @SREG('site')";
    const { run } = await serving(template(rule), { registers: new Map([['site', 'north']]) });
    const headers = { 'transloom-registers': 'b=x%26y+z' };
    expect((await run('t?register.a=Zo%C3%AB=1', 'n\n1\n', headers)).text).toBe('n\nZoë=1|x&y z|north\n');
    expect((await run('t?register.a=2', 'n\n1\n')).text).toBe('n\n2|none|north\n');
    for (const [query, message] of [
      ['', '"a" is not set'],
      ['register.a=1&register.site=south', 'sets the register "site" itself'],
      ['register.a=%E9', 'not percent-encoded UTF-8'],
      ['register.a=1&register.b=2', 'given twice'],
      ['a=1', 'no parameter "a"'],
    ]) {
      expect(await run(`t?${query}`, 'n\n1\n', headers)).toMatchObject({
        status: 400,
        json: { detail: expect.stringContaining(message) },
      });
    }
  });

  test('emit-header ones become headers that decode to their text', async () => {
    const { run } = await serving(template(`${emit('./name', './value')} + @SET_SREG('Plain', 'x', 2, 'ok')`));
    const { headers, text } = await run(
      't',
      'name,value\nX-Order,"PO 1\r\nSet-Cookie: a=b"\nTown," Malmö 100% "\n"a: b\n",c\nContent-Length,1\nSet-Cookie,a=b\nTransloom-Version,9\n',
    );
    expect(text).toBe(`n\n${'ok\n'.repeat(6)}`);
    expect(headers).toMatchObject({
      'x-order': 'PO 1%0D%0ASet-Cookie: a=b',
      town: '%20Malm%C3%B6 100%25%20',
      'a%3a%20b%0a': 'c',
      'transloom-register-content-length': '1',
      'transloom-register-set-cookie': 'a=b',
      'transloom-register-transloom-version': '9',
      'transloom-version': '1',
    });
    expect([headers['set-cookie'], headers.plain]).toEqual([undefined, undefined]);
    for (const lines of ['a,1\nA,2\n', `a,${'x'.repeat(9000)}\n`])
      expect(await run('t', `name,value\n${lines}`)).toMatchObject({
        status: 422,
        json: { code: 'SERVER_BAD_HEADER' },
      });
  });

  test('one that the last row of a large result sets is in the headers', async () => {
    const { run } = await serving(template(`${emit("'Last'", './n')} + ./n`), { maxHeld: 500_000 });
    expect(await run('t', `n\n${rows(3000)}end\n`)).toMatchObject({
      text: `n\n${rows(3000)}end\n`,
      headers: { last: 'end' },
    });
    expect((await run('t', `n\n${rows(9000)}`)).json.code).toBe('SERVER_RESULT_TOO_LARGE');
  });
});

test('with rejects, the form may hold an acknowledgement', async () => {
  const example = (name) => readFileSync(new URL(`../../../examples/inbound-job/${name}`, import.meta.url), 'utf8');
  const { sending, answer } = (await serving(example('orders.gxp'))).begin('POST', '/transforms/t?rejects&ack=997');
  sending.end(example('orders.edi'));
  const { text, headers } = await answer();
  const form = await new Response(text, { headers: { 'content-type': headers['content-type'] } }).formData();
  expect(await form.get('ack').text()).toContain('AK9*P*5*5*2');
});

test('with rejects, the result is a form of the output and what was set aside', async () => {
  const { begin } = await serving(times(2));
  const post = (query) => {
    const { sending, answer } = begin('POST', `/transforms/t?${query}`);
    sending.end('n\n1\nx\n3\n');
    return answer();
  };
  const { text, headers } = await post('rejects');
  expect(headers).toMatchObject({ 'transloom-accepted': '2', 'transloom-rejected': '1' });
  const form = await new Response(text, { headers: { 'content-type': headers['content-type'] } }).formData();
  const [output, rejected, list] = await Promise.all(
    ['output', 'rejected', 'rejects'].map((name) => form.get(name).text()),
  );
  expect([output, rejected, JSON.parse(list).ids]).toEqual(['n\n2\n6\n', 'n\nx\n', { row: '2' }]);
  expect(JSON.parse((await post('rejects&maxRejects=0')).text).code).toBe('REJECTS_TOO_MANY');
});
