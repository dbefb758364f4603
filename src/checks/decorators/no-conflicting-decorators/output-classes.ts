import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isDecorated } from '../../../core/syntax.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { descendantsOf, referencesToClass } from '../../../references/class-references.js';

/**
 * Whether a class only describes results, so that its validators never run: functions return it,
 * and nothing can validate it or a subclass. A class without any use is not such a class.
 */
export const isOnlyOutput = memoize((cls: ClassModel): boolean => {
  const references = [cls, ...descendantsOf(cls)].flatMap(referencesToClass);
  return references.some(isInReturnType) && !references.some(mayGetValidated);
});

/** The declaration whose type a reference is part of. */
function typedBy(reference: ts.Node): ts.Node | undefined {
  return ts.isTypeNode(reference.parent)
    ? ts.findAncestor(reference.parent, (node) => !ts.isTypeNode(node))
    : undefined;
}

function isInReturnType(reference: ts.Node): boolean {
  return ts.isFunctionLike(typedBy(reference));
}

/** `@Body() body: A`, `@ValidateNested() part: A`, `new A()`, `parse(A)` or `() => A`. */
function mayGetValidated(reference: ts.Node): boolean {
  if (ts.findAncestor(reference, ts.isHeritageClause)) return false;
  const typed = typedBy(reference);
  if (typed) return !ts.isFunctionLike(typed) && isDecorated(typed);
  const { parent } = reference;
  return ts.isCallOrNewExpression(parent) || ts.isArrowFunction(parent);
}
