import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/support/longest-first.ts';

/** Tests that take long or need heavy tools. `npm run test:slow` runs them, and only them. */
const SLOW = 'test/**/*.slow.test.ts';
const slow = process.env.DOORLIST_TEST_SLOW === '1';

export default defineConfig({
  resolve: {
    alias: [
      // graphql ships as both CommonJS and ES modules, and two copies refuse each other's schemas.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      // An example's config would otherwise load all of dist beside the source.
      { find: /^doorlist$/, replacement: resolve('src/index.ts') },
    ],
  },
  test: {
    include: [slow ? SLOW : 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/clients/**', ...(slow ? [] : [SLOW])],
    globalSetup: 'test/support/global-setup.ts',
    // Each file has a database of its own, so files can share one loaded schema.
    isolate: false,
    // The slow tests spend much of their time waiting.
    maxWorkers: slow ? 3 : 2,
    sequence: { sequencer: LongestFirst },
    // Both cores are busy, so V8 is to collect garbage seldom, with no helpers, and optimize only what is hot in PGlite.
    execArgv: ['--max-semi-space-size=64', '--no-parallel-scavenge', '--wasm-tiering-budget=50000000'],
    expect: { poll: { timeout: 20_000 } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
