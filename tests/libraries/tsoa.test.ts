import { MetadataGenerator } from '@tsoa/cli/dist/metadataGeneration/metadataGenerator.js';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { tsoa } from '../../src/libraries/data/tsoa.js';
import { descriptionFor, testLibrary } from './probe.js';

const VERBS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Head', 'Options'];
const CHECKS = { Security: `@Security('key')`, NoSecurity: '@NoSecurity()' };

const controller = (name, { on = '', base, body }) =>
  `@Route('${name}') ${on} export class ${name} ${base ? `extends ${base}` : ''} { ${body} }`;
const method = (...decorators) => `${decorators.join(' ')} m(): void {}`;
const callingSuper = (...decorators) => `${decorators.join(' ')} m(): void { super.m(); }`;

/** One source for all probes, as each run of the generator compiles a program. */
const source = [
  `import { ${[...VERBS, ...Object.keys(CHECKS)].join()}, Route } from '@tsoa/runtime';`,
  ...VERBS.flatMap((verb) => [
    controller(`${verb}Base`, { body: method(`@${verb}()`) }),
    controller(`${verb}Heir`, { base: `${verb}Base`, body: '' }),
  ]),
  ...Object.entries(CHECKS).flatMap(([name, check]) => {
    // `NoSecurity` on a method shows only in a class that is secured.
    const on = name === 'NoSecurity' ? CHECKS.Security : '';
    return [
      controller(`${name}Method`, { on, body: method('@Get()', check) }),
      controller(`${name}Override`, { on, base: `${name}Method`, body: callingSuper('@Get()') }),
      controller(`${name}Unrouted`, { on, body: method(check) }),
      controller(`${name}Class`, { on: check, body: method('@Get()') }),
    ];
  }),
  controller('SecuritySubclass', { base: 'SecurityClass', body: method('@Get()') }),
  controller('NoSecuritySubclass', {
    on: CHECKS.Security,
    base: 'NoSecurityClass',
    body: method('@Get()'),
  }),
].join('\n');

const file = path.join(inject('projectsFolder'), 'tsoa-controllers.ts');
fs.writeFileSync(file, source);
const options = { experimentalDecorators: true, types: [], lib: ['lib.es5.d.ts'], noResolve: true };
const { controllers } = new MetadataGenerator(file, options).Generate();

const routeOf = (name) => controllers.find((each) => each.name === name).methods[0];
const isSecured = (name) => routeOf(name).security.length > 0;

testLibrary(descriptionFor(tsoa, {}), [...VERBS, ...Object.keys(CHECKS)], {
  Routes: {
    member: (verb) => ({
      effect: routeOf(`${verb}Base`) && !routeOf(`${verb}Heir`) && 'own-class',
    }),
  },
  Security: {
    member: (name) => ({
      effect: isSecured(`${name}Method`) !== isSecured(`${name}Override`) && 'marks',
      needsSlot: !routeOf(`${name}Unrouted`) && 'route',
    }),
    class: (name) => ({
      effect: isSecured(`${name}Class`) !== isSecured(`${name}Subclass`) && 'own-class',
    }),
  },
});
