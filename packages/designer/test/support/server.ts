import { onTestFinished } from 'vitest';
import { startDesigner } from '../../src/index.js';
import type { Calls, Problem, RequestOf, ResponseOf } from '../../src/protocol.js';
import { makeProject } from './project.js';

/** Starts a designer on a new project, and gives ways to call it as its page does. */
export async function serveProject(files: Record<string, string | Buffer> = {}, options = {}) {
  const project = await makeProject(files);
  const designer = await startDesigner({ folder: project.folder, port: 0, ...options });
  onTestFinished(() => designer.close());
  const url = new URL(designer.url);
  const authorization = `Bearer ${url.searchParams.get('token')}`;

  async function call<Name extends keyof Calls>(name: Name, request: RequestOf<Name>, signal?: AbortSignal) {
    const headers = { authorization, 'content-type': 'application/json' };
    const response = await fetch(new URL(`/api/${name}`, url), {
      method: 'POST',
      headers,
      body: JSON.stringify(request),
      signal,
    });
    const body = await response.json();
    if (response.ok) return body as ResponseOf<Name>;
    const [problem] = (body as { problems: Problem[] }).problems;
    throw Object.assign(new Error(problem.reason), problem);
  }

  async function openTemplate(path: string) {
    const { content, version } = await call('open', { path });
    if (content.kind !== 'template') throw new Error(`${path} did not open as a template.`);
    return { path, version, content, document: content.document, trusted: false };
  }
  return { ...project, url, authorization, call, openTemplate };
}
