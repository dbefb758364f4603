import { intersectionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { Budget } from '../core/budget.js';
import { getOrCompute, memoize, memoizeInModel } from '../core/cache.js';
import { MAX_CHAIN_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import {
  contains,
  excerpt,
  hasBody,
  heritageOf,
  isAmbient,
  isInside,
  plainName,
} from '../core/syntax.js';
import { baseExpressionOf, type ClassCode } from '../packages/class-code.js';
import { classCodeAt, classCodeOf } from '../packages/implementation.js';
import { scoped, type Scope, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { readAmbientMembers, readPackagedMembers, withTypings } from './ambient.js';
import { CONSTRUCTORS, platformOf } from './builtins.js';
import { createClass, nameOfClass } from './create-class.js';
import { readMembers } from './members.js';
import { classOfCode, packagedClassOf } from './packaged-classes.js';
import { typedMembers, withMerged } from './typed-members.js';
import type { ClassModel } from './types.js';

/** The class as it is declared. For a mixin, the base class is the type parameter's constraint. */
export const classOf = memoizeInModel((model, node: ts.ClassLikeDeclaration): ClassModel =>
  classWith(model, node, isPackaged(model, node) ? classCodeOf(model, node) : undefined),
);

function isPackaged(model: Model, node: ts.ClassLikeDeclaration): boolean {
  return isAmbient(node) && !platformOf(model, node);
}

/** A class in typings has one model for each piece of code that it describes. */
function classWith(
  model: Model,
  node: ts.ClassLikeDeclaration,
  packaged: ClassCode | undefined,
): ClassModel {
  return getOrCompute(modelsByCode(model, node), packaged, () => {
    const open = openClasses(model);
    open.add(node);
    try {
      return build(model, scoped(node), packaged, new Budget());
    } finally {
      open.delete(node);
    }
  });
}

const modelsByCode = memoizeInModel<ts.Node, Map<ClassCode | undefined, ClassModel>>(
  () => new Map(),
);

/** The classes whose bases are being resolved. Meeting one again means circular `extends`. */
const openClasses = memoize<Model, Set<ts.Node>>(() => new Set());

export function extendsClause(
  node: ts.ClassLikeDeclaration,
): ts.ExpressionWithTypeArguments | undefined {
  return heritageOf(node, ts.SyntaxKind.ExtendsKeyword)[0];
}

function build(
  model: Model,
  { node, scope }: Scoped<ts.ClassLikeDeclaration>,
  packaged: ClassCode | undefined,
  budget: Budget,
  depth = 0,
): ClassModel {
  const isTyped = isAmbient(node);
  const isPlatform = isTyped && platformOf(model, node) !== undefined;
  const code = isTyped ? packaged : node;
  const base = extendsClause(node)?.expression;
  // Typings say `extends Panel_base` where the code says `extends Mixin(Base)`.
  const written = isTyped && code ? baseExpressionOf(code) : undefined;
  const parent =
    base && resolveClass(model, scoped(base, scope), budget, depth + 1, written && scoped(written));
  const members = isTyped ? readAmbientMembers(model, node, code) : readMembers(model, node);
  return createClass(model, parent, isTyped ? withMerged(model, node, parent, members) : members, {
    name: nameOfClass(node),
    node,
    code,
    isComplete: base ? parent?.isComplete === true : true,
    isApplied: scope.size > 0,
    opaque: undefined,
    platform: isPlatform ? [] : undefined,
  });
}

/**
 * The class that an expression gives, through constants, aliases and mixin functions. For an
 * expression in typings, `inCode` is what stands in its place in the package's code.
 */
export function resolveClass(
  model: Model,
  expression: Scoped,
  budget = new Budget(),
  depth = 0,
  inCode?: Scoped,
): ClassModel | undefined {
  const open = openClasses(model);
  if (open.size + depth > MAX_CHAIN_DEPTH || !budget.spend()) return undefined;
  const value = evaluate(model, expression, budget);
  const { node, scope } = value;
  if (!ts.isClassLike(node) || !isInProgram(model, node))
    return undeclaredClass(model, value, inCode ?? value, budget, depth);
  if (isMixin(node, scope)) return build(model, scoped(node, scope), undefined, budget, depth);
  if (open.has(node)) return undefined;
  if (!isPackaged(model, node)) return classOf(model, node);
  return classWith(model, node, classCodeAt(model, node, (inCode ?? expression).node));
}

/** Whether a class's base may depend on the arguments of a function around it. */
function isMixin(node: ts.ClassLikeDeclaration, scope: Scope): boolean {
  return !!extendsClause(node) && [...scope.keys()].some(({ parent }) => isInside(node, parent));
}

/** A base that no class in the program declares. Its type and its code each show some members. */
function undeclaredClass(
  model: Model,
  value: Scoped,
  inCode: Scoped,
  budget: Budget,
  depth: number,
): ClassModel | undefined {
  const { node } = value;
  const types = isInProgram(model, node) ? constructorTypesAt(model, node) : undefined;
  if (types && !ts.isCallExpression(node) && isBuiltIn(model, types.instance))
    return builtIn(model, types.constructor)(types.instance);
  const resolve = (base: Scoped, code?: Scoped): ClassModel | undefined =>
    resolveClass(model, base, budget, depth + 1, code);
  const shownBase = types && baseInType(model, value, types.instance);
  const shown = shownBase && resolve(shownBase);
  const made = packagedClassOf(model, inCode, shown, { budget, resolve });
  if (!types) return made && classOfCode(model, made);
  const parent = made ? made.parent : shown;
  const typed = typedMembers(model, types.constructor, types.instance, parent);
  const real = made ? readPackagedMembers(model, made.code) : [];
  return createClass(model, parent, withTypings(real, typed), {
    name: nameOfTyped(node, types.instance),
    node: undefined,
    code: made?.code,
    isComplete: false,
    isApplied: made?.isApplied ?? false,
    opaque: value,
    platform: undefined,
  });
}

function constructorTypesAt(
  { checker }: Model,
  node: ts.Node,
): { constructor: ts.Type; instance: ts.Type } | undefined {
  const constructor = checker.getApparentType(checker.getTypeAtLocation(node));
  const instance = constructor.getConstructSignatures()[0]?.getReturnType();
  return instance && { constructor, instance };
}

/** The class that a type shows as its base. A mixin extends the argument that its result includes. */
function baseInType(model: Model, { node, scope }: Scoped, instance: ts.Type): Scoped | undefined {
  const parts = intersectionConstituents(instance);
  const isIncluded = (argument: ts.Node): boolean => {
    const given = constructorTypesAt(model, argument)?.instance;
    return (
      !!given &&
      intersectionConstituents(given).every((each) =>
        parts.some((part) => part.symbol === each.symbol),
      )
    );
  };
  const argument = ts.isCallExpression(node) ? node.arguments.find(isIncluded) : undefined;
  if (argument) return scoped(argument, scope);
  const declared = parts
    .flatMap((part) => part.getSymbol()?.valueDeclaration ?? [])
    .find(ts.isClassLike);
  return declared && scoped(declared);
}

function isBuiltIn(model: Model, instance: ts.Type): boolean {
  const declaration = instance.getSymbol()?.valueDeclaration;
  return !!declaration && !ts.isClassLike(declaration) && !!platformOf(model, declaration);
}

const builtIn = memoizeInModel((model, constructor: ts.Type) =>
  memoize((instance: ts.Type): ClassModel => {
    const { name } = instance.symbol;
    return createClass(model, undefined, typedMembers(model, constructor, instance, undefined), {
      name,
      node: undefined,
      code: undefined,
      isComplete: true,
      isApplied: false,
      opaque: undefined,
      platform: Object.hasOwn(CONSTRUCTORS, name) ? CONSTRUCTORS[name] : [],
    });
  }),
);

function nameOfTyped(node: ts.Node, instance: ts.Type): string {
  const isNamed = (code: ts.Node): boolean => !contains(code, hasBody);
  if (ts.isCallExpression(node) && isNamed(node.expression)) return excerpt(node.expression);
  const declaration = instance.getSymbol()?.declarations?.[0];
  return (
    plainName(ts.getNameOfDeclaration(declaration)) ??
    (isNamed(node) ? excerpt(node) : 'an anonymous class')
  );
}
