import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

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
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
