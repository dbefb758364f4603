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

export const CLEAN = 'export const one = 1;\n';

/** The smallest library makes a program quick to build. */
export const tsconfig = (rest = {}, options = {}) => ({
  compilerOptions: { target: 'es2022', module: 'nodenext', lib: ['es5'], ...options },
  ...rest,
});

/** A new folder with these files. An object is written as JSON. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-cli-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, isText ? content : JSON.stringify(content));
  }
  return folder;
}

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
