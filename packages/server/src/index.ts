export { type Published, type PublishOptions, publishTemplate } from './client.js';
export type { LogEntry, ServerOptions } from './options.js';
export { type RunningServer, startServer } from './server.js';
