import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { publishTemplate } from '../src/client.js';

test('it follows no redirect, and knows when it has not reached a Transloom server', async ({ onTestFinished }) => {
  const paths = [];
  const server = createServer((request, response) => {
    paths.push(request.url);
    if (request.url.startsWith('/moved')) response.writeHead(307, { location: '/elsewhere' });
    response.end('<html>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const base = `http://127.0.0.1:${server.address().port}`;
  for (const to of [`${base}/moved/`, base])
    await expect(publishTemplate(Buffer.from('PK'), { to, name: 't' })).rejects.toThrow('not as a Transloom server');
  for (const wrong of [
    { to: base.slice(7) },
    { to: base.replace('//', '//a:b@') },
    { name: '../t' },
    { token: 'a\nb' },
  ])
    await expect(publishTemplate(Buffer.from('PK'), { to: base, name: 't', ...wrong })).rejects.toMatchObject({
      code: 'SERVER_BAD_REQUEST',
    });
  expect(paths).toEqual(['/moved/transforms/t/versions', '/transforms/t/versions']);
});
