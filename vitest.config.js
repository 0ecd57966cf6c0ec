import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const packages = fileURLToPath(new URL('packages', import.meta.url));

// Node reads this file at each start, which doubles it, and no test leaves the machine.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Long files start first, so that no core idles at the end. Those that mostly wait come before those that compute. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    const long = [/\/test\/limits\.test\.js$/, /\/worker\/test\//, /\.browser\./, /\/server\/test\/|docs|whole-tree/];
    const rankOf = ({ moduleId }) =>
      (long.findIndex((pattern) => pattern.test(moduleId)) + long.length + 1) % (long.length + 1);
    return (await super.sort(files)).sort((left, right) => rankOf(left) - rankOf(right));
  }
}

export default defineConfig({
  resolve: {
    // Unit tests read the sources. Tests that start a process use the built packages.
    alias: [
      { find: /^@transloom\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@transloom\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages/*,bench}/test/**/*.test.{ts,js}', 'test/**/*.test.{ts,js}'],
    // The default leaves a core idle. One more than there are fills the time that tests spend waiting for locks.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongFirst },
    // Files share a process and its libraries. The setup file gives each its own copy of our modules.
    isolate: false,
    setupFiles: ['test/support/setup.js'],
    unstubEnvs: true,
    restoreMocks: true,
    // Built code runs as it is.
    server: { deps: { external: [/\/packages\/[\w-]+\/(dist|generated)\//] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
