import type { Role } from './access.js';

/** One route, for the router and for the OpenAPI description. */
export interface Operation {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  url: string;
  role: Role;
  summary: string;
  /** It needs a thread, so it counts against `maxRequests`. */
  isWork?: boolean;
}

const table = {
  health: { method: 'GET', url: '/health', role: 'anyone', summary: 'Whether the server takes requests' },
  openapi: { method: 'GET', url: '/openapi.json', role: 'anyone', summary: 'This description' },
  metrics: { method: 'GET', url: '/metrics', role: 'either', summary: 'Prometheus metrics' },
  list: { method: 'GET', url: '/transforms', role: 'either', summary: 'List the transforms' },
  versions: { method: 'GET', url: '/transforms/:name', role: 'either', summary: 'List the versions of a transform' },
  run: { method: 'POST', url: '/transforms/:name', role: 'run', summary: 'Transform a document', isWork: true },
  publish: {
    method: 'POST',
    url: '/transforms/:name/versions',
    role: 'publish',
    summary: 'Check an Ebix archive, store it as the next version and make it live',
    isWork: true,
  },
  fetch: {
    method: 'GET',
    url: '/transforms/:name/versions/:version',
    role: 'publish',
    summary: 'Fetch the archive of a version',
  },
  setLive: {
    method: 'PUT',
    url: '/transforms/:name/live',
    role: 'publish',
    summary: 'Make a stored version live, as to roll back',
    isWork: true,
  },
  withdraw: { method: 'DELETE', url: '/transforms/:name/live', role: 'publish', summary: 'Leave no version live' },
} satisfies Record<string, Operation>;

/** A route's name, also in logs and metrics. */
export type OperationId = keyof typeof table;

/** Every route. */
export const operations = Object.entries(table) as [OperationId, Operation][];
