import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { keyOfAccess, keyOfExpression, keyOfName, type Key } from '../core/keys.js';
import { MAX_CALL_DEPTH, MAX_SYNTAX_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import {
  declarationInScope,
  globalCalledBy,
  isReassigned,
  isThis,
  localReferencesTo,
  parameterIndexOf,
} from '../core/scope.js';
import {
  assignmentTo,
  callOf,
  contains,
  hasBody,
  isAccess,
  isAssignment,
  isIncremented,
  isInside,
  isSuper,
  isWritten,
  methodCalledBy,
  parametersOf,
  rewrap,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../core/syntax.js';
import { collectionIteratedBy, immediateCallOf } from '../flow/callbacks.js';
import { functionCalledBy } from '../flow/member-code.js';
import type { Member } from '../hierarchy/types.js';
import { ANY_KEY, objectCopiedBy, writesFrom } from './copies.js';
import {
  branchesOf,
  guardAfterExit,
  guardOfArguments,
  guardOfRightOperand,
  type Guard,
} from './guards.js';

/** A function that is running. */
export interface Frame {
  readonly code: FunctionWithBody;
  /** The method or the accessor that it is. A helper function has none. */
  readonly member?: Member;
  /** The access or the call that runs it. Nothing inside a built-in constructor. */
  readonly site: ts.Node | undefined;
  /** Nothing where the arguments are unknown. */
  readonly args: readonly ts.Expression[] | undefined;
}

/** One thing that code does to `this`. */
export interface Use {
  readonly kind: 'read' | 'call' | 'write' | 'delete' | 'copy';
  readonly key: Key;
  readonly node: ts.Node;
  readonly onSuper: boolean;
  /** Whether a write passes over setters, as `Object.defineProperty` does. */
  readonly defines: boolean;
  /** What is written, or the object that is copied from. */
  readonly value: ts.Expression | undefined;
  readonly guards: readonly Guard[];
  /** The helper functions that were given `this`, outermost first. */
  readonly frames: readonly Frame[];
  /** The member that the surrounding expression is assigned to. */
  readonly sink: Key | undefined;
}

/**
 * What a function's body or an initialiser does to `this` before it returns or first waits, in the
 * order of evaluation. Callbacks that run at once and helpers that are given `this` are included.
 */
export const usesIn = memoizeInModel((model, root: ts.Node): readonly Use[] => {
  const uses: Use[] = [];
  const start = { isReceiver: isThis, guards: [], frames: [], sink: undefined };
  new UseReader(model, uses, new Set(), start).visit(root);
  return uses;
});

function isLoopOrClause(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false) || ts.isCaseOrDefaultClause(node);
}

/** How a function came to run, and by which name it knows the instance. */
interface Entry extends Pick<Use, 'guards' | 'frames' | 'sink'> {
  readonly isReceiver: (node: ts.Node) => boolean;
}

/** Reads the body of one function. */
class UseReader {
  readonly #model: Model;
  readonly #uses: Use[];
  readonly #followedCalls: Set<ts.Node>;
  readonly #entry: Entry;
  /** The guards around the current node, and those that the `return` statements before it leave. */
  #guards: readonly Guard[] = [];
  #exits: readonly Guard[] = [];
  /** The guards that the `break` and `continue` statements before it leave in the current loop. */
  #skips: readonly Guard[] = [];
  #sink: Key | undefined;
  #isOver = false;
  #depth = 0;

  constructor(model: Model, uses: Use[], followedCalls: Set<ts.Node>, entry: Entry) {
    this.#model = model;
    this.#uses = uses;
    this.#followedCalls = followedCalls;
    this.#entry = entry;
    this.#sink = entry.sink;
  }

  readonly visit = (node: ts.Node | undefined): void => {
    if (!node || this.#isOver || this.#depth > MAX_SYNTAX_DEPTH) return;
    if (ts.isToken(node) || ts.isClassLike(node) || ts.isTypeNode(node)) return;
    this.#depth++;
    if (hasBody(node)) this.#visitCallback(node);
    else if (ts.isBinaryExpression(node)) this.#visitOperation(node);
    else if (ts.isCallExpression(node)) this.#visitCall(node);
    else this.#visitOther(node);
    this.#depth--;
  };

  #visitOther(node: ts.Node): void {
    this.#isOver ||= ts.isForOfStatement(node) && !!node.awaitModifier;
    const skips = this.#skips;
    const branches = branchesOf(node);
    for (const [child, guard] of branches ?? [])
      this.#under(guard, () => {
        this.visit(child);
      });
    if (!branches) ts.forEachChild(node, this.visit);
    if (isLoopOrClause(node)) this.#skips = skips;
    else if (ts.isBreakOrContinueStatement(node)) this.#visitJump(node);
    else if (this.#isOwnAccess(node) && !callOf(node)) this.#visitAccess(node);
    else if (ts.isNewExpression(node)) this.#visitHelper(node);
    else if (ts.isVariableDeclaration(node)) this.#visitDestructuring(node);
    else if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) this.#isOver = true;
    else if (ts.isReturnStatement(node)) {
      this.#isOver ||= this.#guards.length === 0;
      this.#exits = [...this.#exits, ...guardAfterExit(this.#guards)];
    }
  }

  #visitJump(jump: ts.BreakOrContinueStatement): void {
    const outer = ts.findAncestor(jump, isLoopOrClause);
    const body = outer && ts.isIterationStatement(outer, false) ? outer.statement : outer;
    const inner = this.#guards.filter(({ test }) => body && isInside(test, body));
    this.#skips = [...this.#skips, ...guardAfterExit(inner)];
  }

  #under(guard: Guard | undefined, read: () => void): void {
    const outer = this.#guards;
    if (guard) this.#guards = [...outer, guard];
    read();
    this.#guards = outer;
  }

  #visitCallback(code: FunctionWithBody): void {
    const { isReceiver: isOuterReceiver } = this.#entry;
    const immediate =
      ts.isCallOrNewExpression(rewrap(code).parent) &&
      contains(code, isOuterReceiver) &&
      immediateCallOf(this.#model, code);
    if (!immediate) return;
    const { call, collection } = immediate;
    const isGivenThis = call.arguments?.slice(1).some(isOuterReceiver);
    const isReceiver = isGivenThis ? isOuterReceiver : this.#receiverIn(code);
    this.#under(collection && { test: collection, needs: 'items' }, () => {
      this.#read(code, isReceiver, this.#entry.frames);
    });
  }

  #read(code: FunctionWithBody, isReceiver: Entry['isReceiver'], frames: readonly Frame[]): void {
    const entry = { isReceiver, frames, guards: this.#allGuards(), sink: this.#sink };
    new UseReader(this.#model, this.#uses, this.#followedCalls, entry).visit(code.body);
  }

  #visitOperation(node: ts.BinaryExpression): void {
    const target = unwrap(node.left);
    const guard = guardOfRightOperand(node);
    if (!this.#isOwnAccess(target) || !assignmentTo(target)) {
      this.visit(node.left);
      this.#under(guard, () => {
        this.visit(node.right);
      });
      return;
    }
    const key = this.#keyOf(target);
    const outer = this.#sink;
    this.#sink = key;
    if (!isAssignment(node)) this.#add('read', key, target);
    this.#under(guard, () => {
      this.visit(node.right);
      if (key === undefined)
        this.#add('copy', ANY_KEY, target, objectCopiedBy(this.#model, node.right));
      else this.#add('write', key, target, isAssignment(node) || guard ? node.right : node);
    });
    this.#sink = outer;
  }

  #visitAccess(node: Access): void {
    const key = this.#keyOf(node);
    const { parent } = rewrap(node);
    if (ts.isDeleteExpression(parent)) this.#add('delete', key, node);
    else if (isIncremented(node) || !isWritten(node)) this.#add('read', key, node);
    if (isWritten(node)) this.#add('write', key, node, parent as ts.Expression);
  }

  #visitCall(call: ts.CallExpression): void {
    this.visit(call.expression);
    this.#under(guardOfArguments(call), () => {
      call.arguments.forEach(this.visit);
    });
    const callee = unwrap(call.expression);
    if (this.#isOwnAccess(callee)) {
      this.#add('call', this.#keyOf(callee), callee);
      return;
    }
    this.#visitMethodCallback(call);
    const position = call.arguments.findIndex(this.#entry.isReceiver);
    if (position === -1) {
      this.#visitClosure(call);
      return;
    }
    const [, second, third] = call.arguments;
    const global = position === 0 ? globalCalledBy(call) : undefined;
    const method =
      isAccess(callee) &&
      ['call', 'apply'].includes(methodCalledBy(call) ?? '') &&
      unwrap(callee.expression);
    if (method && this.#isOwnAccess(method)) this.#add('call', this.#keyOf(method), method);
    else if (global === 'Object.assign')
      for (const { key, node, value } of call.arguments
        .slice(1)
        .flatMap((each) => writesFrom(this.#model, each)))
        this.#add(key === ANY_KEY ? 'copy' : 'write', key, node, value);
    else if (global === 'Object.defineProperty' && second)
      this.#add('write', this.#keyIn(second), call, third);
    else if (global === 'Reflect.set' && second && third) this.#addComputed(call, second, third);
    else this.#visitHelper(call);
  }

  /** `Reflect.set(this, name, value)` */
  #addComputed(node: ts.Node, name: ts.Expression, value: ts.Expression): void {
    const key = this.#keyIn(name);
    if (key === undefined) this.#add('copy', ANY_KEY, node, objectCopiedBy(this.#model, value));
    else this.#add('write', key, name, value);
  }

  /** `items.forEach(this.add, this)` or `items.map(this.format.bind(this))` */
  #visitMethodCallback(call: ts.CallExpression): void {
    const [first, second] = call.arguments.map((each) => unwrap(each));
    const isBound = !!first && ts.isCallExpression(first) && methodCalledBy(first) === 'bind';
    const bind = isBound ? unwrap(first.expression) : undefined;
    const method = bind && isAccess(bind) ? unwrap(bind.expression) : first;
    const receiver = isBound ? first.arguments[0] : second;
    if (!method || !receiver || !this.#isOwnAccess(method) || !this.#entry.isReceiver(receiver))
      return;
    const test = collectionIteratedBy(this.#model, call);
    if (!test) return;
    this.#under({ test, needs: 'items' }, () => {
      this.#add('call', this.#keyOf(method), method);
    });
  }

  /** `const build = () => this.render(); build();` */
  #visitClosure(call: ts.CallExpression): void {
    const callee = unwrap(call.expression);
    const declaration = ts.isIdentifier(callee) ? declarationInScope(callee) : undefined;
    if (!declaration || !ts.findAncestor(declaration.parent, hasBody)) return;
    const code = functionCalledBy(this.#model, call);
    if (code) this.#follow(call, code, this.#receiverIn(code));
  }

  /** A `function` has a `this` of its own, so it knows the instance only through a variable. */
  #receiverIn(code: FunctionWithBody): Entry['isReceiver'] {
    const { isReceiver } = this.#entry;
    return (node) =>
      (ts.isArrowFunction(code) || ts.isIdentifier(unwrap(node))) && isReceiver(node);
  }

  /** `hydrate(this, values)` or `new Layout(this)` */
  #visitHelper(call: ts.CallExpression | ts.NewExpression): void {
    const position = call.arguments?.findIndex(this.#entry.isReceiver) ?? -1;
    const code = position === -1 ? undefined : functionCalledBy(this.#model, call);
    if (!code) return;
    const parameter = parametersOf(code)[position];
    if (!parameter || parameter.dotDotDotToken || isReassigned(parameter)) return;
    this.#follow(call, code, (node) =>
      localReferencesTo(parameter).some((each) => each === unwrap(node)),
    );
  }

  #follow(
    call: ts.CallExpression | ts.NewExpression,
    code: FunctionWithBody,
    isReceiver: Entry['isReceiver'],
  ): void {
    const { frames } = this.#entry;
    if (code.asteriskToken || frames.length >= MAX_CALL_DEPTH || this.#followedCalls.has(call))
      return;
    this.#followedCalls.add(call);
    this.#read(code, isReceiver, [...frames, { code, site: call, args: call.arguments }]);
  }

  #visitDestructuring({ name, initializer }: ts.VariableDeclaration): void {
    if (!initializer || !ts.isObjectBindingPattern(name) || !this.#entry.isReceiver(initializer))
      return;
    for (const element of name.elements.filter((each) => !each.dotDotDotToken))
      this.#add('read', keyOfName(this.#model, element.propertyName ?? element.name), element);
  }

  #isOwnAccess(node: ts.Node): node is Access {
    if (!isAccess(node)) return false;
    return isSuper(node.expression)
      ? this.#entry.frames.length === 0
      : this.#entry.isReceiver(node.expression);
  }

  #keyOf(access: Access): Key | undefined {
    return ts.isElementAccessExpression(access)
      ? this.#keyIn(access.argumentExpression)
      : keyOfAccess(this.#model, access);
  }

  /** In a helper, a key may be a parameter: `define(this, 'size', 3)`. */
  #keyIn(expression: ts.Expression): Key | undefined {
    const written = this.#entry.frames.reduceRight(
      (current, { code, args }) => args?.[parameterIndexOf(code, current)] ?? current,
      expression,
    );
    return keyOfExpression(this.#model, written);
  }

  #allGuards(): readonly Guard[] {
    return [...this.#entry.guards, ...this.#exits, ...this.#skips, ...this.#guards];
  }

  #add(kind: Use['kind'], key: Key | undefined, node: ts.Node, value?: ts.Expression): void {
    if (key === undefined || this.#isOver) return;
    const onSuper = isAccess(node) && isSuper(node.expression);
    const defines = ts.isCallExpression(node);
    const { frames } = this.#entry;
    this.#uses.push({
      kind,
      key,
      node,
      onSuper,
      defines,
      value,
      guards: this.#allGuards(),
      frames,
      sink: this.#sink,
    });
  }
}
