import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { ASSIGN, createProject, LEGACY } from '../support/project.js';
import { createWorkspace } from './workspace.js';

const DECORATOR = {
  legacy: `
    export function locked(_target: object, _key: string, descriptor: PropertyDescriptor) {
      const original = descriptor.value;
      descriptor.value = function () { return original.call(this); };
    }
  `,
  standard: `
    export function locked(method: () => number, _context: ClassMethodDecoratorContext) {
      return function (this: unknown) { return method.call(this); };
    }
  `,
};

const STORE = `
  export class Store {
    capacity = 8;
    slots: number[];
    constructor() { this.slots = new Array(this.capacity); }
    get size() { return this.slots.length; }
    set size(value: number) { this.slots.length = value; }
    @locked save(): number { return 1; }
  }
`;

/** One fault that needs the constructor's code, one the accessors, and one the decorator. */
const APP = `
  import { Store } from 'kit';
  export class Cache extends Store {
    override capacity = 64;
    override get size() { return 0; }
    override save() { return 2; }
  }
`;

const KIT = 'app/node_modules/kit';

const withSwc = (type, target) => (file, syntax) =>
  swc.transformFileSync(file, {
    module: { type },
    jsc: {
      target,
      parser: { syntax: 'typescript', decorators: true },
      transform: syntax === 'legacy' ? { legacyDecorator: true } : { decoratorVersion: '2022-03' },
    },
  }).code;

const withEsbuild = (format) => (file, syntax) =>
  esbuild.buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    format,
    target: 'es2021',
    tsconfigRaw: { compilerOptions: syntax === 'legacy' ? LEGACY : {} },
  }).outputFiles[0].text;

const CLASS_FEATURES = ['transform-class-properties', 'transform-class-static-block'];

const withBabel = (targets) => (file, syntax) =>
  babel.transformFileSync(file, {
    presets: [
      ['@babel/preset-env', { targets, modules: 'commonjs', include: CLASS_FEATURES }],
      '@babel/preset-typescript',
    ],
    plugins: [
      ['@babel/plugin-proposal-decorators', { version: syntax === 'legacy' ? syntax : '2023-11' }],
    ],
  }).code;

const withRolldown = (format) => async (input) => {
  const bundle = await rolldown({ input, transform: { decorator: { legacy: true } } });
  return (await bundle.generate({ format })).output[0].code;
};

const BOTH = ['legacy', 'standard'];

test.each(
  [
    ['esbuild, ES module', 'module', withEsbuild('esm'), BOTH],
    ['esbuild, CommonJS', 'commonjs', withEsbuild('cjs'), BOTH],
    ['swc, ES module', 'module', withSwc('es6', 'es2022'), BOTH],
    ['swc, CommonJS for ES5', 'commonjs', withSwc('commonjs', 'es5'), ['legacy']],
    ['Babel, for Node', 'commonjs', withBabel({ node: '20' }), BOTH],
    ['Babel, for ES5', 'commonjs', withBabel({ ie: '11' }), BOTH],
    ['Rolldown, ES module', 'module', withRolldown('esm'), ['legacy']],
    ['Rolldown, CommonJS', 'commonjs', withRolldown('cjs'), ['legacy']],
  ].flatMap(([name, type, build, syntaxes]) => syntaxes.map((each) => [name, each, type, build])),
)('the output of %s is read, with %s decorators', async (_name, syntax, type, build) => {
  const workspace = createWorkspace();
  const options = { emitDeclarationOnly: true, ...(syntax === 'legacy' && LEGACY) };
  workspace.add(KIT, { 'index.ts': DECORATOR[syntax] + STORE }, { manifest: { type }, options });
  workspace.build(KIT);
  workspace.write(`${KIT}/dist/index.js`, await build(workspace.at(KIT, 'src/index.ts'), syntax));
  workspace.remove(`${KIT}/src`);
  // The app has the other kind of decorators.
  workspace.add('app', { 'main.ts': APP }, { options: syntax === 'legacy' ? {} : LEGACY });
  const messages = await workspace.lint('app');
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
    '3 heritage/no-late-override',
    '4 heritage/no-partial-accessor-override',
    '5 heritage/require-inherited-decorators',
  ]);
});

test("the decorators of Angular's partial build are read", () => {
  const project = createProject(
    `import { NgOptimizedImage } from '@angular/common';
    import { Directive, Input } from '@angular/core';
    @Directive() export class Hero extends NgOptimizedImage { @Input() override priority = true; }`,
    { ...LEGACY, ...ASSIGN },
  );
  expect(project.lint().map(({ message }) => message)).toEqual([
    expect.stringContaining("'priority' loses 'transform'"),
  ]);
});
