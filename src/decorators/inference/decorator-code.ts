import ts from 'typescript';
import { CycleGuard } from '../../core/budget.js';
import type { Model } from '../../core/model.js';
import {
  accessedName,
  hasBody,
  isAccess,
  isWritten,
  returnsOf,
  unwrap,
  walk,
  type FunctionWithBody,
} from '../../core/syntax.js';
import { runsAtOnceIn } from '../../flow/callbacks.js';
import type { Position } from '../../libraries/description/library.js';
import { declared } from '../../values/bindings.js';
import { enter, scoped, type Scope, type Scoped } from '../../values/calls.js';
import { fingerprint } from '../../values/equivalence.js';
import { evaluate } from '../../values/evaluate.js';
import { readBody, type DecoratedKind, type Mark } from './body-effects.js';
import type { BodyEffect } from './describe-effects.js';
import { setsOptOut } from './opt-outs.js';
import { rolesAmong, type Argument, type Role } from './parameter-roles.js';
import { isLibraryFactory, type DecoratorResolver, type Resolved } from './resolve-expression.js';

/** Where a decorator is written. */
export interface Placement extends DecoratedKind {
  readonly position: Position;
  /** The name of the member, which is the default of a slot's key. */
  readonly name: string;
}

/** What the code of one decorator does, together with its helpers. */
export interface DecoratorCode {
  readonly effects: Set<BodyEffect>;
  /** The decorators that it applies to the same declaration. */
  readonly inner: Resolved[];
  /** The calls that apply them. */
  readonly applications: Set<ts.Node>;
  /** Equal for two decorators that store their marks in the same place. */
  markSlot?: string | undefined;
}

/** One call of a function on the way from the decorator into its helpers. */
interface Frame {
  readonly code: Scoped<FunctionWithBody>;
  readonly given: readonly Argument[];
  /** Whether the decorator returns what this function returns. */
  readonly isResult: boolean;
  /** Whether it is called from a closure, and so runs later if at all. */
  readonly isDeferred: boolean;
}

/** Reads a decorator's function, and follows the decorated declaration into the helpers that get it. */
export class DecoratorCodeReader {
  readonly #guard = new CycleGuard<ts.Node>();
  readonly #model: Model;
  readonly #placement: Placement;
  readonly #resolver: DecoratorResolver;
  /** The roles of the arguments that a decorator gets at this placement. */
  readonly #signature: readonly Argument[];

  constructor(model: Model, placement: Placement, resolver: DecoratorResolver) {
    this.#model = model;
    this.#placement = placement;
    this.#resolver = resolver;
    this.#signature = signatureAt(placement);
  }

