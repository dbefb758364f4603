import ts from 'typescript';
import { keyOfAccess } from '../core/keys.js';
import { MAX_CALL_DEPTH, MAX_VALUE_DEPTH } from '../core/limits.js';
import { declarationInScope, isGlobalNamed, isReassigned, isThis } from '../core/scope.js';
import {
  accessedName,
  callOf,
  contains,
  hasBody,
  isAccess,
  isFallback,
  isInside,
  isReference,
  mayBeMissing,
  parametersOf,
  plainName,
  returnsOf,
  unwrap,
  walk,
  type Access,
} from '../core/syntax.js';
import { isTested } from '../flow/conditions.js';
import { lineageOf, prototypeMember } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { constructionsOf } from '../references/class-references.js';
import { isSameCode } from '../values/equivalence.js';
import { Budget, evaluate, scoped, valueOf, type Scoped } from '../values/evaluate.js';
import { createsObject, isUndefinedLiteral, propertiesOf } from '../values/literals.js';
import { ANY_KEY } from './copies.js';
import type { Step } from './phase.js';
import { ownSteps, stepsBefore } from './simulate.js';
import { superArgumentOf } from './super-arguments.js';

/* Where a value in the construction of an instance comes from. */

/** Where an expression is evaluated. */
export type Site = Pick<Step, 'phase' | 'frames'>;

export type Origin =
  | { readonly kind: 'undefined' | 'unknown' }
  /** An expression that cannot be traced further, such as a literal or a call. */
  | { readonly kind: 'expression'; readonly node: ts.Node; readonly site: Site }
  | ArgumentOrigin;

/** An argument of `new`, or a property of one. */
export interface ArgumentOrigin {
  readonly kind: 'argument';
  readonly index: number;
  /** The properties that are read from it: `['size']` for `options.size`. */
  readonly path: readonly string[];
  /** The parameter that receives it, unless that is a built-in's. */
  readonly parameter: ts.ParameterDeclaration | undefined;
}

const UNKNOWN: Origin = { kind: 'unknown' };
const UNDEFINED: Origin = { kind: 'undefined' };

/**
 * Traces an expression back through locals, parameters, calls of `super`, members that construction
 * has stored, and fallbacks for a missing value. `cls` is the class that `new` is applied to.
 */
export function originOf(cls: ClassModel, site: Site, expression: ts.Node): Origin {
  return new Tracer(cls).trace(site, expression);
}

/** The origin of what a step writes. */
export function originOfWrite(cls: ClassModel, step: Step): Origin {
  return new Tracer(cls).traceWrite(step);
}

/** The origin of the argument that an ancestor's constructor gets at a position. */
export function originOfArgument(cls: ClassModel, ancestor: ClassModel, index: number): Origin {
  return new Tracer(cls).traceArgument(ancestor, index);
}

class Tracer {
  readonly #cls: ClassModel;
  readonly #budget = new Budget();
  #depth = 0;

  constructor(cls: ClassModel) {
    this.#cls = cls;
  }

  trace(site: Site, expression: ts.Node): Origin {
    if (this.#depth > MAX_CALL_DEPTH || !this.#budget.spend()) return UNKNOWN;
    const node = unwrap(expression);
    this.#depth++;
    const origin = this.#traceNode(site, node);
    this.#depth--;
    return origin ?? { kind: 'expression', node, site };
  }

  traceWrite(step: Step): Origin {
    const { phase, argument, field, value } = step;
    if (argument !== undefined) return this.traceArgument(phase, argument);
    if (field?.code && ts.isParameter(field.code))
      return this.#traceParameter(step, field.code) ?? UNKNOWN;
    if (value) return this.trace(step, value);
    return field ? UNDEFINED : UNKNOWN;
  }

  traceArgument(ancestor: ClassModel, index: number): Origin {
    const passed = superArgumentOf(this.#cls, ancestor, index);
    if (passed.kind !== 'expression') return passed;
    return this.trace({ phase: passed.caller, frames: [] }, passed.node);
  }

  #traceNode(site: Site, node: ts.Node): Origin | undefined {
    if (isUndefinedLiteral(node)) return UNDEFINED;
    if (ts.isIdentifier(node)) return this.#traceName(site, node);
    if (isFallback(node)) return this.#orElse(this.trace(site, node.left), site, node.right);
    if (ts.isConditionalExpression(node)) return this.#traceTestedBranch(site, node);
    const access = ts.isCallExpression(node) ? unwrap(node.expression) : node;
    if (!isAccess(access)) return undefined;
    if (isThis(access.expression)) return this.#traceMember(site, access);
    return access === node
      ? this.#traceProperty(this.trace(site, access.expression), accessedName(access))
      : undefined;
  }

  #orElse(origin: Origin, site: Site, fallback: ts.Expression | undefined): Origin {
    return origin.kind === 'undefined' && fallback ? this.trace(site, fallback) : origin;
  }

