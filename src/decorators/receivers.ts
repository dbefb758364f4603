import ts from 'typescript';
import { plainName, rewrap, unwrap } from '../core/syntax.js';
import { classOf } from '../hierarchy/classes.js';
import { libraryDeclaring } from '../hierarchy/library-classes.js';
import type { ClassModel } from '../hierarchy/types.js';
import { parametersTypedAs, referencesToClass } from '../references/class-references.js';
import { declarationAt } from '../values/bindings.js';
import { decoratorsOn, parameterDecoratorsOn } from './applied.js';

/**
 * For each place that hands a class to other code, the name of what takes it: an option, as in
 * `{ useClass: A }` and `{ providers: [A] }`, or a function of the library, as in `inject(A)`. Any
 * other receiver has no name.
 */
export function receiversOf(cls: ClassModel, library: string | undefined): (string | undefined)[] {
  return referencesToClass(cls)
    .filter(handsOver)
    .map((reference) => {
      const { parent } = reference;
      if (ts.isCallExpression(parent)) return libraryFunctionOf(cls, parent, library);
      const holder = ts.isArrayLiteralExpression(parent) ? rewrap(parent).parent : parent;
      return ts.isPropertyAssignment(holder) ? plainName(holder.name) : undefined;
    });
}

/** Whether a reference uses the class as a value, other than to extend it, build it or read a static. */
function handsOver(reference: ts.Node): boolean {
  const { parent } = reference;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== reference;
  if (ts.isBinaryExpression(parent))
    return parent.operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword;
  return !(
    ts.isTypeNode(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isExportAssignment(parent)
  );
}

/** A second argument may allow the class to be missing: `inject(A, { optional: true })`. */
function libraryFunctionOf(
  cls: ClassModel,
  call: ts.CallExpression,
  library: string | undefined,
): string | undefined {
  const callee =
    call.arguments.length === 1 ? declarationAt(cls.model, unwrap(call.expression)) : undefined;
  return callee && libraryDeclaring(cls, callee)?.name === library
    ? plainName(ts.getNameOfDeclaration(callee as ts.Declaration))
    : undefined;
}

/** Whether a class of the library asks for this one by the type of a constructor's parameter alone. */
export function isInjectedByType(cls: ClassModel, library: string | undefined): boolean {
  return parametersTypedAs(cls).some((parameter) => {
    const { parent: constructor } = parameter;
    if (!ts.isConstructorDeclaration(constructor)) return false;
    const holder = classOf(cls.model, constructor.parent);
    const index = constructor.parameters.indexOf(parameter);
    return (
      decoratorsOn(holder).some((each) => each.library === library) &&
      !parameterDecoratorsOn(holder).some((each) => each.parameter === index)
    );
  });
}
