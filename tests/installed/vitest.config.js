import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/installed/*.test.ts'],
    globalSetup: 'tests/installed/setup.ts',
    // A hook may install from the registry with an empty cache.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
