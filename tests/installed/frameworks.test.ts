import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { BUILD_TOOLS } from '../../src/packages/build-tools.js';
import { classFieldsOf, FIELDS } from '../support/class-fields.js';
import { asDeveloped, install } from './commands.js';

/* How the frameworks that are too large for `npm test` compile class fields. */

let require;
let directory;

beforeAll(async () => {
  const packages = ['next@16', '@react-native/babel-preset@0.86', '@babel/runtime@7'];
  directory = await install(inject('root'), [
    ...packages,
    ...asDeveloped('@babel/core', 'typescript'),
  ]);
  require = createRequire(path.join(directory, 'package.json'));
});

/** Each gives CommonJS, from a tsconfig under which tsc would define the fields. */
const COMPILERS = {
  async 'Next.js'(filename) {
    const swc = require('next/dist/build/swc');
    await swc.loadBindings();
    const options = require('next/dist/build/swc/options').getLoaderSWCOptions({
      filename,
      relativeFilePathFromRoot: 'main.ts',
      isServer: true,
      jsConfig: { compilerOptions: { target: 'esnext' } },
      compilerOptions: {},
      cacheHandlers: {},
    });
    const { code } = await swc.transform(FIELDS, {
      ...options,
      filename,
      module: { type: 'commonjs' },
    });
    return code;
  },
  'React Native': (filename) =>
    require('@babel/core').transformSync(FIELDS, {
      filename,
      cwd: directory,
      presets: ['module:@react-native/babel-preset'],
    }).code,
};

test.each(Object.keys(COMPILERS))('%s compiles fields as described', async (tool) => {
  const exports = {};
  new Function('exports', 'require', await COMPILERS[tool](path.join(directory, 'main.ts')))(
    exports,
    require,
  );
  expect(BUILD_TOOLS.find(({ name }) => name === tool)).toMatchObject({
    classFields: classFieldsOf(exports),
    followsTarget: false,
  });
});
