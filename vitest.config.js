import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/installed/**', '**/node_modules/**'],
    // Building the first typed program of a test file takes seconds.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
