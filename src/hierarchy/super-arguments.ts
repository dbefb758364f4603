import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isGlobalNamed, localReferencesTo, parameterIndexOf } from '../core/scope.js';
import { findAll, isFallback, isInside, isSuper, parametersOf } from '../core/syntax.js';
import { scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { lineageOf } from './lookup.js';
import { constructorIn } from './members.js';
import type { ClassModel, Member } from './types.js';

/* How arguments travel from `new` up through the calls of `super`. */

export const superCallOf = memoize((constructor: ts.Node) =>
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

export type SuperArgument =
  | { readonly kind: 'undefined' | 'unknown' }
  /** An argument in the `super` call of a class on the way. */
  | { readonly kind: 'expression'; readonly node: ts.Expression; readonly caller: ClassModel }
  | {
      /** The argument of `new` at this position, which no constructor on the way touches. */
      readonly kind: 'argument';
      readonly index: number;
      readonly path: readonly [];
      readonly parameter: ts.ParameterDeclaration | undefined;
    };

/** What an ancestor's constructor gets at a position when a class is constructed. */
export function superArgumentOf(
  cls: ClassModel,
  ancestor: ClassModel,
  position: number,
): SuperArgument {
  let index = position;
  const below = lineageOf(cls).filter(({ depth }) => depth > ancestor.depth);
  for (const caller of below.reverse()) {
    const constructor = constructorIn(caller.code ?? caller.node);
    if (!constructor && !caller.opaque) continue;
    const given = constructor && superCallOf(constructor)?.arguments;
    if (!given) return { kind: 'unknown' };
    const spread = given.slice(0, index + 1).find(ts.isSpreadElement);
    if (!spread) {
      const node = given[index];
      return node ? { kind: 'expression', node, caller } : { kind: 'undefined' };
    }
    const start = startOfSpread(constructor, spread);
    if (start === -1) return { kind: 'unknown' };
    index += start - given.indexOf(spread);
  }
  return {
    kind: 'argument',
    index,
    path: [],
    parameter: constructorParametersOf(ancestor)[position],
  };
}

/** The position of the first own argument in `...arguments` or `...rest`, or -1 for any other spread. */
function startOfSpread(
  constructor: ts.SignatureDeclaration,
  { expression }: ts.SpreadElement,
): number {
  if (isGlobalNamed(expression, 'arguments')) return 0;
  const index = parameterIndexOf(constructor, expression);
  return parametersOf(constructor)[index]?.dotDotDotToken ? index : -1;
}

/** The own constructor's parameter that is passed on as the base's argument at a position. */
export function forwardedTo(
  cls: ClassModel,
  base: ClassModel,
  position: number,
): ts.ParameterDeclaration | undefined {
  const passed = superArgumentOf(cls, base, position);
  if (passed.kind !== 'expression') return undefined;
  const { node } = evaluate(cls.model, scoped(passed.node));
  // `value ?? fallback` still passes the value on.
  const constructor = constructorIn(passed.caller.code);
  const index = constructor
    ? parameterIndexOf(constructor, isFallback(node) ? node.left : node)
    : -1;
  if (index === -1) return undefined;
  return passed.caller === cls
    ? constructorParametersOf(cls)[index]
    : forwardedTo(cls, passed.caller, index);
}

/** Whether a parameter property is used in the arguments of `super(…)`. */
export function isParameterPassedOn({ node, owner }: Member): boolean {
  const constructor = ts.isParameter(node) ? constructorIn(owner.code) : undefined;
  const call = constructor && superCallOf(constructor);
  return !!call && localReferencesTo(node).some((each) => isInside(each, call));
}
