// Compiles src/, rules/ and cli/ into a clean dist/.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inRoot = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

rmSync(inRoot('dist'), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc, '--project', inRoot('tsconfig.json')], {
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

// npm does this on install, but not for `npx heritage` in a clone.
chmodSync(inRoot('dist/cli/bin.js'), 0o755);

// TypeScript before 5.6 cannot parse an export whose name is a string, even with `skipLibCheck`.
// The `types@<5.6` condition in package.json gives it this copy without one.
const typings = readFileSync(inRoot('dist/rules/index.d.ts'), 'utf8');
writeFileSync(
  inRoot('dist/rules/index.ts54.d.ts'),
  typings.replace(/^export \{ \w+ as ['"]module\.exports['"] \};\r?\n/m, ''),
);
