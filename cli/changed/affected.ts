import ts from 'typescript';
import { append } from '../../src/core/cache.js';
import { findAll } from '../../src/core/syntax.js';
import { dependenciesOf } from './dependencies.js';

/** The files that have changed, and those with a class that depends on a changed file at any depth. */
export function affectedAmong(
  files: readonly ts.SourceFile[],
  program: ts.Program,
  isChanged: (fileName: string) => boolean,
): ts.SourceFile[] {
  const classes = new Map(files.map((file) => [file, findAll(file, ts.isClassLike)]));
  const affected = affectedNodes([...classes.values()].flat(), program, isChanged);
  return files.filter(
    (file) => isChanged(file.fileName) || classes.get(file)?.some((node) => affected.has(node)),
  );
}

/** Follows the dependencies from the classes to the changed files, and then marks the way back. */
function affectedNodes(
  classes: readonly ts.Node[],
  program: ts.Program,
  isChanged: (fileName: string) => boolean,
): Set<ts.Node> {
  const checker = program.getTypeChecker();
  const dependents = new Map<ts.Node, ts.Node[]>();
  const affected = new Set<ts.Node>();
  const reached = new Set(classes);
  for (const node of reached) {
    const { fileName } = node.getSourceFile();
    if (fileName.includes('/node_modules/')) continue;
    if (isChanged(fileName)) {
      affected.add(node);
      continue;
    }
    for (const dependency of dependenciesOf(node, checker)) {
      append(dependents, dependency, node);
      reached.add(dependency);
    }
  }
  for (const node of affected) dependents.get(node)?.forEach((each) => affected.add(each));
  return affected;
}