  /** `size === undefined ? 3 : size` is a fallback too. */
  #traceTestedBranch(
    site: Site,
    { condition, whenTrue, whenFalse }: ts.ConditionalExpression,
  ): Origin | undefined {
    const isChecked = (branch: ts.Node): boolean =>
      contains(
        condition,
        (node) =>
          (isReference(node) || isAccess(node)) &&
          isTested(node) &&
          isSameCode(this.#cls.model, scoped(node), scoped(branch)),
      );
    if (isChecked(whenTrue)) return this.#orElse(this.trace(site, whenTrue), site, whenFalse);
    return isChecked(whenFalse)
      ? this.#orElse(this.trace(site, whenFalse), site, whenTrue)
      : undefined;
  }

  #traceName(site: Site, name: ts.Identifier): Origin | undefined {
    if (isGlobalNamed(name, 'arguments')) return UNKNOWN;
    const declaration = declarationInScope(name);
    if (!declaration || !ts.findAncestor(declaration.parent, hasBody)) {
      const { node } = evaluate(this.#cls.model, scoped(name));
      return { kind: 'expression', node, site };
    }
    const origin = this.#traceDeclaration(site, declaration);
    // The condition of `for (let i = 0; i < size; i++)` decides on the first round.
    const { parent: loop } = declaration.parent;
    if (ts.isForStatement(loop) && loop.condition && isInside(name, loop.condition)) return origin;
    // `options = options || {}` leaves an argument what it is. Any other value may have changed.
    return origin?.kind !== 'argument' && isReassigned(declaration) ? UNKNOWN : origin;
  }

  #traceDeclaration(site: Site, declaration: ts.Node): Origin | undefined {
    if (ts.isParameter(declaration)) return this.#traceParameter(site, declaration);
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && this.trace(site, declaration.initializer);
    if (!ts.isBindingElement(declaration)) return undefined;
    const { parent: pattern, propertyName, name, dotDotDotToken, initializer } = declaration;
    const whole = this.#traceDeclaration(site, pattern.parent);
    if (!whole || dotDotDotToken || ts.isArrayBindingPattern(pattern)) return whole;
    return this.#orElse(
      this.#traceProperty(whole, plainName(propertyName ?? name)) ?? UNKNOWN,
      site,
      initializer,
    );
  }

  #traceParameter(site: Site, parameter: ts.ParameterDeclaration): Origin | undefined {
    const { phase, frames } = site;
    const index = parametersOf(parameter.parent).indexOf(parameter);
    if (parameter.parent === constructorIn(phase.code))
      return this.#orElse(this.traceArgument(phase, index), site, parameter.initializer);
    const depth = frames.findLastIndex(({ code }) => code === parameter.parent);
    // The parameter of a callback is an item of a collection, which has a guard of its own.
    if (depth === -1) return undefined;
    const args = frames[depth]?.args;
    if (!args || parameter.dotDotDotToken || args.some(ts.isSpreadElement)) return UNKNOWN;
    const argument = args[index];
    const given = argument
      ? this.trace({ phase, frames: frames.slice(0, depth) }, argument)
      : UNDEFINED;
    return this.#orElse(given, site, parameter.initializer);
  }

  #traceProperty(object: Origin, name: string | undefined): Origin | undefined {
    if (object.kind === 'argument') return { ...object, path: [...object.path, name ?? ''] };
    if (object.kind !== 'expression') return object;
    const { node, site } = object;
    if (name === undefined || !ts.isObjectLiteralExpression(node)) return undefined;
    for (const property of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.#traceProperty(this.trace(site, property.expression), name) ?? UNKNOWN;
        if (spread.kind !== 'undefined') return spread;
      } else if (plainName(property.name) === name) {
        return this.trace(site, valueOf(this.#cls.model, scoped(property))?.node ?? property);
      }
    }
    return UNDEFINED;
  }

  /** `this.name` or `this.name()`, as the instance is at that moment. */
  #traceMember({ phase, frames: current }: Site, access: Access): Origin | undefined {
    const cls = this.#cls;
    const key = keyOfAccess(cls.model, access);
    const steps =
      key === undefined ? [] : phase === cls ? ownSteps(cls, key) : stepsBefore(cls, key);
    const reads = steps.filter(
      (each) => each.node === access && each.phase === phase && !each.stores,
    );
    const step = reads.find(({ frames }) => frames.at(-1) === current.at(-1)) ?? reads[0];
    if (!step) return UNKNOWN;
    const { kind, callee, previous, frames } = step;
    if (callee) {
      const [result, ...others] = returnsOf(callee.code);
      return result && others.length === 0
        ? this.trace({ phase, frames: [...frames, callee] }, result)
        : UNKNOWN;
    }
    if (kind === 'call') return UNKNOWN;
    if (previous) return previous.guards.length === 0 ? this.traceWrite(previous) : UNKNOWN;
    const member = prototypeMember(cls, step.key);
    if (member)
      return member.kind === 'method' && member.code
        ? { kind: 'expression', node: member.code, site: step }
        : UNKNOWN;
    return stepsBefore(cls, ANY_KEY).length === 0 && lineageOf(cls).every(hasKnownConstructor)
      ? UNDEFINED
      : UNKNOWN;
  }
}

