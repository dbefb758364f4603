import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';

export const CHECKOUT = path.resolve(import.meta.dirname, '../..');

/** `npm run` puts the checkout's tools on the PATH, where they would stand in for missing ones. */
const PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !folder.startsWith(CHECKOUT + path.sep))
  .join(path.delimiter);

export async function run(cwd, command, ...args) {
  const env = { ...process.env, PATH, NO_COLOR: '1' };
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

/** The output of a command that has to succeed. */
export async function succeed(cwd, ...command) {
  const { status, stdout, stderr } = await run(cwd, ...command);
  if (status !== 0)
    throw new Error(`${command.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs an installed tool, and never downloads one. */
export const NPX = ['npx', '--no', '--'];

export function write(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  }
}

const { devDependencies } = JSON.parse(
  fs.readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'),
);

/** Packages in the versions that this project is developed with. */
export const asDeveloped = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

export const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];

/** Installs the packages, and what the example needs, in a new folder. */
export async function install(root, packages) {
  const directory = fs.mkdtempSync(path.join(root, 'install-'));
  write(directory, { 'package.json': { private: true, type: 'module' } });
  await succeed(
    directory,
    ...['npm', 'install', '--save-dev', ...QUIETLY],
    ...asDeveloped('typescript-eslint', '@nestjs/common'),
    ...packages,
  );
  return directory;
}
