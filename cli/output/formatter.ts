import path from 'node:path';
import { createLinter } from '../lint/linter.js';
import { ancestorsOf, isRepository } from '../paths.js';
import { UsageError } from '../usage-error.js';
import { formatForGithub } from './github.js';
import type { Report } from './report.js';
import { formatAsSarif } from './sarif.js';

export type Formatter = (report: Report) => string | Promise<string>;

/** One of the command's formats, or a formatter of ESLint's: built in, a package, or a file. */
export async function loadFormatter(name: string, cwd: string, root: string): Promise<Formatter> {
  // A code host resolves paths from the top of the repository, wherever the command has run.
  const repository = ancestorsOf(cwd).find(isRepository) ?? root;
  if (name === 'github') return ({ results }) => formatForGithub(results, repository);
  if (name === 'sarif') return (report) => formatAsSarif(report, repository);

  const eslint = await createLinter(root);
  const formatter = await eslint
    .loadFormatter(name.startsWith('.') ? path.resolve(cwd, name) : name)
    .catch((cause: unknown) => {
      throw new UsageError(
        `Cannot load the formatter '${name}'. Use stylish, github, sarif, json, json-with-metadata, html, an installed eslint-formatter-* package or a path.`,
        { cause },
      );
    });
  return async ({ results, meta }) => {
    // ESLint gives a formatter the rules' metadata only for files whose config it has seen.
    for (const { filePath, messages, suppressedMessages } of results)
      if (messages.length + suppressedMessages.length > 0)
        await eslint.calculateConfigForFile(filePath);
    return formatter.format([...results], meta);
  };
}
