import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { schemaErrorsOf } from '../support/sarif.js';
import {
  BASE,
  CLEAN,
  committed,
  FAULT,
  folderWith,
  project,
  RULE,
  run,
  subclassOf,
  tsconfig,
} from './run.js';

/** The command runs in a package, below the top of the repository. */
const inRepository = (files) => {
  const entries = Object.entries({ 'tsconfig.json': tsconfig(), ...files });
  const nested = Object.fromEntries(entries.map(([name, text]) => [`pkg/${name}`, text]));
  return path.join(committed(folderWith(nested)), 'pkg');
};

describe('-f github', () => {
  test('gives one annotation for each message, with paths from the top of the repository', async () => {
    const cwd = inRepository({
      'a,100%.ts': FAULT,
      'b.ts': `/* eslint ${RULE}: warn */${FAULT}`,
      'c.ts': `/* eslint ${RULE}: [2, { loud: 1 }]\n*/`,
      'd.ts': 'class {',
    });
    const { status, stdout, stderr } = await run(cwd, ['-f', 'github']);
    const place = `line=3,endLine=3,col=37,endColumn=38,title=${RULE}`;
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringContaining(`::error file=pkg/a%2C100%25.ts,${place}::`),
      expect.stringContaining(`::warning file=pkg/b.ts,${place}::`),
      expect.stringMatching(/^::error file=pkg\/c\.ts,line=1,endLine=2,title=.*invalid:%0A.*loud/),
      expect.stringMatching(/^::error file=pkg\/d\.ts,line=1,.*::Parsing error/),
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Checked 4 files')]);
  });

  test('prints nothing for a clean project', async () => {
    expect((await run(project({ 'a.ts': CLEAN }), ['-f', 'github'])).stdout).toBe('');
  });
});

describe('-f sarif', () => {
  async function sarifOf(cwd, ...args) {
    const { stdout } = await run(cwd, ['-f', 'sarif', ...args]);
    const log = JSON.parse(stdout);
    expect(schemaErrorsOf(log)).toEqual([]);
    return { log, stdout, ...log.runs[0] };
  }
  const placeOf = ({ physicalLocation: { artifactLocation, region } }) =>
    `${artifactLocation.uri}:${region.startLine}`;

  test("has each message with its rule, and the base's line as a related location", async () => {
    const cwd = inRepository({
      'base.ts': `\n\n${BASE}`,
      'a #1.ts': subclassOf('./base.js'),
      'b.ts': '}',
    });
    const { log, tool, results, invocations } = await sarifOf(cwd);
    expect(
      results.map(({ ruleId, level, locations }) => [ruleId, level, placeOf(locations[0])]),
    ).toEqual([
      [RULE, 'error', 'pkg/a%20%231.ts:2'],
      ['syntax-error', 'error', 'pkg/b.ts:1'],
    ]);
    expect(results[0].relatedLocations.map(placeOf)).toContain('pkg/base.ts:3');
    expect(tool.driver.rules).toMatchObject([
      { id: RULE, help: { text: expect.stringContaining('heritage --explain') } },
      { id: 'syntax-error' },
    ]);
    expect(invocations).toEqual([{ executionSuccessful: true }]);

    results[0].level = 'fatal';
    expect(schemaErrorsOf(log)).toHaveLength(1);
  });

  test('has no link into node_modules', async () => {
    const { stdout, results } = await sarifOf(
      project({
        'node_modules/kit/package.json': { name: 'kit', version: '1.0.0', types: 'index.d.ts' },
        'node_modules/kit/index.d.ts': 'export declare class Base { get x(): number; set x(x); }',
        'a.ts': subclassOf('kit'),
      }),
    );
    expect(results).toMatchObject([
      { message: { text: expect.stringContaining('kit/index.d.ts') } },
    ]);
    expect(stdout).not.toMatch(/node_modules|helpUri/);
  });

  test('is a whole log when nothing is checked, and says when a project could not be', async () => {
    const folder = project({
      'a.ts': CLEAN,
      'a.md': '',
      'b/tsconfig.json': '{ x',
      'b/b.ts': CLEAN,
    });
    expect((await sarifOf(folder, 'a.md')).results).toEqual([]);
    expect((await sarifOf(folder)).invocations).toEqual([{ executionSuccessful: false }]);
  });
});
