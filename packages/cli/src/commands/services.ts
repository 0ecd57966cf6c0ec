import { collectPair, parseCount, parsePort, parseSize, parseWholeNumber } from '../flag-values.js';
import { addLimitFlag, addMappingFlags, addReaderFlag, addRejectFlags, addRunFlags, addWriterFlag } from '../flags.js';
import { exitIfLingering } from '../io/exit.js';
import { addQueueFlags } from '../queue.js';
import type { Definitions } from './subcommand.js';

/** The commands that start a service, or talk to one. */
export const serviceCommands: Definitions = {
  design: (command) =>
    command
      .description('build, test and debug templates and dictionaries in a browser')
      .argument('[folder]', 'the project folder', '.')
      .option('--port <number>', 'the port on 127.0.0.1 (default: 7420, or any free one)', parsePort)
      .option('--no-open', 'only print the address, also on a terminal')
      .with(addLimitFlag)
      .examples('design', 'design maps --port 8000 --no-open')
      .runs(async () => (await import('../actions/design.js')).design),

  serve: (command) =>
    command
      .description('keep published templates, and run them on documents posted over HTTP')
      .argument('[folder]', 'where published transforms are kept', 'published')
      .option('--port <number>', 'the port, or 0 for any free one (default: 7430)', parseWholeNumber)
      .option('--host <address>', 'the address; any but loopback needs both tokens (default: 127.0.0.1)')
      .option('--publish-token-file <file>', 'tokens for publishing (default: $TRANSLOOM_PUBLISH_TOKEN)')
      .option('--run-token-file <file>', 'tokens for running (default: $TRANSLOOM_RUN_TOKEN)')
      .option('--allow-code', 'let templates load function modules, which can then do anything')
      .option('--allow-databases', 'let templates declare data sources')
      .option('--allow-secret-key', 'let templates use $TRANSLOOM_SECRET_KEY')
      .option('--register <name=value>', 'set a register for every run; a request cannot change it', collectPair)
      .option('--max-body <size>', 'the largest document (default: 1G)', parseSize)
      .option('--max-archive <size>', 'the largest published archive (default: 32M)', parseSize)
      .option('--max-held <size>', 'the largest result that may wait on disk (default: 4G)', parseSize)
      .option('--max-requests <count>', 'requests under way or waiting (default: 256)', parseCount)
      .option('--threads <count>', 'runs at once (default: the number of cores, and at least 8)', parseCount)
      .option('--thread-memory <size>', 'the heap of one thread (default: 1G)', parseSize)
      .option('--timeout <seconds>', 'the time for one request (default: 300)', parseCount)
      .option('--grace <seconds>', 'how long stopping waits for requests (default: 25)', parseWholeNumber)
      .option('--quiet', 'log only requests that fail')
      .with(addRunFlags)
      .examples('serve', 'serve transforms --port 8080 --max-body 50M')
      .runs(async () => (await import('../actions/serve.js')).serve),

  publish: (command) =>
    command
      .description('send a template with its dictionaries to a server, and make it live')
      .argument('<template>', 'a .gxp file, archive.ebx or archive.ebx#entry')
      .requiredOption('--to <url>', 'the address of the server')
      .option('--name <name>', "the transform's name (default: that of the file, or of the folder of template.gxp)")
      .option('--token-file <file>', 'the token for publishing (default: $TRANSLOOM_PUBLISH_TOKEN)')
      .with(addLimitFlag)
      .examples('publish orders.gxp --to http://127.0.0.1:7430')
      .runs(async () => (await import('../actions/publish.js')).publish),

  worker: (command) =>
    command
      .with(addQueueFlags)
      .description('run the jobs that "submit" queues')
      .option('-j, --jobs <count>', 'how many files to work on at once (default: 1)', parseCount)
      .option('--lock-seconds <count>', 'the silence after which a worker counts as dead (default: 30)', parseCount)
      .option(
        '--timeout <seconds>',
        'the longest that a job may take, or 0 for no limit (default: 3600)',
        parseWholeNumber,
      )
      .option('--thread-memory <size>', "the most that a job's thread may hold, such as 512M", parseSize)
      .examples('worker --redis redis://queue.example:6379 --jobs 4')
      .runs(async () => (await import('../actions/worker.js')).work),

  submit: (command) =>
    command
      .with(addQueueFlags)
      .description('queue one job for each input file, for "worker" to run')
      .argument('<template>', 'a .gxp file or folder, or an Ebix archive')
      .argument('<input...>', 'files that the workers reach by the same paths')
      .requiredOption('--out-dir <folder>', 'write one file for each input into this folder')
      .option('--wait', 'wait for the jobs, and show their progress, messages and a summary')
      .option('--attempts <count>', 'how often to try a job whose fault may pass (default: 5)', parseCount)
      .option(
        '--timeout <seconds>',
        "the longest that a job may take, or 0 for no limit (default: the worker's)",
        parseWholeNumber,
      )
      .with(addMappingFlags, addReaderFlag, addWriterFlag, addRejectFlags, addRunFlags)
      .examples('submit orders.gxp inbox/*.edi --out-dir outbox --redis redis://queue.example:6379 --wait')
      .runs(async () => (await import('../actions/submit.js')).submit, exitIfLingering),
};
