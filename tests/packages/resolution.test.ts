import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';

/** A class whose constructor calls `open`, and one that leaves that for later. */
const eager = (name) => `class ${name} { constructor() { this.open(); } open() {} }`;
const lazy = (name) => `class ${name} { start() { this.open(); } open() {} }`;
const typed = (name) => `declare class ${name} { open(): void }`;

const subclassOf = (base) =>
  `export class Feed extends ${base} { log = ['']; override open() { this.log.push('open'); } }`;
const appFor = (specifier = 'kit') => `import { Link } from '${specifier}';\n${subclassOf('Link')}`;

function projectWith(manifest, files, own = { 'main.ts': appFor() }, options = {}) {
  const kit = {
    'package.json': JSON.stringify({ name: 'kit', type: 'module', ...manifest }),
    ...files,
  };
  const installed = Object.entries(kit).map(([name, text]) => [`node_modules/kit/${name}`, text]);
  return createProject({ ...Object.fromEntries(installed), ...own }, options);
}

const errorsIn = (project, settings) =>
  project.lint('correctness', settings).map(({ file, rule }) => `${file} ${rule}`);

/** Node decides: there is a report if, and only if, constructing the subclass throws. */
function expectAgreesWithNode(project, throws, file = 'main.ts') {
  expect(project.errors()).toEqual([]);
  const printed = project.run(
    `const { Feed } = await import('./${file.replace(/ts$/, 'js')}');
    try { new Feed(); console.log(false); } catch { console.log(true); }`,
  );
  expect(printed).toBe(String(throws));
  expect(errorsIn(project)).toEqual(throws ? [`${file} no-late-override`] : []);
}

