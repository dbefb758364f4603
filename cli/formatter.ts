import path from 'node:path';
import type { ESLint } from 'eslint';
import { createLinter, type LinterSetup } from './linter.js';
import { UsageError } from './usage-error.js';

export type Formatter = (results: ESLint.LintResult[], meta: ESLint.ResultsMeta) => Promise<string>;

/** One of ESLint's formatters: built in, a package, or a file. */
export async function loadFormatter(
  name: string,
  cwd: string,
  setup: LinterSetup,
): Promise<Formatter> {
  const eslint = await createLinter(setup);
  const formatter = await eslint
    .loadFormatter(name.startsWith('.') ? path.resolve(cwd, name) : name)
    .catch((cause: unknown) => {
      throw new UsageError(
        `Cannot load the formatter '${name}'. Use stylish, json, json-with-metadata, html, an installed eslint-formatter-* package or a path.`,
        { cause },
      );
    });
  return async (results, meta) => {
    // ESLint gives a formatter the rules' metadata only for files whose config it has seen.
    for (const { filePath } of results) await eslint.calculateConfigForFile(filePath);
    return formatter.format(results, meta);
  };
}
