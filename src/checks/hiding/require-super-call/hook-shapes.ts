import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { isInProgram } from '../../../core/model.js';
import { isThis } from '../../../core/scope.js';
import { parametersOf, returnsOf } from '../../../core/syntax.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows } from '../../../flow/member-code.js';
import { libraryDeclaring } from '../../../hierarchy/library-classes.js';
import { nearest } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';

/* What a method's declaration shows about its role as a hook. */

const NO_VALUE: ts.TypeFlags = ts.TypeFlags.Void | ts.TypeFlags.Undefined;

/** Whether a method is called for its effects: it returns `void`, `Promise<void>` or `this`. */
export function returnsNothing(member: Member): boolean {
  const [code] = functionsOf(member);
  if (!code || code.asteriskToken) return false;
  if (returnsOf(code).every(isThis)) return true;
  const { model } = member.owner;
  const signature = isInProgram(model, code) && model.checker.getSignatureFromDeclaration(code);
  const result = signature && model.checker.getAwaitedType(signature.getReturnType());
  return !!result && unionConstituents(result).every((type) => isTypeFlagSet(type, NO_VALUE));
}

/** A mixin's method that adds to the one below it, as a plugin's hook does, and is no default. */
export function isMixinHook(method: Member): boolean {
  return method.owner.isApplied && reachesSuper(method);
}

/** A method without parameters that a package's class declares for subclasses, such as `init()`. */
export function isPackageHook(method: Member): boolean {
  const root = nearest(method, ({ overrides }) => !overrides);
  return (
    root !== method &&
    !!root?.node.getSourceFile().isDeclarationFile &&
    functionsOf(method).every((code) => parametersOf(code).length === 0)
  );
}

/** Whether a base's hook is more than the framework's own, a stub that throws, or an empty body. */
export function hasWorkOfItsOwn(hook: Member): boolean {
  const [code] = libraryDeclaring(hook.owner, hook.node) ? [] : functionsOf(hook);
  return !!code && !isEmpty(code) && !onlyThrows(hook.owner.model, code);
}