describe.each([
  [true, eager, lazy],
  [false, lazy, eager],
])('the code that Node loads is read (it has the fault: %s)', (throws, loaded, other) => {
  test('a base that the bundle renames, beside another of its name', () => {
    const project = projectWith(
      { main: 'dist/index.js', types: 'types/index.d.ts' },
      {
        'types/index.d.ts': `import { Base } from './base.js'; export declare class Link extends Base {}`,
        'types/base.d.ts': `export ${typed('Base')}`,
        'dist/index.js': `${loaded('Base2')}\n${other('Base')}\nexport class Link extends Base2 {}`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test('a base behind a mixin, which the package does not export', () => {
    const project = projectWith(
      { main: 'index.js' },
      {
        'index.d.ts': `${typed('Base')}
          declare const Link_base: typeof Base & (new () => { tag(): void });
          export declare class Link extends Link_base {}
          export {};`,
        'index.js': `const Base$1 = ${loaded('Base')};\n${other('Base')}
          const tagged = (base) => class extends base { tag() {} };
          export class Link extends tagged(Base$1) {}`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test('a class that is exported under the name of another', () => {
    const project = projectWith(
      { main: 'index.js' },
      {
        'index.d.ts': `${typed('Wire')}\nexport { Wire as Link };`,
        'index.js': `${loaded('Link')}\n${other('Wire')}\nexport { Link, Wire };`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test("a shared chunk, whose exports have other names than the typings' chunk", () => {
    const project = projectWith(
      { main: 'index.js' },
      {
        'index.d.ts': `export { a as Link } from './chunk.js';`,
        'chunk.d.ts': `${typed('Link')}\nexport { Link as a };`,
        'index.js': `export { b as Link } from './chunk.js';`,
        'chunk.js': `${loaded('Link')}\n${other('Wire')}\nexport { Wire as a, Link as b };`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test('one of two entry points with the same typings', () => {
    const entry = (name) => ({ types: './link.d.ts', default: `./${name}.js` });
    const project = projectWith(
      { exports: { '.': entry('link'), './*': entry('forms/*') } },
      {
        'link.d.ts': `export ${typed('Link')}`,
        'link.js': `export ${other('Link')}`,
        'forms/next.js': `export ${loaded('Link')}`,
      },
      { 'main.ts': appFor('kit/next'), 'other.ts': `export { Link } from 'kit';` },
    );
    expectAgreesWithNode(project, throws);
  });

  test('the `node` condition, although other code lies beside the typings', () => {
    const project = projectWith(
      { exports: { types: './index.d.ts', node: './node/index.js', default: './index.js' } },
      {
        'index.d.ts': `import { Base } from './base.js'; export declare class Link extends Base {}`,
        'base.d.ts': `export ${typed('Base')}`,
        'index.js': `import { Base } from './base.js'; export class Link extends Base {}`,
        'base.js': `export ${other('Base')}`,
        'node/index.js': `import { Base } from './base.js'; export class Link extends Base {}`,
        'node/base.js': `export ${loaded('Base')}`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test("the conditions of the package's own `imports`", () => {
    const project = projectWith(
      {
        main: 'index.js',
        imports: { '#link': { types: './web.d.ts', node: './node.js', default: './web.js' } },
      },
      {
        'index.d.ts': `export { Link } from '#link';`,
        'index.js': `export { Link } from '#link';`,
        'web.d.ts': `export ${typed('Link')}`,
        'web.js': `export ${other('Link')}`,
        'node.js': `export ${loaded('Link')}`,
      },
    );
    expectAgreesWithNode(project, throws);
  });

  test('the `require` condition, for a CommonJS file', () => {
    const project = projectWith(
      { exports: { types: './index.d.cts', import: './index.js', require: './lib.cjs' } },
      {
        'index.d.cts': `export ${typed('Link')}`,
        'index.js': `export ${other('Link')}`,
        'lib.cjs': `exports.Link = ${loaded('Link')};`,
      },
      { 'main.cts': appFor() },
    );
    expectAgreesWithNode(project, throws, 'main.cts');
  });
});

const TYPINGS = { 'types.d.ts': `export ${typed('Link')}` };
const REPORTED = ['main.ts no-late-override'];

test('`module` stands in for a minified `main`', () => {
  const project = projectWith(
    { types: 'types.d.ts', main: 'kit.min.js', module: 'kit.esm.js' },
    {
      ...TYPINGS,
      'kit.min.js': `/*!\n * kit\n * MIT\n */export ${eager('Link')}${';0'.repeat(200)}`,
      'kit.esm.js': `export ${eager('Link')}`,
    },
  );
  expectAgreesWithNode(project, true);
});

test("the tsconfig's `customConditions` choose a build", () => {
  const exports = { types: './types.d.ts', edge: './edge.js', default: './index.js' };
  const files = {
    ...TYPINGS,
    'edge.js': `export ${eager('Link')}`,
    'index.js': `export ${lazy('Link')}`,
  };
  const errorsUnder = (options) => errorsIn(projectWith({ exports }, files, undefined, options));
  expect(errorsUnder({ customConditions: ['edge'] })).toEqual(REPORTED);
  expect(errorsUnder({})).toEqual([]);
});

describe('a project that a bundler builds', () => {
  const exports = { types: './web.d.ts', browser: './web.js', default: './node.js' };
  const errorsWith = (web, node, options, settings) => {
    const files = {
      'web.d.ts': `export ${typed('Link')}`,
      'web.js': `export ${web('Link')}`,
      'node.js': `export ${node('Link')}`,
    };
    const bundled = { module: 'preserve', lib: ['esnext', 'dom'], ...options };
    return errorsIn(projectWith({ exports }, files, undefined, bundled), settings);
  };

  test('gets only what holds both in a browser and on a server', () => {
    const different = (name) => eager(name).replace('this.open();', 'this.id = 1; this.open();');
    expect(errorsWith(eager, different)).toEqual(REPORTED);
    expect(errorsWith(eager, lazy)).toEqual([]);
    expect(errorsWith(lazy, eager)).toEqual([]);
  });

  test('can say where it runs', () => {
    expect(errorsWith(eager, lazy, {}, { runtime: 'browser' })).toEqual(REPORTED);
    expect(errorsWith(eager, lazy, { customConditions: ['browser'] })).toEqual(REPORTED);
    expect(errorsWith(lazy, eager, { lib: ['esnext'] })).toEqual(REPORTED);
  });
});

describe('a package without typings', () => {
  const BASE = `class Link extends require('node:events') { constructor() { super(); this.open(); } open() {} }`;
  const WHOLE = { 'index.js': `module.exports = ${BASE};` };
  const NAMED = { 'index.js': `${BASE}\nexports.Link = Link;` };
  const inJavaScript = (base) => subclassOf(base).replace('override ', '');
  const inCommonJs = (base) => inJavaScript(base).replace('export ', 'exports.Feed = ');

  test.each([
    [`const Link = require('kit');`, 'Link', WHOLE],
    [``, `require('kit')`, WHOLE],
    [`const { Link: Base } = require('kit');`, 'Base', NAMED],
    [`const Link = require('kit').Link;`, 'Link', NAMED],
    [`const kit = require('kit');`, 'kit.Link', NAMED],
    [`const kit = require('kit'); const { Link } = kit;`, 'Link', NAMED],
    [`import Link from 'kit';`, 'Link', WHOLE],
    [`import { Link } from 'kit';`, 'Link', NAMED],
    [`import * as kit from 'kit';`, 'kit.Link', NAMED],
    [`import kit from 'kit';`, 'kit.Link', NAMED],
  ])('is read through %s extends %s', (head, base, files) => {
    const [name, code] = head.startsWith('import')
      ? ['main.mjs', inJavaScript]
      : ['main.cjs', inCommonJs];
    const project = projectWith({ type: 'commonjs' }, files, { [name]: `${head}\n${code(base)}` });
    expectAgreesWithNode(project, true, name);
  });

  test('is not read through a variable that is assigned again', () => {
    const main = `let Link = require('kit');\nLink = class {};\n${inCommonJs('Link')}`;
    expectAgreesWithNode(
      projectWith({ type: 'commonjs' }, WHOLE, { 'main.cjs': main }),
      false,
      'main.cjs',
    );
  });

  test.each([
    [`const { Readable } = require('stream');`, 'Readable', 'destroyed'],
    [`const stream = require('node:stream');`, 'stream.Readable', 'destroyed'],
    [``, 'Map', 'size'],
  ])("has the platform's classes as bases: %s extends %s", (head, base, accessor) => {
    const project = projectWith(
      { type: 'commonjs' },
      { 'index.js': `${head}\nmodule.exports = class extends ${base} {};` },
      { 'main.cjs': `module.exports = class extends require('kit') { ${accessor} = 0; };` },
      { types: ['node'] },
    );
    expect(errorsIn(project)).toEqual(['main.cjs no-hiding-field']);
  });

  test('ends the search in factories that call each other without end', () => {
    const project = projectWith(
      { type: 'commonjs' },
      {
        'index.js': `function make(n) { if (n) return make(n - 1); return make(n + 1); }\nexports.make = make;`,
      },
      { 'main.cjs': inCommonJs(`require('kit').make(1)`) },
    );
    expect(errorsIn(project)).toEqual([]);
  });
});
