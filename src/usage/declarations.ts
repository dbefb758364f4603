import { withoutAlias } from '../core/aliases.js';
import * as ts from '../core/compiler.js';
import { keyOfAccess } from '../core/keys.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { symbolBehind, symbolInScope } from '../core/symbols.js';
import { hasModifier, isNullish, unionPartsOf, type Access } from '../core/syntax.js';
import { declaredMemberOf } from '../hierarchy/outlines.js';

/*
 * Follows an expression from annotation to annotation, without building a type. What is written
 * bounds the expression's own type, for which the checker would follow the flow of the whole
 * function and resolve the calls in it.
 */

/** What states an expression's type: an annotated declaration, an assertion, or a `new`. */
type Typed = ts.NewExpression | (ts.Node & { readonly type: ts.TypeNode });

export function typedBehind(model: Model, node: ts.Expression, depth = 0): Typed | undefined {
  // An optional chain can give `undefined`, which no annotation on the way shows.
  if (depth > MAX_CALL_DEPTH || ts.isOptionalChain(node)) return undefined;
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node))
    return typedBehind(model, node.expression, depth + 1);
  if (ts.isNewExpression(node) || ts.isAssertionExpression(node)) return node;
  if (ts.isCallExpression(node)) {
    const [callee, ...overloads] = declarationsAt(model, node.expression, depth);
    const isPlain =
      callee && overloads.length === 0 && ts.isFunctionLike(callee) && !ts.isAccessor(callee);
    return isPlain && isAnnotated(callee) ? callee : undefined;
  }
  const declaration = declarationsAt(model, node, depth).find(holdsValue);
  if (!declaration) return undefined;
  if (isAnnotated(declaration)) return declaration;
  // A parameter may take its type from the context rather than from its default.
  const isInferred = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
  return isInferred && declaration.initializer
    ? typedBehind(model, declaration.initializer, depth + 1)
    : undefined;
}

/** The members that an access can be to, one for each type that its receiver is declared as. */
export function membersAt(model: Model, access: Access, depth = 0): ts.Symbol[] | undefined {
  const key = keyOfAccess(model, access);
  const owners = ownersAt(model, access.expression, depth + 1);
  const members = owners.map((owner) =>
    owner && key !== undefined ? declaredMemberOf(model, owner, key) : undefined,
  );
  return members.length > 0 && members.every((each) => each !== undefined) ? members : undefined;
}

/** The symbols of the types that a receiver is declared as. One that has no name has no symbol. */
function ownersAt(model: Model, receiver: ts.Expression, depth: number): (ts.Symbol | undefined)[] {
  if (receiver.kind === ts.SyntaxKind.ThisKeyword) return [classAround(model, receiver)];
  const typed = typedBehind(model, receiver, depth);
  if (!typed) return [];
  if (ts.isNewExpression(typed)) return [symbolBehind(model, typed)];
  return unionPartsOf(typed.type)
    .filter((part) => !isNullish(part))
    .map((part) => (ts.isTypeReferenceNode(part) ? symbolBehind(model, part) : undefined));
}

function classAround({ checker }: Model, self: ts.Node): ts.Symbol | undefined {
  const code = ts.findAncestor(
    self,
    (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  );
  const isOnInstance =
    code &&
    ts.isClassLike(code.parent) &&
    !ts.isClassStaticBlockDeclaration(code) &&
    !hasModifier(code, ts.SyntaxKind.StaticKeyword);
  const name = isOnInstance ? code.parent.name : undefined;
  return name && checker.getSymbolAtLocation(name);
}

function declarationsAt(
  model: Model,
  node: ts.Expression,
  depth: number,
): readonly ts.Declaration[] {
  if (ts.isIdentifier(node))
    return (
      withoutAlias(model, symbolInScope(model, node, ts.SymbolFlags.Value))?.declarations ?? []
    );
  const members = ts.isPropertyAccessExpression(node) ? membersAt(model, node, depth) : undefined;
  return (members?.length === 1 ? members[0]?.declarations : undefined) ?? [];
}

function holdsValue(node: ts.Node): boolean {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isGetAccessor(node)
  );
}

function isAnnotated(node: ts.Node): node is ts.Node & { readonly type: ts.TypeNode } {
  return (node as ts.HasType).type !== undefined;
}
