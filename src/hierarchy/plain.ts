import { cached } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { hasBody } from '../core/syntax.js';

export function isDecorated(node: ts.Node): boolean {
  if (ts.canHaveModifiers(node) && node.modifiers?.some(ts.isDecorator)) return true;
  if (ts.isClassLike(node)) return node.members.some(isDecorated);
  return hasBody(node) && node.parameters.some(isDecorated);
}

const interfaceNamesIn = cached((scope: ts.Node): ReadonlySet<string> => {
  const names = new Set<string>();
  ts.forEachChild(scope, (each) => {
    if (ts.isInterfaceDeclaration(each)) names.add(each.name.text);
  });
  return names;
});

/** Whether an interface beside a class merges with it. */
export function isMergedLocally({ name, parent }: ts.ClassLikeDeclaration): boolean {
  return !!name && interfaceNamesIn(parent).has(name.text);
}

/** Whether the syntax alone shows that a class has nothing to inherit, implement or lose. */
export function isPlainClass(node: ts.ClassLikeDeclaration): boolean {
  return !node.heritageClauses && !isDecorated(node) && !isMergedLocally(node);
}
