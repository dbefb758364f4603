import type { ESLint, Linter } from 'eslint';
import { portablePath } from '../paths.js';

/** One workflow command of GitHub Actions for each message. Paths are relative to the repository. */
export function formatForGithub(results: readonly ESLint.LintResult[], repository: string): string {
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map((message) => annotationOf(message, portablePath(repository, filePath))),
    )
    .join('\n');
}

function annotationOf(
  { severity, ruleId, message, line, column, endLine = line, endColumn }: Linter.LintMessage,
  file: string,
): string {
  // GitHub takes columns only for an annotation on one line.
  const columns = endLine === line ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId })
    .flatMap(([name, value]) => (value ? `${name}=${escape(String(value), /[%\r\n:,]/g)}` : []))
    .join(',');
  return `::${severity === 2 ? 'error' : 'warning'} ${properties}::${escape(message, /[%\r\n]/g)}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