function hasKnownConstructor({ code, platform, isComplete }: ClassModel): boolean {
  return isComplete && (!!code || !!platform);
}

/** The origins of the values that an expression is computed from, apart from constants. */
export function inputsOf(cls: ClassModel, origin: Origin, depth = 0): Origin[] {
  if (origin.kind !== 'expression') return [origin];
  if (depth > MAX_VALUE_DEPTH) return [UNKNOWN];
  const { node: root, site } = origin;
  const inputs: Origin[] = [];
  walk(root, (node) => {
    // `#size in this` and `isReady(this)` depend on how far the construction has come.
    if (isThis(node)) inputs.push(UNKNOWN);
    if (node === root || !isTraceable(node)) return !hasBody(node) && !ts.isTypeNode(node);
    const inner = originOf(cls, site, node);
    const isOpaque = inner.kind === 'expression' && inner.node === node;
    if (isMadeByConstructor(inner)) inputs.push(inner);
    if (!isOpaque) inputs.push(...inputsOf(cls, inner, depth + 1));
    return isOpaque;
  });
  return inputs;
}

/** A name, a property, or a call of an own method. Of `text.trim()` only `text` is an input. */
function isTraceable(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return isReference(node) || (isAccess(node) && !callOf(node));
  const callee = unwrap(node.expression);
  return isAccess(callee) && isThis(callee.expression);
}

/** An object that the class's own code makes, as opposed to a module's constant or a global. */
function isMadeByConstructor(origin: Origin): boolean {
  if (origin.kind !== 'expression' || hasBody(origin.node)) return false;
  return createsObject(origin.node) && !!ts.findAncestor(origin.node, ts.isClassElement);
}

/** Whether some construction of a class supplies a value. */
export function isGiven(cls: ClassModel, origin: Origin): boolean {
  if (origin.kind !== 'argument') return origin.kind === 'expression';
  const { parameter, index, path } = origin;
  const isRequired = !!parameter && !mayBeMissing(parameter) && !parameter.dotDotDotToken;
  if (isRequired && path.length === 0) return true;
  return constructionsOf(cls).some(({ arguments: args }) => {
    const argument = args?.[index];
    const pick = (value: Scoped | undefined, name: string): Scoped | undefined =>
      value && propertiesOf(cls.model, value)?.get(name);
    return !!argument && path.reduce(pick, scoped(argument)) !== undefined;
  });
}
