import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { main } from '../../cli/main.js';

export const BASE =
  'export class Base { #x = 1; get x() { return this.#x; } set x(x) { this.#x = x; } }\n' +
  'export const reset = (base = new Base()) => { base.x = 0; };\n';

/** A subclass that loses the setter, on line 2. */
export const subclassOf = (module) =>
  `import { Base } from '${module}';\nexport class Sub extends Base { get x() { return 2; } }\nnew Sub().x = 3;\n`;

/** One file that has one error, on line 3, and is both TypeScript and JavaScript. */
export const FAULT = `${BASE}export class Sub extends Base { get x() { return 2; } }\nnew Sub().x = 3;\n`;

export const RULE = 'heritage/no-partial-accessor-override';

export const CLEAN = 'export const one = 1;\n';

/** The smallest library makes a program quick to build. */
export const tsconfig = (rest = {}, options = {}) => ({
  compilerOptions: { target: 'es2022', module: 'nodenext', lib: ['es5'], ...options },
  ...rest,
});

/** A new folder with these files. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-cli-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  write(folder, files);
  return folder;
}

/** A new folder with a tsconfig and these files. */
export const project = (files) => folderWith({ 'tsconfig.json': tsconfig(), ...files });

const LINK = Symbol('link');

/** Stands for a symbolic link among the files. The target is relative to the link. */
export const linkTo = (target) => ({ [LINK]: target });

/** An object is written as JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content[LINK]) fs.symlinkSync(content[LINK], file);
    else fs.writeFileSync(file, isText ? content : JSON.stringify(content));
  }
}

/** Runs git without the settings of the user, and gives its output. */
export function git(cwd, ...args) {
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  return execFileSync('git', [...author, ...args], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** Makes the folder a repository, with all its files in one commit. */
export function committed(folder) {
  git(folder, 'init', '--initial-branch', 'main');
  git(folder, 'add', '.');
  git(folder, 'commit', '-m', 'Start');
  return folder;
}

/** The text of a config file that exports these objects. */
export const configOf = (...objects) => `export default ${JSON.stringify(objects)};`;

/** Runs the command in this process. tests/installed starts the real one. */
export async function run(cwd, args = [], terminal = undefined) {
  const output = { stdout: '', stderr: '' };
  const printTo = (stream) => (text) => (output[stream] += `${stripVTControlCharacters(text)}\n`);
  const console = { log: printTo('stdout'), error: printTo('stderr') };
  const status = await main(args, { cwd, console, terminal });
  return { status, ...output };
}

/** Runs it with `--format json`. `checked` has the files, and `findings` each message's place. */
export async function check(cwd, ...args) {
  const { status, stdout, stderr } = await run(cwd, ['--format', 'json', ...args]);
  const results = JSON.parse(stdout);
  const nameOf = ({ filePath }) => path.relative(cwd, filePath).replaceAll(path.sep, '/');
  const findings = results.flatMap((result) =>
    result.messages.map(({ line }) => `${nameOf(result)}:${line}`),
  );
  return { status, stderr, results, checked: results.map(nameOf), findings };
}
