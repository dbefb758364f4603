import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { rewrap } from '../core/syntax.js';
import type { ClassModel } from '../hierarchy/types.js';
import { declarationAt } from '../values/bindings.js';
import { namesOf } from '../values/names.js';

/** Whether a name refers to a class, or to the variable that holds it. */
export function refersToClass({ model, node }: ClassModel, name: ts.Node): boolean {
  const declaration = declarationAt(model, name);
  return !!node && (declaration === node || declaration === rewrap(node).parent);
}

/** Every name that a class has in the program: its own, and those of imports and exports. */
export const namesOfClass = memoize(({ model, node, name }: ClassModel): readonly string[] => {
  if (!node) return [];
  const holder = rewrap(node).parent;
  return [...new Set([name, ...namesOf(model, ts.isVariableDeclaration(holder) ? holder : node)])];
});
