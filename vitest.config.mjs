import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^stillframe$/, replacement: `${source}/index.ts` },
      { find: /^stillframe\/([\w-]+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    // The library keeps no state in modules, so test files can share one import of it, of Pixi and of the browser.
    isolate: false,
    // The default leaves a core free, which on two cores means one worker.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'] } },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.ts'] } },
    ],
  },
});
