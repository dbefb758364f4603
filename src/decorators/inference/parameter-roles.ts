import ts from 'typescript';
import { MAX_CALL_DEPTH } from '../../core/limits.js';
import { declarationInScope, isThis } from '../../core/scope.js';
import { accessedName, calleeName, isAccess, plainName, unwrap } from '../../core/syntax.js';

/** What a value inside a decorator is to the decorated declaration. */
export type Role =
  /** The prototype or the class. */
  | 'target'
  | 'key'
  | 'descriptor'
  /** The decorated function itself. */
  | 'function'
  /** The context object of a standard decorator. */
  | 'context'
  /** `this[key]`: the member as an instance finds it by name. */
  | 'member';

/** The roles of a function's parameters. */
export type Roles = ReadonlyMap<ts.Node, Role>;

export function roleOf(roles: Roles, expression: ts.Node | undefined, depth = 0): Role | undefined {
  if (!expression || depth > MAX_CALL_DEPTH) return undefined;
  const node = unwrap(expression);
  const of = (inner: ts.Node | undefined): Role | undefined => roleOf(roles, inner, depth + 1);
  if (roles.has(node)) return roles.get(node);
  if (ts.isIdentifier(node)) return of(declarationInScope(node));
  if (ts.isVariableDeclaration(node)) return of(node.initializer);
  if (ts.isBindingElement(node))
    return partOf(of(node.parent.parent), plainName(node.propertyName ?? node.name));
  if (ts.isConditionalExpression(node)) return of(node.whenTrue) ?? of(node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
    if (operator === '&&') return of(node.right);
    return /^(\|\||\?\?)$/.test(operator) ? (of(node.left) ?? of(node.right)) : undefined;
  }
  if (ts.isCallExpression(node)) return resultRole(node, of);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.some(
      (each) => ts.isSpreadAssignment(each) && of(each.expression) === 'descriptor',
    )
      ? 'descriptor'
      : undefined;
  }
  if (!isAccess(node)) return undefined;
  const owner = of(node.expression);
  if (!ts.isElementAccessExpression(node) || of(node.argumentExpression) !== 'key') {
    return partOf(owner, accessedName(node));
  }
  if (isThis(node.expression)) return 'member';
  return owner === 'target' ? 'function' : undefined;
}

function partOf(owner: Role | undefined, name: string | undefined): Role | undefined {
  if (owner === 'context') return name === 'name' ? 'key' : undefined;
  if (owner === 'target')
    return name === 'constructor' || name === 'prototype' ? 'target' : undefined;
  // A computed name on a descriptor is how decorators choose between `value` and `get`.
  return owner === 'descriptor' && /^(value|get|set)$/.test(name ?? 'value')
    ? 'function'
    : undefined;
}

function resultRole(
  call: ts.CallExpression,
  of: (node: ts.Node | undefined) => Role | undefined,
): Role | undefined {
  const name = calleeName(call);
  const [first, second] = call.arguments;
  if (name.endsWith('.getOwnPropertyDescriptor'))
    return of(first) === 'target' ? 'descriptor' : undefined;
  if (name === 'Object.assign') return of(first) ?? of(second);
  if (name === 'String') return of(first);
  return name.endsWith('.toString') && isAccess(call.expression)
    ? of(call.expression.expression)
    : undefined;
}
