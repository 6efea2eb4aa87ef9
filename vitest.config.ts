import { defineConfig } from 'vitest/config';
import { alias } from './scripts/alias.js';

/** The tests of the code that needs no DOM. The others are in `web-test-runner.config.js`. */
export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/node/**/*.test.ts'],
    pool: 'threads',
    isolate: false,
    // The property tests take a second, and many times that on a busy machine.
    testTimeout: 30_000,
  },
});
