import ts from 'typescript';
import { isPrivateKey, isSymbolKey, stringKey } from '../../../core/keys.js';
import { isThis } from '../../../core/scope.js';
import { hasModifier, isSuper } from '../../../core/syntax.js';
import { decoratorsOn } from '../../../decorators/applied.js';
import { inEffectOn } from '../../../decorators/in-effect.js';
import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { isSuperAccess } from '../../../effects/super-calls.js';
import { privateHelpersOf } from '../../../effects/trace.js';
import { accessesIn } from '../../../flow/member-code.js';
import { interfaceContractsOf } from '../../../hierarchy/contracts.js';
import { isEmitted } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { memberReferencesNamed } from '../../../references/member-references.js';
import type { NearMiss } from './real-members.js';

/* Whether a member does nothing under the name that it has. */

/** Whether a member overrides nothing, implements nothing, and is no hook. */
export function standsAlone(member: Member): boolean {
  const { kind, key, overrides } = member;
  if (overrides || !isEmitted(member) || kind === 'assignment' || kind === 'parameter-property')
    return false;
  return (
    !isSymbolKey(key) &&
    interfaceContractsOf(member).length === 0 &&
    hookLibrariesOf(member).length === 0
  );
}

/** Whether nothing uses a member, and it is no shortcut to the one that it resembles. */
export function isUnusedBeside(member: Member, miss: NearMiss): boolean {
  if (hasModifier(member.node, ts.SyntaxKind.OverrideKeyword) || isShortcutTo(member, miss))
    return false;
  // A decorator hands the member to code that needs no reference to it, unless it was copied with it.
  const inherited = miss.base ? inEffectOn(miss.base) : [];
  const own = decoratorsOn(member);
  const isCopied =
    own.length === 0 || own.some((each) => inherited.some(({ id }) => id === each.id));
  return isCopied && !isReferenced(member, miss);
}

/** A member that uses the real one of its own object is a shortcut, unless it does so through `super`. */
function isShortcutTo(member: Member, { name, difference }: NearMiss): boolean {
  const accesses = [member, ...privateHelpersOf(member)].flatMap(({ owner, node }) =>
    accessesIn(owner.model, node, stringKey(name)),
  );
  if (difference === 'static' || difference === 'instance')
    return accesses.some(({ expression }) => !isSuper(expression));
  return accesses.some(({ expression }) => isThis(expression)) && !accesses.some(isSuperAccess);
}

function isReferenced(member: Member, miss: NearMiss): boolean {
  const { model, node } = member.owner;
  if (isPrivateKey(member.key)) return !node || accessesIn(model, node, member.key).length > 0;
  // A reference that the checker cannot resolve, or that goes through a structural type, may reach it.
  return memberReferencesNamed(model, member.name).some(
    ({ declarations }) =>
      declarations?.some((each) => each === member.node || isStructural(each, miss)) ?? true,
  );
}

/** A member of an interface. One with `new (…)` describes a class, and so reaches its statics. */
function isStructural(declaration: ts.Node, { difference }: NearMiss): boolean {
  if (!ts.isTypeElement(declaration) || ts.isClassElement(declaration)) return false;
  if (difference === 'static')
    return !!declaration.parent.forEachChild(ts.isConstructSignatureDeclaration);
  return difference !== 'instance' && difference !== 'private';
}
