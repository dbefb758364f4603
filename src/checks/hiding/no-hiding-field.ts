import ts from 'typescript';
import { memoize } from '../../core/cache.js';
import { callOf, isSuper } from '../../core/syntax.js';
import { tableEntriesOf } from '../../decorators/accessor-tables.js';
import { decoratorsOn, type Applied } from '../../decorators/applied.js';
import { inEffectOn } from '../../decorators/in-effect.js';
import { usesAccessorTables } from '../../decorators/installed-accessors.js';
import { hookLibrariesOf, isHookName } from '../../decorators/lifecycle-hooks.js';
import { accessesIn } from '../../flow/member-code.js';
import { basePropertyFor } from '../../hierarchy/checker-types.js';
import { isCheckedByTsc } from '../../hierarchy/compiler-errors.js';
import { inheritedBy, isField, prototypeMember } from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { entryOf } from '../../libraries/catalogue.js';
import { mayBeBuiltByBabel } from '../../packages/babel.js';
import {
  hiddenAccessorOf,
  removesFields,
  writtenGetterOf,
  type HiddenAccessor,
} from './no-hiding-field/accessors.js';
import { lockOn, type Lock } from './no-hiding-field/locks.js';

export type Hiding =
  | HiddenAccessor
  | Lock
  /** It is assigned to a read-only value on a built-in's prototype. */
  | { readonly kind: 'constant'; readonly base: Member }
  | { readonly kind: 'hook'; readonly library: string }
  /** It replaces the base's function field, and calls that through `super`. */
  | { readonly kind: 'super-call'; readonly base: Member }
  /** It overwrites what the constructor of a library's base class has loaded. */
  | { readonly kind: 'loaded-value'; readonly decorator: Applied };

/** The members of a class that may hide something of a base, a decorator or a library. */
export function hidingCandidatesIn(cls: ClassModel): Member[] {
  const mayBeInTable = usesAccessorTables(cls) || tableEntriesOf(cls).size > 0;
  const isCandidate = (member: Member): boolean =>
    !!member.overrides ||
    (isField(member) &&
      (mayBeInTable || isHookName(member.name) || decoratorsOn(member).length > 0));
  return cls.members.filter((member) => member.kind !== 'method' && isCandidate(member));
}

/** What a field hides, or what makes setting it throw. */
export const hidingOf = memoize((member: Member): Hiding | undefined => {
  if (!isField(member)) return writtenGetterOf(member);
  return (
    hiddenAccessorOf(member) ??
    hiddenConstantOf(member) ??
    hiddenHookOf(member) ??
    lockOn(member) ??
    failingSuperCallOf(member) ??
    loadedValueOf(member)
  );
});

/** The inherited method that an instance field redeclares. */
export function hiddenMethodOf(member: Member): Member | undefined {
  const base = isField(member) && !member.isStatic ? inheritedBy(member) : undefined;
  return base?.kind === 'method' ? base : undefined;
}

function hiddenConstantOf(member: Member): Hiding | undefined {
  const base = member.isDefined ? undefined : inheritedBy(member);
  return base?.kind === 'prototype-value' && base.rejectsWrites
    ? { kind: 'constant', base }
    : undefined;
}

function hiddenHookOf(member: Member): Hiding | undefined {
  const { owner, name, isStatic, value } = member;
  const library = (isStatic || !value ? [] : hookLibrariesOf(member)).find(({ hooks }) => {
    if (!hooks?.readFromPrototype) return false;
    if (hooks.calledByName?.includes(name) && prototypeMember(owner, member.key)) return false;
    const exception = entryOf(hooks.readFromInstance, name);
    // A class without a decorator may be of the kind for which the hook is read from the instance.
    return (
      exception === undefined || decoratorsOn(owner).some((each) => !exception.includes(each.name))
    );
  });
  return library && { kind: 'hook', library: library.name };
}

/** `super.name()` looks at the prototype, where the base's field is not. */
function failingSuperCallOf(member: Member): Hiding | undefined {
  const { owner, key, value, isStatic } = member;
  const base = value && !isStatic && owner.isComplete ? inheritedBy(member) : undefined;
  if (!value || !base || prototypeMember(owner.parent, key)) return undefined;
  const call = accessesIn(owner.model, value, key).find(
    (access) => isSuper(access.expression) && callOf(access) && !callOf(access)?.questionDotToken,
  );
  // tsc reports the call (TS2855) where it checks the file and sees a field in the base.
  const declaration = call && basePropertyFor(member)?.valueDeclaration;
  const isCompilerError =
    declaration && ts.isPropertyDeclaration(declaration) && isCheckedByTsc(member);
  return call && !isCompilerError ? { kind: 'super-call', base } : undefined;
}

function loadedValueOf(member: Member): Hiding | undefined {
  // With an accessor, an assigned field is an ordinary write.
  const decorator = inEffectOn(member).find(
    ({ description }) => description.setByConstructor && !description.installsAccessor,
  );
  return decorator &&
    !mayBeBuiltByBabel(member.owner.model, member.node) &&
    !removesFields(member.owner)
    ? { kind: 'loaded-value', decorator }
    : undefined;
}
