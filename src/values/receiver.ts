import ts from 'typescript';
import { MAX_NESTING } from '../core/limits.js';
import { declarationInScope, isReassigned, isThis } from '../core/scope.js';
import { hasBody, isSuper, unwrap } from '../core/syntax.js';
import { callAround, scoped, type Scope, type Scoped } from './calls.js';

/** What `this` stands for in some code: the receiver of the call around it, or else the instance. */
export function receiverAt(keyword: Scoped): Scoped | 'instance' | undefined {
  if (!keyword.scope.call) return 'instance';
  const code = ts.findAncestor(
    keyword.node,
    (each) => ts.isClassElement(each) || (hasBody(each) && !ts.isArrowFunction(each)),
  );
  const call = callAround(keyword, code);
  return call ? call.receiver : 'instance';
}

/**
 * Whether an expression is the instance: `this`, `super`, or a local or a parameter that holds it.
 * It gives the answer of `evaluate` without asking the checker, as every access in a method is tested.
 */
export function isInstance(start: Scoped | undefined): boolean {
  let current = start;
  for (let steps = 0; current && !current.isItem && steps < MAX_NESTING; steps++) {
    const node = unwrap(current.node);
    if (node.kind === ts.SyntaxKind.ThisKeyword || isSuper(node)) {
      const receiver = receiverAt(current);
      if (receiver === 'instance') return true;
      current = receiver;
    } else current = ts.isIdentifier(node) ? aliasedBy(node, current.scope) : undefined;
  }
  return false;
}

function aliasedBy(name: ts.Identifier, scope: Scope): Scoped | undefined {
  const local = declarationInScope(name);
  if (!local?.name || !ts.isIdentifier(local.name)) return undefined;
  const value = ts.isParameter(local)
    ? !local.dotDotDotToken && scope.get(local)?.[0]
    : ts.isVariableDeclaration(local) && local.initializer && scoped(local.initializer, scope);
  const mayBeAlias = value && (ts.isIdentifier(unwrap(value.node)) || isThis(value.node));
  return mayBeAlias && !isReassigned(local) ? value : undefined;
}
