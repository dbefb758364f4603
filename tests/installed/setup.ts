import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { asDeveloped, CHECKOUT, install, succeed } from './commands.js';

/** A repository of the working tree as it stands. Packing it leaves the checkout's dist/ alone. */
async function snapshot(directory) {
  const listed = await succeed(CHECKOUT, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const name of listed.split('\0')) {
    const file = path.join(CHECKOUT, name);
    if (name && fs.existsSync(file)) fs.cpSync(file, path.join(directory, name));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await succeed(directory, 'git', 'init');
  await succeed(directory, 'git', 'add', '.');
  await succeed(directory, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot');
  fs.symlinkSync(path.join(CHECKOUT, 'node_modules'), path.join(directory, 'node_modules'));
}

/** npx keeps an install for each tarball's path. Removes those of the tarball under this root. */
function forgetInNpx(npmCache, root) {
  const folder = path.join(npmCache, '_npx');
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    const manifest = path.join(folder, name, 'package.json');
    if (fs.existsSync(manifest) && fs.readFileSync(manifest, 'utf8').includes(path.basename(root)))
      fs.rmSync(path.join(folder, name), { recursive: true });
  }
}

/** Packs the plugin, and makes the install that most tests share. */
export default async function setup({ provide }) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-installed-')));
  const npmCache = (await succeed(root, 'npm', 'config', 'get', 'cache')).trim();
  const remove = () => {
    forgetInNpx(npmCache, root);
    fs.rmSync(root, { recursive: true, force: true });
  };
  try {
    const repository = path.join(root, 'repository');
    await snapshot(repository);
    await succeed(repository, 'npm', 'pack', '--pack-destination', root);
    const tarball = path.join(
      root,
      fs.readdirSync(root).find((name) => name.endsWith('.tgz')),
    );
    const shared = await install(root, [
      tarball,
      ...asDeveloped('eslint', 'typescript'),
      'vscode-langservers-extracted@4.10.0',
      'vue-eslint-parser@10',
      'svelte@5',
      'svelte-eslint-parser@1',
      'oxlint@1',
    ]);
    provide('root', root);
    provide('tarball', tarball);
    provide('gitUrl', `git+${pathToFileURL(repository).href}`);
    provide('shared', shared);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
