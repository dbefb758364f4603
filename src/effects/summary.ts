import { isBlockLike } from 'ts-api-utils';
import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { MAX_NESTING } from '../core/limits.js';
import { constantHolding, declarationInScope, isLocal } from '../core/scope.js';
import {
  assignmentTo,
  callOf,
  hasBody,
  isAccess,
  isAssignment,
  isIncremented,
  isReference,
  isWritten,
  rewrap,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../core/syntax.js';
import { invocationAt } from '../values/calls.js';
import {
  branchesOf,
  guardOfArguments,
  guardOfRightOperand,
  guardsAfter,
  guardUnless,
  type Guard,
} from '../values/guards.js';

/* What one function does, in the order of evaluation. It is syntax only, and follows no call. */

export interface Effect {
  /** `closure`: a function is handed to other code, which may run it. */
  readonly kind: 'read' | 'write' | 'delete' | 'call' | 'closure';
  /** An access or a part of a pattern, a call or a `new`, or a function or its name. */
  readonly node: ts.Node;
  /** What is written, if one expression gives it. */
  readonly value: ts.Expression | undefined;
  readonly guards: readonly Guard[];
  /** What has to hold for it to run before the function first waits. Nothing if it never does. */
  readonly beforeAwait: readonly Guard[] | undefined;
  /** The property that the surrounding expression is assigned to. */
  readonly sink: Access | undefined;
}

export interface Summary {
  readonly effects: readonly Effect[];
  /** Whether the code was read to its end. Only then does a missing effect show anything. */
  readonly isComplete: boolean;
}

/** The summary of a function's body, or of an initialiser. */
export const summaryOf = memoize((code: ts.Node): Summary => new SummaryReader().read(code));

class SummaryReader {
  readonly #effects: Effect[] = [];
  /** Each `await` so far, with its guards. */
  readonly #awaits: { readonly node: ts.Node; readonly guards: readonly Guard[] }[] = [];
  #guards: readonly Guard[] = [];
  #sink: Access | undefined;
  #depth = 0;
  #isComplete = true;

  read(code: ts.Node): Summary {
    this.#visit(code);
    return { effects: this.#effects, isComplete: this.#isComplete };
  }

  readonly #visit = (node: ts.Node | undefined): void => {
    if (!node || ts.isClassLike(node) || ts.isTypeNode(node)) return;
    this.#isComplete &&= this.#depth < MAX_NESTING;
    if (this.#depth >= MAX_NESTING) return;
    this.#depth++;
    if (hasBody(node) || ts.isIdentifier(node)) this.#visitFunction(node);
    else if (isBlockLike(node)) this.#visitStatements(node.statements);
    else if (ts.isBinaryExpression(node)) this.#visitOperation(node);
    else if (ts.isCallOrNewExpression(node)) this.#visitCall(node);
    else this.#visitOther(node);
    this.#depth--;
  };

  #visitStatements(statements: readonly ts.Statement[]): void {
    const outer = this.#guards;
    for (const statement of statements) {
      this.#visit(statement);
      const exits = guardsAfter(statement);
      if (exits.length > 0) this.#guards = [...this.#guards, ...exits];
    }
    this.#guards = outer;
  }

  #visitOther(node: ts.Node): void {
    if (ts.isForOfStatement(node) && node.awaitModifier) this.#wait(node);
    const branches = branchesOf(node);
    for (const [child, guard] of branches ?? []) this.#visitUnder(guard, [child]);
    if (!branches) ts.forEachChild(node, this.#visit);
    if (isAccess(node)) this.#visitAccess(node);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      this.#add('read', node);
    else if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) this.#wait(node);
  }

  /** A function that has a local name runs where that name is used, not where it is written. */
  #visitFunction(node: FunctionWithBody | ts.Identifier): void {
    const isFunction = ts.isIdentifier(node)
      ? isReference(node) && namesLocalFunction(node)
      : !ts.isFunctionDeclaration(node) && !constantHolding(node);
    if (isFunction && !callOf(node)) this.#add('closure', node);
  }

  #visitOperation(node: ts.BinaryExpression): void {
    const target = unwrap(node.left);
    const guard = guardOfRightOperand(node);
    if (!isAccess(target) || !assignmentTo(target)) {
      this.#visit(node.left);
      this.#visitUnder(guard, [node.right]);
      return;
    }
    ts.forEachChild(target, this.#visit);
    const [outerSink, outerGuards] = [this.#sink, this.#guards];
    this.#sink = target;
    if (!isAssignment(node)) this.#add('read', target);
    if (guard) this.#guards = [...outerGuards, guard];
    this.#visit(node.right);
    this.#add('write', target, isAssignment(node) || guard ? node.right : node);
    [this.#sink, this.#guards] = [outerSink, outerGuards];
  }

  #visitAccess(node: Access): void {
    const { parent } = rewrap(node);
    if (ts.isDeleteExpression(parent)) this.#add('delete', node);
    else if (isIncremented(node) || !(isWritten(node) || invocationAt(node)))
      this.#add('read', node);
    if (isWritten(node))
      this.#add('write', node, isIncremented(node) ? (parent as ts.Expression) : undefined);
  }

  #visitCall(call: ts.CallExpression | ts.NewExpression): void {
    this.#visit(call.expression);
    this.#visitUnder(
      ts.isCallExpression(call) ? guardOfArguments(call) : undefined,
      call.arguments ?? [],
    );
    this.#add('call', call);
  }

  #visitUnder(guard: Guard | undefined, nodes: readonly (ts.Node | undefined)[]): void {
    const outer = this.#guards;
    if (guard) this.#guards = [...outer, guard];
    nodes.forEach(this.#visit);
    this.#guards = outer;
  }

  #wait(node: ts.Node): void {
    this.#awaits.push({ node, guards: this.#guards });
  }

  #add(kind: Effect['kind'], node: ts.Node, value?: ts.Expression): void {
    // Only a name can stand for the instance, so `a.b.c` reads nothing of it beyond `a.b`.
    if (kind === 'read' && isAccess(node) && !ts.isToken(unwrap(node.expression))) return;
    const guards = this.#guards;
    this.#effects.push({
      kind,
      node,
      value,
      guards,
      beforeAwait: this.#beforeAwait(),
      sink: this.#sink,
    });
  }

  #beforeAwait(): Guard[] | undefined {
    const conditions: Guard[] = [];
    for (const { node, guards } of this.#awaits) {
      const own = guards.filter((each, index) => this.#guards[index] !== each);
      if (own.length === 0) return undefined;
      conditions.push(guardUnless(node, own));
    }
    return conditions;
  }
}

function namesLocalFunction(name: ts.Identifier): boolean {
  const local = declarationInScope(name);
  if (!local || ts.isParameter(local)) return false;
  const value = ts.isVariableDeclaration(local) ? local.initializer : undefined;
  return value
    ? hasBody(unwrap(value)) && !!constantHolding(value)
    : ts.isFunctionDeclaration(local) && isLocal(local);
}
