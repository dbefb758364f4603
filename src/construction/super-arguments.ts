import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { declarationInScope } from '../core/scope.js';
import {
  findAll,
  isAmbient,
  isNamed,
  isReference,
  isSuper,
  mayBeMissing,
  parametersOf,
  unwrap,
} from '../core/syntax.js';
import { lineageOf } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { constructionsOf } from '../references/class-references.js';

/** Where the argument of an ancestor's constructor comes from when a class is constructed. */
export type Origin =
  | { readonly kind: 'absent' | 'unknown' }
  /** A constructor on the way makes it without any of its own parameters. */
  | { readonly kind: 'fixed'; readonly expression: ts.Expression }
  /** It is, or is made from, the argument at this index of `new`. */
  | {
      readonly kind: 'caller';
      readonly index: number;
      readonly isUnchanged: boolean;
      /** The parameter that receives it, unless that is a built-in's. */
      readonly parameter: ts.ParameterDeclaration | undefined;
      /** What the first constructor on the way passes up, if there is one. */
      readonly expression: ts.Expression | undefined;
    };

export const superCallOf = memoize((constructor: ts.ConstructorDeclaration) =>
  findAll(constructor, ts.isCallExpression).find(({ expression }) => isSuper(expression)),
);

export function constructorParametersOf(cls: ClassModel): readonly ts.ParameterDeclaration[] {
  const constructor = constructorIn(cls.code ?? cls.node);
  return constructor ? parametersOf(constructor) : [];
}

/** The class whose constructor receives the arguments of `new`. */
export function constructorOwnerOf(cls: ClassModel | undefined): ClassModel | undefined {
  let owner = cls;
  while (owner && !constructorIn(owner.code ?? owner.node)) owner = owner.parent;
  return owner;
}

/** The parameters of a function that an expression in it is made from, through local variables. */
export function parametersIn(expression: ts.Node, owner: ts.Node): ts.ParameterDeclaration[] {
  const found = new Set<ts.ParameterDeclaration>();
  const pending = new Set([expression]);
  for (const each of pending) {
    for (const reference of findAll(each, isReference)) {
      const declaration = declarationInScope(reference);
      const root = declaration && ts.findAncestor(declaration, isVariable);
      if (root && ts.isParameter(root) && root.parent === owner) found.add(root);
      else if (root?.initializer && root.pos >= owner.pos && root.end <= owner.end) {
        pending.add(root.initializer);
      }
    }
  }
  return [...found];
}

function isVariable(node: ts.Node): node is ts.ParameterDeclaration | ts.VariableDeclaration {
  return ts.isParameter(node) || ts.isVariableDeclaration(node);
}

/** Follows an argument of an ancestor's constructor down through the calls of `super`. */
export function originOf(cls: ClassModel, ancestor: ClassModel, index: number): Origin {
  const parameter = constructorParametersOf(ancestor)[index];
  let origin: Origin = {
    kind: 'caller',
    index,
    isUnchanged: true,
    parameter,
    expression: undefined,
  };
  const below = lineageOf(cls).filter(({ depth }) => depth > ancestor.depth);
  for (const each of below.reverse()) {
    if (origin.kind !== 'caller') break;
    const constructor = constructorIn(each.code ?? each.node);
    if (each.opaque || (constructor && isAmbient(constructor))) return { kind: 'unknown' };
    if (constructor) origin = passedBy(constructor, origin);
  }
  return origin;
}

function passedBy(
  constructor: ts.ConstructorDeclaration,
  origin: Extract<Origin, { kind: 'caller' }>,
): Origin {
  const given = superCallOf(constructor)?.arguments;
  if (!given) return { kind: 'unknown' };
  const parameters = parametersOf(constructor);
  const spreadAt = given.findIndex(ts.isSpreadElement);
  if (spreadAt !== -1 && spreadAt <= origin.index) {
    const { expression } = given[spreadAt] as ts.SpreadElement;
    const restAt = parameters.findIndex(
      ({ name, dotDotDotToken }) => dotDotDotToken && isNamed(expression, name.getText()),
    );
    if (isNamed(expression, 'arguments')) return { ...origin, index: origin.index - spreadAt };
    return restAt === -1
      ? { kind: 'unknown' }
      : { ...origin, index: restAt + origin.index - spreadAt };
  }
  const expression = given[origin.index];
  if (!expression || isNamed(expression, 'undefined')) return { kind: 'absent' };
  const [parameter] = parametersIn(expression, constructor);
  if (!parameter) return { kind: 'fixed', expression };
  return {
    kind: 'caller',
    index: parameters.indexOf(parameter),
    isUnchanged: origin.isUnchanged && isNamed(unwrap(expression), parameter.name.getText()),
    parameter,
    expression: origin.expression ?? expression,
  };
}

/** The arguments at an index of the `new` expressions for a class. */
export function argumentsGiven(cls: ClassModel, index: number): ts.Expression[] {
  return constructionsOf(cls).flatMap((each) => each.arguments?.[index] ?? []);
}

/** Whether some construction of the class does give the ancestor that argument. */
export function isGiven(cls: ClassModel, origin: Origin): boolean {
  if (origin.kind !== 'caller') return origin.kind === 'fixed';
  const { parameter, index } = origin;
  const isRequired = parameter && !mayBeMissing(parameter) && !parameter.dotDotDotToken;
  return isRequired === true || argumentsGiven(cls, index).length > 0;
}

/** The own constructor's parameter that is handed on as the base's argument at an index. */
export function forwardedTo(
  cls: ClassModel,
  base: ClassModel,
  index: number,
): ts.ParameterDeclaration | undefined {
  const origin = originOf(cls, base, index);
  if (origin.kind !== 'caller' || !origin.expression) return undefined;
  // `value ?? fallback` still hands the value on, while `value.part` is something else.
  const passed = unwrap(origin.expression);
  const isWhole = ts.isIdentifier(ts.isBinaryExpression(passed) ? unwrap(passed.left) : passed);
  return isWhole && origin.parameter?.parent.parent === cls.node ? origin.parameter : undefined;
}
