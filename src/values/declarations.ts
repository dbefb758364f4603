import ts from 'typescript';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope, isLocal, isReassigned, isThis } from '../core/scope.js';
import {
  hasBody,
  isAccess,
  isAssignment,
  isJavaScript,
  unwrap,
  type Literal,
} from '../core/syntax.js';
import { scoped, type Scoped } from './calls.js';

/* What a declaration holds, as far as its own syntax shows. */

/** The code that gives a declaration its value, unless it is a variable that gets another. */
export function valueOf(model: Model, { node, scope }: Scoped): Scoped | undefined {
  if (ts.isParameter(node)) {
    const given = node.dotDotDotToken ? undefined : scope.get(node);
    return given && (given[0] ?? (node.initializer && scoped(node.initializer, scope)));
  }
  if (ts.isVariableDeclaration(node)) {
    // Compiled code assigns a decorated class to its variable again: `A = __decorate([…], A)`.
    let value = node.initializer;
    while (value && isAssignment(value)) value = value.right;
    const isCompiled =
      !isInProgram(model, node) && (!isLocal(node) || (!!value && ts.isClassLike(unwrap(value))));
    return value && (isCompiled || !isReassigned(node)) ? scoped(value, scope) : undefined;
  }
  if (ts.isExportAssignment(node)) return scoped(node.expression, scope);
  if (ts.isPropertyAssignment(node)) return scoped(node.initializer, scope);
  if (ts.isShorthandPropertyAssignment(node)) return scoped(node.name, scope);
  if (ts.isPropertyDeclaration(node)) return node.initializer && scoped(node.initializer, scope);
  // CommonJS exports a value without a declaration: `exports.KEY = 'key'`.
  const isValue =
    ts.isStringLiteralLike(node) ||
    ts.isClassLike(node) ||
    ts.isCallExpression(node) ||
    hasBody(node);
  return isValue && !ts.isAccessor(node) ? scoped(node, scope) : undefined;
}

/** The value of an enum's member, or of a constant in typings, which is in its type. */
export function constantOf({ checker, files }: Model, declaration: ts.Node): Literal | undefined {
  if (!files.has(declaration.getSourceFile())) return undefined;
  if (ts.isEnumMember(declaration)) return checker.getConstantValue(declaration);
  if (
    !ts.isVariableDeclaration(declaration) &&
    !ts.isPropertyDeclaration(declaration) &&
    !ts.isPropertySignature(declaration)
  )
    return undefined;
  const isLiteral = declaration.type
    ? ts.isLiteralTypeNode(declaration.type)
    : 'initializer' in declaration;
  const type = isLiteral ? checker.getTypeAtLocation(declaration) : undefined;
  return type?.isStringLiteral() || type?.isNumberLiteral() ? type.value : undefined;
}

/** `this.a`, `this.a.b`, `load().a`, or `item.a` for a parameter: the object may be of any subclass. */
export function isOnUnknownObject(node: ts.Node): boolean {
  if (!isAccess(node)) return false;
  let object = unwrap(node.expression);
  while (isAccess(object)) object = unwrap(object.expression);
  return isUnknownObject(object);
}

export function isUnknownObject(node: ts.Node): boolean {
  // In JavaScript, a call or a parameter may give a module: `require('a')`, `function (exports) {}`.
  if (isThis(node) || isJavaScript(node)) return isThis(node);
  const local = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return local ? ts.isParameter(local) : ts.isCallExpression(node);
}
