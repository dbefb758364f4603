// The command hands ESLint only the files that need it, and must still give what the plugin gives.
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, onTestFinished, test, vi } from 'vitest';
import plugin from '../../rules/index.js';
import { check, CLEAN, FAULT, folderWith, project, RULE, run, tsconfig } from './run.js';

const CHECKOUT = path.resolve(import.meta.dirname, '../..');

/** The code blocks of the rules' pages, which show the faults of each rule. */
function documentedExamples() {
  const folder = path.join(CHECKOUT, 'docs/rules');
  return fs.readdirSync(folder).flatMap((name) => {
    const page = fs.readFileSync(path.join(folder, name), 'utf8');
    return [...page.matchAll(/^```(ts|js)\n(.*?)^```/gms)].map(([, extension, code], index) => [
      `${path.basename(name, '.md')}-${index}.${extension}`,
      code,
    ]);
  });
}

const INVALID = [
  'class {',
  // The compiler's parser accepts the rest, and ESLint's parser does not.
  'class A {} class B {} class C extends A, B {}',
  'class A { abstract m() {} }',
  'class A { public private x = 1; }',
  'class A<> {}',
  'String<>(1);',
  '1++;',
  'let f: function(string): void;',
  'const options = { size = 1 };',
  'let a; [a, { b: 1 }] = [];',
  'for ({ m() {} } of []);',
  'switch (1) { default: default: }',
];

const VALID = 'let a, b; [a, { b = 1, ...a }, ...b] = [] as any; for ({ a = 1 } of [] as any);';

const disabled = (comment) => FAULT.replace('export class Sub', `${comment}\n$&`);
const OVERRIDE = 'class A { m() {} }\nexport class B extends A { m() {} }';

const FILES = {
  ...Object.fromEntries(documentedExamples()),
  ...Object.fromEntries(INVALID.map((code, index) => [`invalid-${index}.ts`, code])),
  'valid.ts': VALID,
  'empty.ts': '',
  'next-line.ts': disabled(`// eslint-disable-next-line ${RULE} -- meant`),
  'all-off.ts': disabled('/* eslint-disable */'),
  'on-again.ts': `/* eslint-disable */ /* eslint-enable */${FAULT}`,
  'turned-on.ts': `/* eslint heritage/require-explicit-override: error */${OVERRIDE}`,
  'turned-off.ts': `/* eslint ${RULE}: off */${FAULT}`,
  'unknown.ts': `// eslint-disable-next-line heritage/misspelt\n${CLEAN}`,
  'malformed.ts': `/* eslint ${RULE}: [ */${CLEAN}`,
  'windows.ts': `\uFEFF${FAULT.replaceAll('\n', '\r\n')}`,
  'tagged.js': OVERRIDE.replace('extends A {', '$& /** @override */'),
};

/** ESLint with the plugin on every file, with a program that has none of the command's shortcuts. */
async function lintWithPlugin(cwd, preset) {
  const { config } = ts.readConfigFile(path.join(cwd, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, cwd);
  const programs = [ts.createProgram(fileNames, options, ts.createCompilerHost(options, true))];
  const typed = {
    files: ['*.ts', '*.js'],
    languageOptions: { parser, parserOptions: { programs } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  const overrideConfig = [typed, plugin.configs[preset]];
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(fileNames);
}

const byFile = (results) =>
  Object.fromEntries(
    results.map(({ filePath, messages, suppressedMessages }) => [
      path.basename(filePath),
      { messages, suppressedMessages },
    ]),
  );

test.for(['recommended', 'strict'])(
  'the command gives what the plugin gives: %s',
  async (preset) => {
    const options = { lib: ['es2022', 'dom'], allowJs: true, experimentalDecorators: true };
    const folder = folderWith({
      'tsconfig.json': tsconfig({}, { ...options, module: 'preserve', moduleDetection: 'force' }),
      ...FILES,
    });
    fs.symlinkSync(
      path.join(CHECKOUT, 'node_modules'),
      path.join(folder, 'node_modules'),
      'junction',
    );
    const expected = await lintWithPlugin(folder, preset);
    const { results } = await check(folder, '--preset', preset);
    expect(byFile(results)).toEqual(byFile(expected));

    // The comparison means something only if the files have syntax errors and many kinds of report.
    const isAccepted = (_, index) => !byFile(expected)[`invalid-${index}.ts`].messages[0]?.fatal;
    expect(INVALID.filter(isAccepted)).toEqual([]);
    const rules = new Set(expected.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)));
    expect(rules.size).toBeGreaterThan(Object.keys(plugin.rules).length * 0.8);
  },
);

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('only a file with a report, a comment on a rule or a syntax error goes to ESLint', async () => {
  const lintText = spyOn(ESLint.prototype, 'lintText');
  const folder = project({
    'clean.ts': `// eslint-disable-next-line no-var\n${OVERRIDE}\n${VALID}`,
    'comment.ts': FILES['unknown.ts'],
    'fault.ts': FAULT,
    'invalid.ts': INVALID[1],
  });
  await run(folder);
  const linted = lintText.mock.calls.map(([, { filePath }]) => path.basename(filePath));
  expect(linted).toEqual(['comment.ts', 'fault.ts', 'invalid.ts']);
});

test('a rule that throws on a file names it, and the other files are still checked', async () => {
  const rule = plugin.rules[RULE.replace('heritage/', '')];
  const { enable } = rule;
  const checkClass = ({ name }) => {
    if (name === 'Crash') throw new RangeError('Maximum call stack size exceeded');
  };
  spyOn(rule, 'enable').mockImplementation((options) => {
    const enabled = enable(options);
    return { ...enabled, checks: { ...enabled.checks, class: checkClass } };
  });
  const baseline = { 'b.ts': { [RULE]: { count: 1 } } };
  const folder = project({
    'a.ts': FAULT,
    'b.ts': FAULT.replaceAll('Sub', 'Crash'),
    'c.ts': FAULT,
    'eslint-suppressions.json': baseline,
  });
  const { status, findings, stderr } = await check(folder, '--prune-suppressions');
  expect([status, findings]).toEqual([2, ['a.ts:3', 'c.ts:3']]);
  expect(stderr).toMatch(/heritage: Cannot check b\.ts, because a rule failed.*\nRangeError: Max/);
  const kept = fs.readFileSync(path.join(folder, 'eslint-suppressions.json'), 'utf8');
  expect(JSON.parse(kept)).toEqual(baseline);
});
