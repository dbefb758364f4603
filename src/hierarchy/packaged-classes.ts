import ts from 'typescript';
import type { Budget } from '../core/budget.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { hasBody, isAmbient, isInside } from '../core/syntax.js';
import {
  baseExpressionOf,
  isClassCode,
  unwrapCompiled,
  type ClassCode,
} from '../packages/class-code.js';
import { definitionOf, importBehind } from '../packages/definitions.js';
import { importOf } from '../packages/imports.js';
import { packageOf } from '../packages/manifest.js';
import { platformNameOf } from '../packages/platform-names.js';
import { bindingOf, codeOf, declarationOf, type Binding } from '../values/bindings.js';
import { resultsOf, scoped, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { readPackagedMembers } from './ambient.js';
import { platformOf } from './builtins.js';
import { createClass, nameOfClass } from './create-class.js';
import { lineageOf } from './lookup.js';
import type { ClassModel } from './types.js';

/* A package's classes that no typings declare: those of its mixins and factories, or all of them. */

export interface PackagedClass {
  readonly code: ClassCode;
  readonly parent: ClassModel | undefined;
  /** Whether it extends an argument of the function that makes it. */
  readonly isApplied: boolean;
}

interface Search {
  readonly budget: Budget;
  /** Gives the class of an expression in the program. `inCode` stands for it in a package's code. */
  readonly resolve: (expression: Scoped, inCode?: Scoped) => ClassModel | undefined;
}

/**
 * The code of the class that an expression gives, with its ancestors. `shown` is the base that the
 * expression's type shows: it has typings, so it is used in place of the same class in the code.
 */
export function packagedClassOf(
  model: Model,
  expression: Scoped,
  shown: ClassModel | undefined,
  search: Search,
  depth = 0,
): PackagedClass | undefined {
  const { node: code, scope } = evaluateInPackages(model, expression, search.budget);
  if (!isClassCode(code) || isAmbient(code) || depth > MAX_CALL_DEPTH) return undefined;
  if (lineageOf(shown).some((each) => describesCode(each, code))) return undefined;
  const base = baseExpressionOf(code);
  // A class with nothing but a constructor gets its members at run time, as a mapped type does.
  if (!base)
    return hasMembers(model, code) ? { code, parent: undefined, isApplied: false } : undefined;
  const value = evaluate(model, scoped(base, scope), search.budget);
  if (isInProgram(model, value.node))
    return { code, parent: search.resolve(value), isApplied: scope.size > 0 };
  const inner = packagedClassOf(model, value, shown, search, depth + 1);
  if (inner) return { code, parent: classOfCode(model, inner), isApplied: inner.isApplied };
  return { code, parent: typedBase(model, base, value, shown, search), isApplied: false };
}

/** The base of a package's class where that has typings: it is `shown`, or one of the platform's. */
function typedBase(
  model: Model,
  written: ts.Expression,
  value: Scoped,
  shown: ClassModel | undefined,
  { resolve }: Search,
): ClassModel | undefined {
  if (!shown) {
    const name = platformNameOf(model, value.node) ?? platformNameOf(model, written);
    return name && resolve(scoped(name));
  }
  // The code of a class that the package does not export is found only from here.
  const lacksCode = !shown.code && isClassCode(value.node) && describesCode(shown, value.node);
  return lacksCode && shown.node ? resolve(scoped(shown.node), value) : shown;
}

function hasMembers(model: Model, code: ClassCode): boolean {
  return readPackagedMembers(model, code).length > 0;
}

/** A package may have one class in several builds, so the same name there also counts. */
function describesCode({ model, node, name, code: own }: ClassModel, code: ClassCode): boolean {
  return (
    own === code ||
    (!!node &&
      isAmbient(node) &&
      name === nameOfClass(code) &&
      packageOf(model, node) === packageOf(model, code))
  );
}

/** The model of a class that has code and no typings. */
export function classOfCode(model: Model, { code, parent, isApplied }: PackagedClass): ClassModel {
  const hasKnownBase = baseExpressionOf(code) ? parent?.isComplete === true : true;
  return createClass(model, parent, readPackagedMembers(model, code), {
    name: nameOfClass(code),
    node: undefined,
    code,
    // Code anywhere can add to the prototype of a constructor function.
    isComplete: ts.isClassLike(code) && hasKnownBase,
    isApplied,
    opaque: undefined,
    platform: undefined,
  });
}

/** Like `evaluate`, and goes on from typings, and from one package to the next, into the code. */
function evaluateInPackages(model: Model, start: Scoped, budget: Budget, depth = 0): Scoped {
  const value = evaluate(model, start, budget);
  if (isClassCode(value.node) || hasBody(value.node)) return value;
  if (depth > MAX_CALL_DEPTH || !budget.spend()) return value;
  const next = (inner: Scoped): Scoped => evaluateInPackages(model, inner, budget, depth + 1);
  const { node, scope } = value;
  const unwrapped = isInProgram(model, node) ? node : unwrapCompiled(node);
  if (unwrapped !== node && !ts.isIdentifier(node)) return next(scoped(unwrapped, scope));
  if (ts.isCallExpression(node) && !importOf(node)) {
    const callee = next(scoped(node.expression, scope));
    const results = hasBody(callee.node)
      ? resultsOf(scoped(callee.node, callee.scope), scoped(node, scope))
      : [];
    // A mixin may return early with its argument, when that already has it, or with a cached class.
    const classes = results
      .map(next)
      .filter((each) => isNewIn(callee.node, each.node) || results.length === 1);
    return classes.length === 1 && classes[0] ? classes[0] : value;
  }
  const code = packagedCodeOf(model, node);
  return code ? next(scoped(unwrapCompiled(code), scope)) : value;
}

/** The code in a package that a reference stands for, with or without typings. */
function packagedCodeOf(model: Model, reference: ts.Node): ts.Node | undefined {
  const binding = bindingOf(model, reference);
  if (binding && isPlatformBinding(model, binding)) return undefined;
  const bound = binding && codeOf(model, binding);
  if (bound && !isInProgram(model, bound)) return bound;
  const imported = importBehind(model, reference);
  const code = imported && definitionOf(model, imported);
  return code && !isInProgram(model, code) ? code : undefined;
}

function isNewIn(factory: ts.Node, result: ts.Node): boolean {
  return isClassCode(result) && isInside(result, factory);
}

function isPlatformBinding(model: Model, binding: Binding): boolean {
  const declaration = declarationOf(binding);
  return !!declaration && !!platformOf(model, declaration);
}
