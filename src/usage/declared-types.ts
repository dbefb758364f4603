import ts from 'typescript';
import { stringKey } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { classOf } from '../hierarchy/classes.js';
import { findMember } from '../hierarchy/lookup.js';
import { declarationInScope } from '../packages/scope.js';

/**
 * The type that a variable or `this.member` is annotated with. It bounds the type of the expression,
 * which costs far more, since the checker has to follow the flow of the whole function for that.
 */
export function annotatedTypeOf(model: Model, expression: ts.Expression): ts.Type | undefined {
  const declaration = ts.isIdentifier(expression)
    ? declarationInScope(expression)
    : ownDeclarationAt(model, expression);
  if (!declaration) return undefined;
  const isAnnotated =
    ts.isVariableDeclaration(declaration) ||
    ts.isGetAccessor(declaration) ||
    ((ts.isParameter(declaration) || ts.isPropertyDeclaration(declaration)) &&
      !declaration.questionToken);
  return isAnnotated && declaration.type
    ? model.checker.getTypeFromTypeNode(declaration.type)
    : undefined;
}

function ownDeclarationAt(model: Model, node: ts.Expression): ts.Node | undefined {
  if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return undefined;
  const code = ts.findAncestor(
    node,
    (each) => ts.isFunctionLike(each) && !ts.isArrowFunction(each),
  );
  if (!code || !ts.isClassLike(code.parent)) return undefined;
  const member = findMember(classOf(model, code.parent), stringKey(node.name.text));
  return member && isInProgram(model, member.node) ? member.node : undefined;
}
