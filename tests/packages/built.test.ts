import fs from 'node:fs';
import ts from 'typescript';
import { afterEach, expect, test, vi } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/core/limits.js';
import { LEGACY } from '../support/project.js';
import { createWorkspace } from './workspace.js';

afterEach(() => vi.restoreAllMocks());

const DECORATORS = {
  legacy: `
    export const names = new Set<unknown>();
    export function locked(_t: object, _k: string, d: PropertyDescriptor) {
      const original = d.value;
      d.value = function () { return original.call(this); };
    }
    export const listed = (_t: object, key: string) => { names.add(key); };
  `,
  standard: `
    export const names = new Set<unknown>();
    export function locked(method: () => number, _c: ClassMethodDecoratorContext) {
      return function (this: unknown) { return method.call(this); };
    }
    export const listed = (_m: unknown, context: ClassMethodDecoratorContext) => { names.add(context.name); };
  `,
};

const sourcesIn = (syntax) => ({
  'index.ts': `export * from './stores/index.js';\nexport { locked } from './decorators.js';\nexport * from './unused.js';`,
  'decorators.ts': DECORATORS[syntax],
  'unused.ts': 'export class Unused {}',
  'stores/index.ts': `export { BaseStore as Store } from './store.js';`,
  'stores/store.ts': `
    import { listed, locked } from '../decorators.js';
    export class BaseStore {
      @locked save(): number { return 1; }
      @listed load(): number { return 1; }
    }
  `,
});

const APP = `
  import { Store } from 'kit';
  export class Cache extends Store {
    override save() { return 2; }
    override load() { return 2; }
  }
`;
const LOST = ['3 wraps'];
const KIT = 'app/node_modules/kit';

/** An app whose base class is in the built package `kit`. */
function setUp({ syntax = 'legacy', folder = KIT, manifest, options, app = APP, references } = {}) {
  const workspace = createWorkspace();
  const shared = syntax === 'legacy' ? LEGACY : {};
  workspace.add(folder, sourcesIn(syntax), { manifest, options: { ...shared, ...options } });
  workspace.build(folder);
  workspace.add('app', { 'main.ts': app }, { options: shared, references });
  return workspace;
}

async function reports(workspace) {
  return (await workspace.lint('app')).map(({ line, messageId }) => `${line} ${messageId}`);
}

test.each(
  ['legacy', 'standard'].flatMap((syntax) =>
    ['module', 'commonjs'].flatMap((type) =>
      [false, true].map((helpers) => [syntax, type, helpers]),
    ),
  ),
)(
  '%s decorators are read from %s output, importHelpers %s',
  async (syntax, type, importHelpers) => {
    const workspace = setUp({ syntax, manifest: { type }, options: { importHelpers } });
    workspace.remove(`${KIT}/src`);
    expect(await reports(workspace)).toEqual(LOST);
  },
);

test.each(['legacy', 'standard'])('%s decorators are read from ES2017 output', async (syntax) => {
  const workspace = setUp({ syntax, options: { target: 'es2017' } });
  workspace.remove(`${KIT}/src`);
  expect(await reports(workspace)).toEqual(LOST);
});

test('declarations may lie apart from the JavaScript', async () => {
  const workspace = setUp();
  const manifest = { exports: { types: './types/index.d.ts', default: './dist/index.js' } };
  const sources = { ...sourcesIn('legacy'), 'stores/index.ts': `export * from './store.js';` };
  sources['stores/store.ts'] = sources['stores/store.ts'].replace('BaseStore', 'Store');
  workspace.remove(KIT);
  workspace.add(KIT, sources, { manifest, options: { ...LEGACY, declarationDir: 'types' } });
  workspace.build(KIT);
  workspace.remove(`${KIT}/src`);
  expect(await reports(workspace)).toEqual(LOST);
});

test('shipped sources serve where the declarations have no JavaScript beside them', async () => {
  const workspace = setUp({ options: { emitDeclarationOnly: true } });
  expect(await reports(workspace)).toEqual(LOST);
  workspace.remove(`${KIT}/src`);
  expect(await reports(workspace)).toEqual([]);
});

/** A layout in which the path of a declaration file says nothing about its source. */
const NESTED = { manifest: { main: 'dist/lib/index.js' }, options: { outDir: 'dist/lib' } };

test('a declaration map leads to the source, or else the JavaScript is read', async () => {
  const workspace = setUp({ ...NESTED, options: { ...NESTED.options, declarationMap: true } });
  const store = `${KIT}/dist/lib/stores/store`;
  const code = workspace.read(`${store}.js`);
  workspace.remove(`${store}.js`);
  expect(await reports(workspace)).toEqual(LOST);
  workspace.write(`${store}.js`, code);
  workspace.remove(`${KIT}/src`);
  expect(await reports(workspace)).toEqual(LOST);
  workspace.write(`${store}.d.ts.map`, '{ "sources": ');
  expect(await reports(workspace)).toEqual(LOST);
});

test('a project reference leads to the source', async () => {
  const options = { ...NESTED.options, composite: true, emitDeclarationOnly: true };
  const workspace = setUp({ ...NESTED, folder: 'kit', options, references: [{ path: '../kit' }] });
  workspace.link(KIT, 'kit');
  expect(await reports(workspace)).toEqual(LOST);
});

