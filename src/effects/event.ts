import type ts from 'typescript';
import type { Key } from '../core/keys.js';
import type { FunctionWithBody } from '../core/syntax.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { NO_ARGUMENTS, type Scope } from '../values/calls.js';
import type { ScopedGuard } from '../values/guards.js';

/** A function that is running. */
export interface Frame {
  readonly code: FunctionWithBody;
  readonly scope: Scope;
  /** The method or the accessor that it is. A helper function has none. */
  readonly member?: Member | undefined;
  /** The access or the call that runs it. Nothing inside a built-in constructor. */
  readonly site: ts.Node | undefined;
}

/** How the code that is running was reached. */
export interface Caller {
  /** The class in whose code it stands. */
  readonly author: ClassModel;
  readonly scope: Scope;
  /** The methods and helpers that lead to it, outermost first. */
  readonly frames: readonly Frame[];
  readonly guards: readonly ScopedGuard[];
  /** The member of the instance that the surrounding expression is assigned to. */
  readonly sink: Key | undefined;
  /** Whether it may run only later: after an `await`, or in a callback. */
  readonly isDeferred: boolean;
  /** Whether nothing uses what the running function returns. */
  readonly isResultDiscarded: boolean;
}

/** What an effect is once its names have been resolved. */
export interface Use {
  /** `copy` writes whatever keys another object has. */
  readonly kind: 'read' | 'call' | 'write' | 'delete' | 'copy';
  /** The member of the instance that it touches. Nothing if it is about another object. */
  readonly key: Key | undefined;
  /** The access, or what stands for it. Nothing inside a built-in constructor. */
  readonly node: ts.Node | undefined;
  /** What is written, or the object that is copied from. */
  readonly value?: ts.Expression | undefined;
  readonly call?: ts.CallExpression | ts.NewExpression;
  readonly onSuper?: boolean;
  /** Whether a write passes over setters, as `Object.defineProperty` does. */
  readonly defines?: boolean | undefined;
  /** The field whose own initialisation it is. */
  readonly field?: Member;
}

/** One thing that happens while some code runs on an instance. */
export interface Event extends Use, Caller {
  /** The function that it runs, if that is read too. */
  readonly callee: Frame | undefined;
}

export function startIn(author: ClassModel): Caller {
  return {
    author,
    scope: NO_ARGUMENTS,
    frames: [],
    guards: [],
    sink: undefined,
    isDeferred: false,
    isResultDiscarded: true,
  };
}
