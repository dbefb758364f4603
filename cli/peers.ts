import { createRequire } from 'node:module';
import semver from 'semver';
import type { Manifest } from './projects/packages.js';
import { UsageError } from './usage-error.js';

const require = createRequire(import.meta.url);

function versionOf(name: string): string | undefined {
  try {
    return (require(`${name}/package.json`) as Manifest).version;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

/**
 * ESLint and TypeScript are peer dependencies, because a plugin has to share the parser's compiler.
 * `npx --package` installs them outside the project. They can be missing (`legacy-peer-deps`), or
 * out of range (pnpm in a TypeScript 7 project).
 */
export function checkPeers(): void {
  const { peerDependencies = {} } = require('eslint-plugin-heritage/package.json') as Manifest;
  for (const [name, range] of Object.entries(peerDependencies)) {
    const version = versionOf(name);
    if (version && semver.satisfies(version, range, { includePrerelease: true })) continue;
    throw new UsageError(
      `This needs ${name} ${range}, but found ${version ?? 'none'}. Run it on tools of its own: ` +
        'npx --package <this package> --package eslint --package typescript@6 heritage',
    );
  }
}