test("pnpm's links are followed, also to a dependency that the app cannot see", async () => {
  const workspace = createWorkspace();
  const store = (name) => `app/node_modules/.pnpm/${name}@1.0.0/node_modules`;
  workspace.add(`${store('aspects')}/aspects`, { 'index.ts': DECORATORS.legacy });
  workspace.build(`${store('aspects')}/aspects`);
  workspace.link(`${store('kit')}/aspects`, `${store('aspects')}/aspects`);
  const sources = { ...sourcesIn('legacy'), 'decorators.ts': `export * from 'aspects';` };
  workspace.add(`${store('kit')}/kit`, sources, { options: LEGACY });
  workspace.build(`${store('kit')}/kit`);
  workspace.link(KIT, `${store('kit')}/kit`);
  workspace.add('app', { 'main.ts': APP }, { options: LEGACY });
  expect(await reports(workspace)).toEqual(LOST);
});

test.each(['module', 'commonjs'])(
  "a library's decorators are known in %s output, with a suggestion from ES modules",
  async (type) => {
    const workspace = createWorkspace();
    const kit = `
    import { Controller, Get, Inject, UseGuards } from '@nestjs/common';
    export class Staff { canActivate() { return true; } }
    @Controller()
    export class Reports {
      static area = Reports.name;
      constructor(@Inject('URL') readonly url: string) {}
      @Get('all') @UseGuards(Staff) list() { return 1; }
    }
  `;
    workspace.add(KIT, { 'index.ts': kit }, { manifest: { type }, options: LEGACY });
    workspace.build(KIT);
    const app = `
    import { Controller, Get } from '@nestjs/common';
    import { Reports } from 'kit';
    @Controller()
    export class Sales extends Reports {
      @Get('all') override list() { return 2; }
    }
  `;
    workspace.add('app', { 'main.ts': app }, { options: LEGACY });
    const messages = await workspace.lint('app');
    expect(messages.map(({ messageId }) => messageId)).toEqual(['lost']);
    expect(messages[0].message).toContain('@UseGuards(Staff)');
    if (type === 'commonjs') return;
    const { range, text } = messages[0].suggestions[0].fix;
    const before = workspace.read('app/src/main.ts');
    workspace.write('app/src/main.ts', before.slice(0, range[0]) + text + before.slice(range[1]));
    expect(await reports(workspace)).toEqual([]);
  },
);

const DAMAGE = {
  missing: () => undefined,
  minified: (code) => code.replaceAll('\n', ' ') + ';0'.repeat(200),
  malformed: (code) => `${code}\nclass {{ (`,
  oversized: (code) => code + '// padding\n'.repeat(MAX_FILE_BYTES / 10),
  'deeply nested': (code) => `${code}\nx = ${'[\n'.repeat(50_000)}${']\n'.repeat(50_000)};`,
};

function damage(workspace, name, kind) {
  const text = DAMAGE[kind](workspace.read(name));
  if (text === undefined) workspace.remove(name);
  else workspace.write(name, text);
}

test.each(Object.keys(DAMAGE))(
  'a %s file leaves its classes and decorators unknown',
  async (kind) => {
    const workspace = setUp();
    workspace.remove(`${KIT}/src`);
    damage(workspace, `${KIT}/dist/decorators.js`, kind);
    expect(await reports(workspace)).toEqual(['3 override']);
    damage(workspace, `${KIT}/dist/stores/store.js`, kind);
    expect(await reports(workspace)).toEqual([]);
  },
);

test('a package is parsed, never run', async () => {
  const workspace = setUp();
  const trap = `import fs from 'node:fs';\nfs.writeFileSync(${JSON.stringify(workspace.at('ran'))}, '');\n`;
  const name = `${KIT}/dist/stores/store.js`;
  workspace.write(name, trap + workspace.read(name));
  expect(await reports(workspace)).toEqual(LOST);
  expect(fs.existsSync(workspace.at('ran'))).toBe(false);
});

/** The JavaScript files of `kit` that are read from now on. */
function watchReads() {
  const { mock } = vi.spyOn(ts.sys, 'readFile');
  return () =>
    mock.calls.flatMap(([name]) => /\/kit\/dist\/(.*\.js)$/.exec(name)?.[1] ?? []).sort();
}

test('a file is read once for all files and programs, and again when it changes', async () => {
  const workspace = setUp();
  workspace.write('app/src/other.ts', workspace.read('app/src/main.ts'));
  const reads = watchReads();
  await reports(workspace);
  expect(await reports(workspace)).toEqual([...LOST, ...LOST]);
  expect(reads()).toEqual([...new Set(reads())]);
  expect(reads()).toContain('stores/store.js');
  expect(reads()).not.toContain('unused.js');
  workspace.write(
    `${KIT}/dist/stores/store.js`,
    'export class BaseStore { save() {} load() {} }\n',
  );
  expect(await reports(workspace)).toEqual([]);
});

test('nothing is read for a class that extends nothing of the package', async () => {
  const app = `import { Store } from 'kit';\nexport class Page { store = new Store(); }`;
  const workspace = setUp({ app });
  const reads = watchReads();
  expect(await reports(workspace)).toEqual([]);
  expect(reads()).toEqual([]);
});

test("a compiled constructor's token is inherited by position", async () => {
  const workspace = createWorkspace();
  const kit = `
  import { Inject, Injectable } from '@nestjs/common';
  @Injectable()
  export class Reports { constructor(@Inject('URL') readonly url: string) {} }
`;
  const app = `
  import { Injectable } from '@nestjs/common';
  import { Reports } from 'kit';
  export class Clock {}
  @Injectable()
  export class Sales extends Reports { constructor(readonly clock: Clock) { super('/'); } }
`;
  workspace.add(KIT, { 'index.ts': kit }, { options: LEGACY });
  workspace.build(KIT);
  workspace.add('app', { 'main.ts': app }, { options: LEGACY });
  const messages = await workspace.lint('app');
  expect(messages.map(({ messageId }) => messageId)).toEqual(['takesParameter']);
});
