import { loadJob } from './jobs/load-job.js';
import { serveTasks } from './threads/serve.js';

serveTasks({ load: loadJob });
