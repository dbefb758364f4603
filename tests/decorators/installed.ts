import path from 'node:path';

/** The files of an installed package, for a project's own `node_modules`. */
export function installed(name, version, typings) {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({
      name,
      version,
      type: 'module',
      types: 'index.d.ts',
    }),
    [`node_modules/${name}/index.d.ts`]: typings,
  };
}

const nest11 = path.resolve(
  import.meta.dirname,
  '../libraries/nest11/node_modules/@nestjs/common/index.js',
);

/** Makes `@nestjs/common` the real version 11. */
export const NEST_11 = installed(
  '@nestjs/common',
  '11.1.6',
  `export * from ${JSON.stringify(nest11)};`,
);
