import type { TSESLint } from '@typescript-eslint/utils';
import path from 'node:path';
import ts from 'typescript';
import type { Edit } from '../edits/text.js';
import type { LocatedFinding } from './collect.js';
import { servicesOf, type Context } from './context.js';
import type { Data } from './findings.js';
import { toLocation, toOffset, underlineOf } from './locations.js';

/** Turns a finding into a report of ESLint's. */
export function report(context: Context, finding: LocatedFinding): void {
  const { messageId, at, subject, fix, suggest = [] } = finding;
  const names = subject && {
    name: subject.name,
    class: ('owner' in subject ? subject.owner : subject).name,
  };
  const format = (data: Data | undefined): Record<string, string | undefined> => {
    const entries = Object.entries({ ...names, ...finding.data, ...data });
    return Object.fromEntries(
      entries.map(([key, value]) => [key, formatValue(value, context.cwd)]),
    );
  };
  const offset = (position: number): number =>
    toOffset(servicesOf(context), at.getSourceFile(), position);
  const toFix =
    (edits: readonly Edit[]): TSESLint.ReportFixFunction =>
    (fixer) =>
      edits.map(({ start, end, text }) =>
        fixer.replaceTextRange([offset(start), offset(end)], text),
      );
  const { pos, end } = underlineOf(at);
  context.report({
    loc: toLocation(context.sourceCode, offset(pos), offset(end)),
    messageId,
    data: format(undefined),
    fix: fix && toFix(fix),
    suggest: suggest.flatMap((each) =>
      each.edits
        ? { messageId: each.messageId, data: format(each.data), fix: toFix(each.edits) }
        : [],
    ),
  });
}

function formatValue(value: Data[string], cwd: string): string | undefined {
  if (typeof value !== 'object') return value;
  const { name, node } = value;
  const file = node.getSourceFile();
  const start = (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
  const place = `${pathOf(file, cwd)}:${String(file.getLineAndCharacterOfPosition(start).line + 1)}`;
  return name === undefined ? place : `${name} (${place})`;
}

/** A file's path from where ESLint runs. In a package it starts with the package's name. */
function pathOf({ fileName }: ts.SourceFile, cwd: string): string {
  const [, ...inPackages] = fileName.split('/node_modules/');
  return inPackages.at(-1) ?? path.relative(cwd, fileName).replaceAll(path.sep, '/');
}
