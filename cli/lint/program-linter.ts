import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type ts from 'typescript';
import plugin from '../../rules/index.js';
import { memoize } from '../../src/core/cache.js';
import { reportsIn, type StandaloneReport } from '../../src/eslint/standalone.js';
import type { Config } from '../config/config.js';
import { RULE_PREFIX } from '../own-rules.js';
import { createLinter, lintFile } from './linter.js';
import { cleanResult } from './results.js';
import { mayHaveSyntaxError } from './syntax.js';

/** The rules on the files of one program, each file with its own config. */
export interface ProgramLinter {
  /** What the rules find in the compiler's tree, before comments are applied. This is fast. */
  reportsIn(file: ts.SourceFile): Promise<StandaloneReport[]>;
  /** The result that ESLint gives. `reports` decides whether ESLint has to run for it. */
  resultOf(file: ts.SourceFile, reports: readonly StandaloneReport[]): Promise<ESLint.LintResult>;
}

export function createProgramLinter(
  program: ts.Program,
  config: Config,
  root: string,
): ProgramLinter {
  const setupFor = memoize(async (layers: readonly Linter.Config[]) => {
    const eslint = await createLinter(root, layers, program);
    const merged = await eslint.calculateConfigForFile('file.ts');
    return { eslint, rules: merged?.rules ?? {}, settings: merged?.settings ?? {} };
  });
  const setupOf = (file: ts.SourceFile) => setupFor(config.layersFor(pathOf(file)));
  return {
    async reportsIn(file) {
      const { rules, settings } = await setupOf(file);
      return reportsIn(program, file, { cwd: root, plugin, rules, settings });
    },
    async resultOf(file, reports) {
      // A comment can turn a rule on, and a malformed one is itself reported.
      const needsEslint = reports.length > 0 || mentionsRule(file) || mayHaveSyntaxError(file);
      return needsEslint ? lintFile((await setupOf(file)).eslint, file) : cleanResult(pathOf(file));
    },
  };
}

export function pathOf({ fileName }: ts.SourceFile): string {
  return path.resolve(fileName);
}

function mentionsRule({ text }: ts.SourceFile): boolean {
  return text.includes(RULE_PREFIX);
}
