import ts from 'typescript';
import { ownValueOf } from '../../../construction/stored-values.js';
import { declarationInScope, localReferencesTo } from '../../../core/scope.js';
import { findAll, hasModifier, isInside, isReference, parametersOf } from '../../../core/syntax.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf, onlyThrows, refersTo, thisAccessesOf } from '../../../flow/member-code.js';
import { isAccessor, isField } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import { superCallOf } from '../../../hierarchy/super-arguments.js';
import type { Member } from '../../../hierarchy/types.js';
import { memberReferencesNamed } from '../../../references/member-references.js';
import { createsObject } from '../../../values/value.js';
import { isRead, type Internal } from './internals.js';

/* Whether a member is a new one of its class, or is written for the internal member of its name. */

export function isOwnMember(member: Member, internal: Internal): boolean {
  if (isMarked(member) || !bringsValue(member) || usesInherited(member)) return false;
  if (internal.kind === 'node') return true;
  const { base, isState } = internal;
  if (isHook(base) || mayStoreSameValue(member, base)) return false;
  // A member that only inherited code uses is there for that code, unless it cannot serve it.
  if (isState || hasOtherShape(member, base)) return true;
  // A static that the project's own base only reads is a setting, whoever else reads it.
  const isSetting = internal.kind === 'private' && member.isStatic && isField(member);
  return !isSetting && isUsedByItsAuthor(member);
}

/** `override` does not compile where the typings lack the member, so comments count too. */
function isMarked({ node }: Member): boolean {
  const { text } = node.getSourceFile();
  const isSuppression = ({ pos, end }: ts.CommentRange): boolean =>
    /@ts-(expect-error|ignore)\b/.test(text.slice(pos, end));
  return (
    hasModifier(node, ts.SyntaxKind.OverrideKeyword) ||
    hasModifier(node, ts.SyntaxKind.DeclareKeyword) ||
    !!ts.getJSDocOverrideTagNoCache(node) ||
    (ts.getLeadingCommentRanges(text, node.pos) ?? []).some(isSuppression)
  );
}

/** A field that its class does not initialise only gives the inherited one a type. */
function bringsValue(member: Member): boolean {
  return member.kind === 'field' || member.kind === 'declared'
    ? !!member.value || !!ownValueOf(member)
    : member.kind !== 'abstract';
}

/** `super.flush()`, or `flush = debounce(this.flush)` */
function usesInherited(member: Member): boolean {
  const { owner, value, key } = member;
  const wraps = !!value && functionsOf(member).length === 0 && refersTo(owner.model, value, key);
  return wraps || reachesSuper(member);
}

/** A method that is empty or only throws is there to be overridden. */
function isHook(base: Member): boolean {
  return functionsOf(base).some((code) => isEmpty(code) || onlyThrows(base.owner.model, code));
}

/** `constructor(private options) { super(options); }`, where the base keeps `options` too. */
function mayStoreSameValue(member: Member, base: Member): boolean {
  if (base.kind === 'method') return false;
  // In JavaScript, `this.size = 1` is also how a subclass writes a member that it knows about.
  if (member.kind === 'assignment' && base.owner.code === base.owner.node) return true;
  const constructor = constructorIn(member.owner.code);
  const call = constructor && superCallOf(constructor);
  if (!call) return false;
  const value = ownValueOf(member)?.value;
  const sources = value ? findAll(value, isReference).map(declarationInScope) : [];
  return [member.node, ...sources].some(
    (each) =>
      !!each && ts.isParameter(each) && localReferencesTo(each).some((use) => isInside(use, call)),
  );
}

/** A method where the base keeps data, or one that needs more arguments than the base's takes. */
function hasOtherShape(member: Member, base: Member): boolean {
  if (isAccessor(member) || isAccessor(base)) return false;
  const [own] = functionsOf(member);
  const [inherited] = functionsOf(base);
  if (!own || !inherited) return !!own && !!base.value && createsData(base.value);
  return parametersOf(own).length > parametersOf(inherited).length;
}

function createsData(value: ts.Expression): boolean {
  return ts.isLiteralExpression(value) || createsObject(value);
}

function isUsedByItsAuthor(member: Member): boolean {
  const { owner, key, name, node, isStatic } = member;
  const isUse = (reference: ts.Node): boolean => isRead(reference) && !isInside(reference, node);
  if (!isStatic && thisAccessesOf(owner, key).some(isUse)) return true;
  return memberReferencesNamed(owner.model, name).some(
    (each) => each.declarations?.includes(node) && isUse(each.node),
  );
}
