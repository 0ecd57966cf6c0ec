import { expect, test } from 'vitest';
import { serve, times, until } from './rig.js';

test('metrics count requests by their outcome, and bytes', async () => {
  const { publish, run, get, metric, log } = await serve();
  await publish('t', times(2));
  for (const body of ['n\n7\n', 'n\n8\n', 'n\nx\n']) await run('t', body);
  await until(() => log.filter(({ route }) => route === 'run').length === 3);
  expect((await get('/health')).json).toEqual({ status: 'ok' });
  expect((await get('/metrics')).headers['content-type']).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(await metric('transloom_requests_total{route="run",transform="t",outcome="OK"}')).toBe(2);
  expect(await metric('transloom_request_duration_seconds_count{route="run",transform="t"}')).toBe(3);
  expect(await metric('transloom_sent_bytes_total')).toBe(10);
});

test('the OpenAPI description has routes that exist, and references that lead somewhere', async () => {
  const { get, call, log } = await serve();
  const { json, text } = await get('/openapi.json');
  expect(json.openapi).toBe('3.1.0');
  for (const [, name] of text.matchAll(/"#\/components\/schemas\/(\w+)"/g))
    expect(json.components.schemas).toHaveProperty(name);
  const described = Object.entries(json.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map((each) => [path, ...each]),
  );
  expect(described).toHaveLength(10);
  for (const [path, method, { operationId }] of described) {
    const { headers } = await call(method, path.replace(/\{\w+\}/g, '1'));
    expect((await until(() => log.find(({ id }) => id === headers['transloom-request-id']))).route).toBe(operationId);
  }
  expect(await get('/nowhere')).toMatchObject({ status: 404, json: { code: 'SERVER_NOT_FOUND' } });
});
