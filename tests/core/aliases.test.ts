import ts from 'typescript';
import { expect, test } from 'vitest';
import { namespaceBehind, withoutAlias } from '../../src/core/aliases.js';
import { modelOf } from '../../src/core/model.js';
import { findAll } from '../../src/core/syntax.js';
import { createProject } from '../support/project.js';

const MANY = Array.from({ length: 150 }, (_, index) => `N${index}`);

const PROJECTS = {
  'barrels that nest, shadow and circle': {
    'a.ts': `export class A {} export class Shadowed {} export * from './index.js';`,
    'b.ts': `export * from './a.js'; export class Shadowed {} export { A as Renamed } from './a.js';`,
    'index.ts': `export * from './b.js'; export * as all from './a.js';`,
    'main.ts': `import { A, Shadowed, Renamed, all, Missing } from './index.js';`,
  },
  'more names than a barrel is searched for': {
    'many.ts': MANY.map((name) => `export class ${name} {}`).join('\n'),
    'index.ts': `export * from './many.js';`,
    'main.ts': `import { ${MANY.join(', ')} } from './index.js';`,
  },
  'an augmented re-export': {
    'a.ts': `export interface Options { a: 1 }`,
    'index.ts': `export * from './a.js';`,
    'main.ts': `import { Options } from './index.js';
      declare module './index.js' { interface Options { b: 2 } }`,
  },
  'a name that is an import and a declaration': {
    'a.ts': `export interface Kind {}`,
    'b.ts': `import { Kind } from './a.js'; const Kind = 1; export { Kind };`,
    'main.ts': `import { Kind } from './b.js';`,
  },
  'aliases in a circle': {
    'a.ts': `export { A } from './main.js';`,
    'main.ts': `export { A } from './a.js';`,
  },
  'defaults and whole modules': {
    'a.ts': `export default class A {} export class B {}`,
    'old.d.cts': `declare function make(): void; declare namespace make { class Made {} } export = make;`,
    'main.ts': `import A, { default as Again } from './a.js'; import * as a from './a.js';
      import make, { Made } from './old.cjs'; import * as old from './old.cjs';`,
  },
  'one specifier in two packages': {
    'one/node_modules/kit/index.d.ts': `export class Base { one: 1 }`,
    'two/node_modules/kit/index.d.ts': `export class Base { two: 2 }`,
    'one/main.ts': `import { Base } from 'kit';`,
    'two/main.ts': `import { Base } from 'kit';`,
  },
};

const isAlias = (node) =>
  ts.isImportOrExportSpecifier(node) ||
  ts.isNamespaceImport(node) ||
  (ts.isImportClause(node) && !!node.name);

const placesOf = ({ declarations = [] }) =>
  declarations.map((node) => `${node.getSourceFile().fileName}@${node.pos}`);

test.each(Object.entries(PROJECTS))('aliases lead where the checker says: %s', (_, files) => {
  const { program, sourceFile } = createProject(files);
  const model = modelOf(program);
  const aliases = Object.keys(files)
    .filter((name) => !name.includes('node_modules'))
    .flatMap((name) => findAll(sourceFile(name), isAlias))
    .map(({ name }) => model.checker.getSymbolAtLocation(name));
  const targets = aliases.map((alias) => placesOf(withoutAlias(model, alias)));
  const namespaces = aliases.map((alias) => placesOf(namespaceBehind(model, alias)));
  const expected = aliases.map((alias) => placesOf(model.checker.getAliasedSymbol(alias)));
  expect(expected).not.toHaveLength(0);
  expect(targets).toEqual(expected);
  expect(namespaces).toEqual(expected);
});