  read(code: Scoped<FunctionWithBody>): DecoratorCode {
    const found: DecoratorCode = { effects: new Set(), inner: [], applications: new Set() };
    this.#readFunction({ code, given: this.#signature, isResult: true, isDeferred: false }, found);
    if (this.#guard.isSpent) found.effects.add('escapes');
    return found;
  }

  #readFunction(frame: Frame, found: DecoratorCode): void {
    const { node, scope } = frame.code;
    const { effects, calls, mark } = readBody(node, frame.given, this.#placement, frame.isResult);
    for (const effect of effects) found.effects.add(effect);
    found.markSlot ??= mark && this.#slotOf(mark, scope);
    if (mark?.kind === 'key' && setsOptOut(this.#model, scoped(mark.node, scope)))
      found.effects.add('opts-out');
    const results = frame.isResult ? returnsOf(node).map((each) => unwrap(each)) : [];
    this.#guard.run(node, () => {
      for (const { node: call, passed } of calls) {
        const isInClosure = ts.findAncestor(call, hasBody) !== node;
        if (isInClosure && !rolesAmong(passed).some(givesAccessToDeclaration)) continue;
        const isDeferred = isInClosure && !runsAtOnceIn(this.#model, call, node);
        // Follow one deferred closure only: a second one leads into a framework's own code.
        if (isDeferred && frame.isDeferred) continue;
        const next = {
          given: passed,
          isResult: results.includes(call),
          isDeferred: isDeferred || frame.isDeferred,
        };
        this.#readCall(scoped(call, scope), next, found);
      }
    });
  }

  #slotOf({ kind, node }: Mark, scope: Scope): string | undefined {
    if (kind === 'key') return fingerprint(this.#model, scoped(node, scope));
    if (!isAccess(node)) return undefined;
    if (kind === 'property') return accessedName(node);
    // A collection that a factory or a helper holds differs from call to call.
    const { node: collection } = evaluate(this.#model, scoped(node.expression, scope));
    const isShared = ts.isNewExpression(collection) && !ts.findAncestor(collection, hasBody);
    return isShared ? declared(this.#model, collection, []).id : undefined;
  }

  #readCall(
    call: Scoped<ts.CallExpression>,
    frame: Omit<Frame, 'code'>,
    found: DecoratorCode,
  ): void {
    const roles = rolesAmong(frame.given);
    // A library's factory gets the target inside an object: `registerDecorator({ target })`.
    if (roles.length === 0 && !call.node.arguments.some(ts.isObjectLiteralExpression)) return;
    const apply = (decorator: Resolved): void => {
      found.inner.push(decorator);
      found.applications.add(call.node);
    };
    for (const callee of this.#resolver.resolveBranch(scoped(call.node.expression, call.scope))) {
      if (isLibraryFactory(callee) && callee.path.length === 1)
        apply({ ...callee, identity: undefined });
      else if (roles.length === 0) continue;
      else if (callee.source === 'unknown') this.#readUnknownCall(roles, frame.isResult, found);
      else if (callee.source !== 'code') {
        if (this.#startsLikeDecorator(frame.given)) apply(callee);
      } else if (callee.identity && this.#isDecoratorCall(frame.given)) apply(callee);
      else
        this.#readFunction(
          { ...frame, code: scoped(callee.code.node, enter(callee.code, call)) },
          found,
        );
    }
  }

  #readUnknownCall(roles: readonly Role[], isResult: boolean, { effects }: DecoratorCode): void {
    if (roles.includes('descriptor') || roles.includes('context')) effects.add('escapes');
    else if (roles.includes('function'))
      effects.add(isResult && this.#placement.syntax === 'standard' ? 'wraps' : 'captures');
  }

  #startsLikeDecorator([first, second]: readonly Argument[]): boolean {
    const isOnClass = this.#placement.position === 'class';
    return first === this.#signature[0] && (isOnClass || second === this.#signature[1]);
  }

  /** Whether a call passes exactly what a decorator gets. A helper usually gets more, or less. */
  #isDecoratorCall(passed: readonly Argument[]): boolean {
    const signature = this.#signature;
    return (
      this.#startsLikeDecorator(passed) &&
      passed.length <= signature.length &&
      passed.every((role, index) => role === signature[index])
    );
  }
}

function signatureAt({ syntax, position, storesValue }: Placement): Argument[] {
  if (syntax === 'legacy')
    return ['target', 'key', position === 'member' ? 'descriptor' : undefined];
  if (position === 'class') return ['target', 'context'];
  return [storesValue ? 'descriptor' : 'function', 'context'];
}

function givesAccessToDeclaration(role: Role): boolean {
  return role === 'target' || role === 'descriptor' || role === 'context';
}

/** Whether a function calls or assigns anything apart from the given calls. */
export function hasCodeBeyond({ body }: FunctionWithBody, calls: ReadonlySet<ts.Node>): boolean {
  let hasMore = false;
  walk(body, (node) => {
    if (calls.has(node)) return false;
    hasMore ||= ts.isCallOrNewExpression(node) || isWritten(node);
    return !hasMore;
  });
  return hasMore;
}
