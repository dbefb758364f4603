import { defineConfig } from 'vitest/config';

const EXCLUDE = ['tests/installed/**', '**/node_modules/**'];

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: ['tests/support/global-setup.ts'],
    projects: [
      // These files share a process, so that TypeScript and the packages' typings load only once.
      project('plugin', 'tests/**/*.test.ts', {
        isolate: false,
        exclude: [...EXCLUDE, 'tests/libraries/**'],
      }),
      // The libraries change global state, such as the DOM and `Reflect`.
      project('libraries', 'tests/libraries/**/*.test.ts', { isolate: true, exclude: EXCLUDE }),
    ],
  },
});

function project(name, include, options) {
  return {
    test: {
      name,
      include: [include],
      // A checker makes many short-lived objects, which a larger young generation collects cheaply.
      execArgv: ['--max-semi-space-size=64'],
      // Building the first typed program of a process takes seconds.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      ...options,
    },
  };
}
