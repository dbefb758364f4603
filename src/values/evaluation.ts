import ts from 'typescript';
import type { Budget } from '../core/budget.js';
import { keyOfName, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import {
  declarationInScope,
  globalCalledBy,
  isGlobalNamed,
  isLocal,
  isReassigned,
} from '../core/scope.js';
import {
  hasBody,
  hasModifier,
  isAccess,
  isAmbient,
  isAssignment,
  isJavaScript,
  isOperation,
  isSuper,
  parametersOf,
  returnsOf,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../core/syntax.js';
import { declarationAt } from './bindings.js';
import {
  callAround,
  enter,
  invocationOf,
  isRunningIn,
  scoped,
  type Scope,
  type Scoped,
} from './calls.js';
import { ConditionReader, type Truth, type ValueReader } from './conditions.js';
import { constantOf, isOnUnknownObject, isUnknownObject, valueOf } from './declarations.js';
import { guardOfRightOperand, guardsAround, type Guard, type ScopedGuard } from './guards.js';
import { inputAt } from './inputs.js';
import { hasFirstValueAt, isAssignedLater } from './later-writes.js';
import { applyOperator, valueOfToken } from './operators.js';
import { hasItems, keyAt, knownPropertyOf } from './properties.js';
import { isInstance, receiverAt } from './receiver.js';
import {
  createsObject,
  isUndefined,
  objectAt,
  primitive,
  propertyAt,
  valueAt,
  withoutDefault,
  type Value,
} from './value.js';

/** What is known about the instance and the outermost call. Without it, both stay open. */
export interface InstanceContext {
  /** What an unbound parameter gets: some code, a value, or nothing if it is left out. */
  readonly argumentOf: (parameter: Scoped<ts.ParameterDeclaration>) => Scoped | Value | undefined;
  /** What `this.key` gives at that place, or the function that it runs there. */
  readonly memberAt: (read: Scoped, key: Key, passes: (guard: ScopedGuard) => Truth) => MemberState;
}

export type MemberState =
  { readonly holds: Scoped | Value } | { readonly runs: Scoped<FunctionWithBody> };

/** Works out one value, within one budget. */
export class Evaluation {
  readonly #model: Model;
  readonly #context: InstanceContext | undefined;
  readonly #known: (scope: Scope) => Map<ts.Node, Value>;
  readonly #budget: Budget;

  constructor(
    model: Model,
    context: InstanceContext | undefined,
    known: (scope: Scope) => Map<ts.Node, Value>,
    budget: Budget,
  ) {
    this.#model = model;
    this.#context = context;
    this.#known = known;
    this.#budget = budget;
  }

  readonly evaluate = (code: Scoped | Value): Value => {
    if ('kind' in code) return code;
    const at = scoped(unwrap(code.node), code.scope);
    if (code.isItem) return propertyAt(at, this.evaluate(at), undefined);
    const token = valueOfToken(at.node);
    if (token) return primitive(at, token.value);
    if (createsObject(at.node) || ts.isClassLike(at.node)) return objectAt(at);
    const known = this.#known(at.scope);
    const value =
      known.get(at.node) ?? this.#budget.descend(() => this.#read(at), valueAt(at, 'unknown'));
    if (!this.#budget.isSpent) known.set(at.node, value);
    return value;
  };

  #read(at: Scoped): Value {
    const { node, scope } = at;
    if (ts.isIdentifier(node)) return this.#readName(scoped(node, scope));
    if (isAccess(node)) return this.#readAccess(scoped(node, scope));
    if (ts.isCallExpression(node)) return this.#readCall(scoped(node, scope));
    if (node.kind !== ts.SyntaxKind.ThisKeyword && !isSuper(node))
      return this.#readOperation(at) ?? valueAt(at, 'computed');
    const receiver = receiverAt(at);
    if (receiver === 'instance') return valueAt(at, 'this');
    return receiver ? this.evaluate(receiver) : valueAt(at, 'unknown');
  }

  #readOperation(at: Scoped): Value | undefined {
    const { node, scope } = at;
    const of = (operand: ts.Node): Value => this.evaluate(scoped(operand, scope));
    const choose = (guard: Guard, whenPassed: ts.Node, otherwise: ts.Node): Value | undefined => {
      const truth = this.#passes({ ...guard, scope });
      return truth === 'yes' ? of(whenPassed) : truth === 'no' ? of(otherwise) : undefined;
    };
    if (ts.isConditionalExpression(node))
      return choose({ test: node.condition, needs: 'truthy' }, node.whenTrue, node.whenFalse);
    if (ts.isBinaryExpression(node)) {
      const guard = guardOfRightOperand(node);
      if (guard) return choose(guard, node.right, node.left);
      if (isAssignment(node) || isOperation(node, ts.SyntaxKind.CommaToken)) return of(node.right);
    }
    const result = applyOperator(node, of);
    return result && primitive(at, result.value);
  }

  #passes(guard: ScopedGuard): Truth {
    const reader: ValueReader = {
      evaluate: this.evaluate,
      hasItems: (value) => hasItems(this.#model, value),
      truthOfUndecided: () => 'unknown',
    };
    return new ConditionReader(reader, this.#budget).passes(guard, guard.scope);
  }

  #readName(at: Scoped<ts.Identifier>): Value {
    if (isGlobalNamed(at.node, 'arguments')) return valueAt(at, 'unknown');
    const local = declarationInScope(at.node);
    if (!local || !isLocal(local))
      return this.#readDeclared(at, declarationAt(this.#model, at.node)) ?? valueAt(at, 'computed');
    const value = heldBy(local, this.#readVariable(at, local));
    // `options = options || {}` leaves an argument what it is. Any other value may have changed.
    const isKept =
      hasFirstValueAt(local, at.node) || !!inputAt(value) || ts.isClassLike(value.node);
    return isKept ? value : valueAt(at, 'unknown');
  }

  /** The first value of a parameter, a variable or a part of a pattern. */
  #readVariable(at: Scoped, variable: ts.Node): Value {
    const { scope } = at;
    const orDefault = (value: Value, fallback: ts.Node | undefined): Value =>
      fallback && isUndefined(value) ? this.evaluate(scoped(fallback, scope)) : value;
    if (ts.isParameter(variable))
      return orDefault(this.#readArgument(at, variable), variable.initializer);
    if (ts.isBindingElement(variable)) {
      const { parent: pattern, propertyName, name, dotDotDotToken, initializer } = variable;
      const whole = withoutDefault(this.evaluate, this.#readVariable(at, pattern.parent));
      if (dotDotDotToken) return inputAt(whole) ? whole : valueAt(at, 'unknown');
      const key = ts.isObjectBindingPattern(pattern)
        ? keyOfName(this.#model, propertyName ?? name)
        : undefined;
      const part =
        this.#readProperty(scoped(variable, scope), whole, key) ?? propertyAt(at, whole, key);
      return orDefault(part, initializer);
    }
    if (!ts.isVariableDeclaration(variable))
      return this.#readDeclared(at, variable) ?? valueAt(at, 'computed');
    const loop = variable.parent.parent;
    if (ts.isForOfStatement(loop) || ts.isForInStatement(loop))
      return propertyAt(at, this.evaluate(scoped(loop.expression, scope)), undefined);
    return variable.initializer
      ? this.evaluate(scoped(variable.initializer, scope))
      : valueAt(at, 'unknown');
  }

  #readArgument(at: Scoped, parameter: ts.ParameterDeclaration): Value {
    const index = parametersOf(parameter.parent).indexOf(parameter);
    const given = at.scope.get(parameter);
    if (!given) {
      // A function that was entered without its arguments does not get those of the outermost call.
      if (callAround(at, parameter.parent)) return valueAt(at, 'unknown');
      if (!this.#context) return { ...at, kind: 'argument', index, parameter };
      const argument = this.#context.argumentOf(scoped(parameter, at.scope));
      return argument ? this.evaluate(argument) : primitive(at, undefined);
    }
    if (parameter.dotDotDotToken) return objectAt(at);
    // A spread argument may stand for any number of parameters.
    const upToHere = parametersOf(parameter.parent).slice(0, index + 1);
    if (upToHere.some((each) => at.scope.get(each)?.some(({ node }) => ts.isSpreadElement(node))))
      return valueAt(at, 'unknown');
    return given[0] ? this.evaluate(given[0]) : primitive(at, undefined);
  }

  /** The value of what the checker, or the reader of packages, has resolved a name to. */
  #readDeclared(at: Scoped, declaration: ts.Node | undefined): Value | undefined {
    if (!declaration) return undefined;
    if (ts.isEnumMember(declaration) || (isAmbient(declaration) && !ts.isClassLike(declaration))) {
      const constant = constantOf(this.#model, declaration);
      return constant === undefined ? undefined : primitive(at, constant);
    }
    if (ts.isBindingElement(declaration))
      return isReassigned(declaration)
        ? undefined
        : heldBy(declaration, this.#readVariable(at, declaration));
    const isProperty =
      ts.isPropertyDeclaration(declaration) || ts.isPropertyAssignment(declaration);
    if (isProperty && isAssignedLater(this.#model, declaration)) return undefined;
    // Outside all functions, the arguments of the calls that led here do not matter.
    const code = valueOf(
      this.#model,
      isLocal(declaration) ? scoped(declaration, at.scope) : scoped(declaration),
    );
    return code && heldBy(declaration, this.evaluate(code));
  }

  #readAccess(at: Scoped<Access>): Value {
    const { node, scope } = at;
    const object = withoutDefault(this.evaluate, this.evaluate(scoped(node.expression, scope)));
    const key = keyAt(this.#model, at, this.evaluate, object.kind === 'this');
    // A subclass, or any later write, may give the member of an unknown object another value.
    const isResolvable =
      object.kind !== 'this' &&
      !ts.isObjectLiteralExpression(object.node) &&
      !isUnknownObject(object.node) &&
      !isOnUnknownObject(object.node);
    const isExpando = isJavaScript(node) && ts.isObjectLiteralExpression(object.node);
    const declaration = (): ts.Node | undefined => declarationAt(this.#model, node);
    return (
      this.#readProperty(at, object, key) ??
      (isResolvable || isExpando ? this.#readDeclared(at, declaration()) : undefined) ??
      propertyAt(at, object, key)
    );
  }

  /** A property whose content is known. */
  #readProperty(at: Scoped, object: Value, key: Key | undefined): Value | undefined {
    if (key === undefined) return undefined;
    if (object.kind !== 'this') return knownPropertyOf(this.#model, this.evaluate, at, object, key);
    const member = this.#context?.memberAt(at, key, (guard) => this.#passes(guard));
    if (!member) return undefined;
    return 'holds' in member
      ? this.evaluate(member.holds)
      : (this.#readResult(member.runs) ?? valueAt(at, 'unknown'));
  }

  #readCall(at: Scoped<ts.CallExpression>): Value {
    const [frozen] = globalCalledBy(at.node) === 'Object.freeze' ? at.node.arguments : [];
    if (frozen) return this.evaluate(scoped(frozen, at.scope));
    const { target } = invocationOf(at);
    if (isAccess(target.node) && isInstance(scoped(target.node.expression, at.scope))) {
      const key = keyAt(this.#model, scoped(target.node, at.scope), this.evaluate, true);
      const member =
        key === undefined
          ? undefined
          : this.#context?.memberAt(target, key, (guard) => this.#passes(guard));
      return (
        (member && 'runs' in member ? this.#readResult(member.runs) : undefined) ??
        valueAt(at, 'computed')
      );
    }
    const { node: code, scope } = this.evaluate(target);
    const canEnter = hasBody(code) && !isRunningIn(at.scope, code);
    const result = canEnter
      ? this.#readResult(scoped(code, enter(scoped(code, scope), at)))
      : undefined;
    return result ?? valueAt(at, 'computed');
  }

  /** What a function returns, if its conditions leave one `return`. */
  #readResult({ node: code, scope }: Scoped<FunctionWithBody>): Value | undefined {
    // Calling an async function or a generator does not give what its `return` says.
    if (code.asteriskToken || hasModifier(code, ts.SyntaxKind.AsyncKeyword)) return undefined;
    const all = returnsOf(code);
    const canRun = (result: ts.Node): boolean =>
      guardsAround(result).every((guard) => this.#passes({ ...guard, scope }) !== 'no');
    const [result, ...others] = all.length > 1 ? all.filter(canRun) : all;
    return result && others.length === 0 ? this.evaluate(scoped(result, scope)) : undefined;
  }
}

function heldBy(holder: ts.Node, value: Value): Value {
  const canChange =
    ts.isObjectLiteralExpression(value.node) || ts.isArrayLiteralExpression(value.node);
  return value.kind === 'object' && canChange
    ? { ...value, holders: [...value.holders, holder as ts.NamedDeclaration] }
    : value;
}
