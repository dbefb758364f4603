import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { check, CLEAN, FAULT, project, RULE, run, write } from './run.js';

// tests/installed/monorepo.test.ts exchanges the file with the real ESLint.

const FILE = 'eslint-suppressions.json';
const TWO_FAULTS = `${FAULT}export class Two extends Base { get x() { return 2; } }\nnew Two().x = 3;\n`;
const FOREIGN = { 'no-var': { count: 7 } };

const own = (count) => ({ [RULE]: { count } });
const textIn = (folder, name = FILE) => fs.readFileSync(path.join(folder, name), 'utf8');
const entriesIn = (folder, name) => JSON.parse(textIn(folder, name));

describe('--suppress-all', () => {
  test('records errors but no warnings, and keeps the other entries', async () => {
    const folder = project({
      'src/a.ts': TWO_FAULTS,
      'warned.ts': `/* eslint ${RULE}: warn */${FAULT}`,
      [FILE]: { 'src/a.ts': FOREIGN, 'gone.ts': FOREIGN },
    });
    const { status, findings, stderr } = await check(folder, '--suppress-all');
    expect([status, findings]).toEqual([0, ['warned.ts:3']]);
    expect(stderr).toContain(`Suppressed 2 errors that ${FILE} records.`);
    const sorted = { 'gone.ts': FOREIGN, 'src/a.ts': { ...own(2), ...FOREIGN } };
    expect(textIn(folder)).toBe(JSON.stringify(sorted, undefined, 2));
  });

  test('does not hide a syntax error', async () => {
    const folder = project({ 'a.ts': 'class {' });
    expect((await run(folder, ['--suppress-all'])).status).toBe(1);
    expect(entriesIn(folder)).toEqual({});
  });

  test('can use another file', async () => {
    const folder = project({ 'a.ts': FAULT });
    const location = ['--suppressions-location', 'ci/heritage.json'];
    await run(folder, ['--suppress-all', ...location]);
    expect(entriesIn(folder, 'ci/heritage.json')).toEqual({ 'a.ts': own(1) });
    expect([(await run(folder, location)).status, (await run(folder)).status]).toEqual([0, 1]);
  });

  test('leaves the old file whole when the write breaks off', async () => {
    const folder = project({ 'a.ts': FAULT, [FILE]: { 'a.ts': FOREIGN } });
    const [before, names] = [textIn(folder), fs.readdirSync(folder)];
    const { writeSync } = fs;
    const spy = vi.spyOn(fs, 'writeSync').mockImplementation((file, data) => {
      writeSync(file, data.slice(0, 10));
      throw new Error('No space left on device');
    });
    onTestFinished(() => spy.mockRestore());
    const { status, stderr } = await run(folder, ['--suppress-all']);
    expect([status, stderr]).toEqual([
      2,
      `heritage: Cannot write ${FILE}: No space left on device\n`,
    ]);
    expect([textIn(folder), fs.readdirSync(folder)]).toEqual([before, names]);
  });
});

describe('a baseline', () => {
  test('is read by default, and one more error shows all of that rule in the file', async () => {
    const folder = project({ 'a.ts': FAULT, [FILE]: { 'a.ts': { ...own(1), ...FOREIGN } } });
    const { status, results } = await check(folder);
    expect([status, results]).toMatchObject([
      0,
      [{ errorCount: 0, messages: [], suppressedMessages: [{ suppressions: [{ kind: 'file' }] }] }],
    ]);
    write(folder, { 'a.ts': TWO_FAULTS });
    expect(await check(folder)).toMatchObject({ status: 1, findings: ['a.ts:3', 'a.ts:5'] });
  });

  test('fails the run when it records an error that is gone from a checked file', async () => {
    const folder = project({ 'a.ts': FAULT, 'b.ts': CLEAN, [FILE]: { 'a.ts': own(2) } });
    const { status, stderr } = await run(folder);
    expect([status, stderr]).toEqual([2, expect.stringContaining('no longer occur, in a.ts.')]);
    expect((await run(folder, ['--pass-on-unpruned-suppressions'])).status).toBe(0);
    expect((await run(folder, ['b.ts'])).status).toBe(0);
  });

  test.for(['utf8', 'utf16le'])('may be in %s with a byte order mark', async (encoding) => {
    const bytes = Buffer.from(`\uFEFF${JSON.stringify({ 'a.ts': own(1) })}\r\n`, encoding);
    expect((await run(project({ 'a.ts': FAULT, [FILE]: bytes }))).status).toBe(0);
  });

  test.for([
    ['<<<<<<< HEAD\n{}', 'JSON'],
    ['[]', 'It must hold an object'],
    [{ 'a.ts': { [RULE]: 1 } }, "The entry of 'a.ts'"],
  ])('that is malformed is named, and not overwritten: %j', async ([content, says]) => {
    const folder = project({ 'a.ts': FAULT, [FILE]: content });
    const before = textIn(folder);
    const { status, stderr } = await run(folder, ['--suppress-all']);
    expect(stderr).toMatch(new RegExp(`^heritage: Cannot read ${FILE}: .*${says}.*\n$`));
    expect([status, textIn(folder)]).toEqual([2, before]);
  });
});

test('--prune-suppressions removes only what it knows to be unused', async () => {
  const folder = project({
    'src/fewer.ts': FAULT,
    'src/more.ts': TWO_FAULTS,
    'src/none.ts': CLEAN,
    'src/shared.ts': CLEAN,
    'src/syntax.ts': 'class {',
    'unchecked.ts': CLEAN,
    [FILE]: {
      'src/fewer.ts': own(3),
      'src/more.ts': own(1),
      'src/none.ts': own(1),
      'src/shared.ts': { ...own(1), ...FOREIGN },
      'src/syntax.ts': own(1),
      'unchecked.ts': own(1),
      'deleted.ts': { ...own(1), ...FOREIGN },
    },
  });
  expect((await run(folder, ['src', '--prune-suppressions'])).status).toBe(1);
  expect(entriesIn(folder)).toEqual({
    'src/fewer.ts': own(1),
    'src/more.ts': own(1),
    'src/shared.ts': FOREIGN,
    'src/syntax.ts': own(1),
    'unchecked.ts': own(1),
    'deleted.ts': FOREIGN,
  });
});
