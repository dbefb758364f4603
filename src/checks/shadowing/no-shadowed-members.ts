import ts from 'typescript';
import { isPrivateKey } from '../../core/keys.js';
import { isThis } from '../../core/scope.js';
import {
  assignmentTo,
  contains,
  hasBody,
  isAccess,
  isAssignment,
  isIncremented,
  isInside,
  isOperation,
  isWritten,
  plainName,
  rewrap,
  unwrap,
  type Access,
} from '../../core/syntax.js';
import { isLiveIn, reachesSuper } from '../../effects/super-calls.js';
import { accessesIn, backingOf } from '../../flow/member-code.js';
import {
  declarationsOf,
  inheritedBy,
  isAccessor,
  isField,
  isPublic,
  lineageOf,
  ownMember,
} from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { isPassed } from '../../references/class-references.js';
import { memberReferencesNamed } from '../../references/member-references.js';
import { declarationAt } from '../../values/bindings.js';

/** A member that is a second piece of storage beside the one that inherited code uses. */
export interface Shadow {
  /**
   * `private`: a repeated `#name` that its class never reads. `split`: an accessor with storage of
   * its own. `static`: a static that the base reads by its class's name. `derived`: a static from
   * which the base has already computed another.
   */
  readonly kind: 'private' | 'split' | 'static' | 'derived';
  readonly base: Member;
  /** Where the inherited code uses its own storage. */
  readonly use: ts.Node;
  /** For `split` that storage, and for `derived` the static that was computed. */
  readonly other?: Member;
}

export function shadowOf(member: Member): Shadow | undefined {
  if (!member.owner.parent) return undefined;
  if (isPrivateKey(member.key)) return privateShadow(member);
  const base = member.isStatic || isAccessor(member) ? inheritedBy(member) : undefined;
  if (!base) return undefined;
  return member.isStatic ? staticShadow(member, base) : splitStorage(member, base);
}

/** An ancestor's private member of the same name. */
export function inheritedPrivateOf({ owner, key, isStatic }: Member): Member | undefined {
  return isPrivateKey(key) ? declarationsOf(owner.parent, key, isStatic)[0] : undefined;
}

function accessesOf({ owner, key }: Pick<Member, 'owner' | 'key'>): readonly Access[] {
  return owner.code ? accessesIn(owner.model, owner.code, key) : [];
}

/** Whether the value is used, as that of `this.#count += 1` standing alone is not. */
function isValueUsed(access: Access): boolean {
  const write = assignmentTo(access) ?? (isIncremented(access) ? rewrap(access).parent : undefined);
  return !write || (!isAssignment(write) && !ts.isExpressionStatement(write.parent));
}

function privateShadow(member: Member): Shadow | undefined {
  const base = inheritedPrivateOf(member);
  if (!base || accessesOf(member).some((access) => isValueUsed(access) || isAccessor(member)))
    return undefined;
  // `#brand in value` needs the member to exist, and nothing more.
  const isBrandCheck = (node: ts.Node): boolean =>
    isOperation(node, ts.SyntaxKind.InKeyword) && plainName(node.left) === member.name;
  const use =
    member.owner.code && !contains(member.owner.code, isBrandCheck)
      ? accessesOf(base).find(isValueUsed)
      : undefined;
  return use && { kind: 'private', base, use };
}

function splitStorage(member: Member, base: Member): Shadow | undefined {
  const key = backingOf(base);
  const storage = key === undefined ? undefined : ownMember(base.owner, key);
  if (!storage || base.rejectsWrites) return undefined;
  const own = backingOf(member);
  const isSeparate =
    own !== undefined && (own !== key || isPrivateKey(own)) && !!ownMember(member.owner, own);
  const hasOwnStorage =
    member.kind === 'auto-accessor' ||
    (isSeparate && !member.rejectsWrites && !reachesSuper(member));
  if (!hasOwnStorage) return undefined;
  const use = accessesOf(storage).find((access) => {
    const element = ts.findAncestor(access, ts.isClassElement);
    const isInAccessor = element === base.getter || element === base.setter;
    return (
      !!element &&
      hasBody(element) &&
      !isInAccessor &&
      !ts.isConstructorDeclaration(element) &&
      isLiveIn(member.owner, access)
    );
  });
  return use && { kind: 'split', base, use, other: storage };
}

function staticShadow(member: Member, base: Member): Shadow | undefined {
  const ancestors = lineageOf(member.owner.parent).filter(({ depth }) => depth >= base.owner.depth);
  const reads = ancestors.flatMap((cls) =>
    accessesOf({ key: base.key, owner: cls }).filter((access) => !isWritten(access)),
  );
  const derived = reads.flatMap((use) => {
    const other = isThis(use.expression) ? staticComputedAt(ancestors, use) : undefined;
    return other && !ownMember(member.owner, other.key, true)
      ? [{ kind: 'derived', base, use, other } as const]
      : [];
  });
  if (derived.length > 0) return derived[0];
  // Callers and frameworks outside the program use public methods, and the classes handed to them.
  if (isPublic(member) && reads.length > 0 && (member.kind === 'method' || isPassed(member.owner)))
    return undefined;
  const use = reads.find(
    (access) =>
      namesClass(base.owner, access) &&
      isLiveIn(member.owner, access) &&
      !isRedefinedFor(member, ancestors, access),
  );
  return use && !mayBeRead(member, lineageOf(member.owner.parent))
    ? { kind: 'static', base, use }
    : undefined;
}

/** The static field whose initialiser evaluates an access once, when its class is defined. */
function staticComputedAt(classes: readonly ClassModel[], access: Access): Member | undefined {
  const holder = ts.findAncestor(access, (node) => hasBody(node) || ts.isClassElement(node));
  return classes
    .flatMap(({ members }) => members)
    .find((each) => each.isStatic && isField(each) && each.code === holder);
}

function isRedefinedFor(
  { owner }: Member,
  ancestors: readonly ClassModel[],
  access: Access,
): boolean {
  const computed = staticComputedAt(ancestors, access);
  return !!computed && !!ownMember(owner, computed.key, true);
}

function namesClass({ model, node, code }: ClassModel, access: Access): boolean {
  const declaration = declarationAt(model, unwrap(access.expression));
  return (
    !!declaration &&
    (declaration === node || (!!code && isInside(code, declaration) && !hasBody(declaration)))
  );
}

/** Whether any code may get at the subclass's static, as opposed to naming another class's. */
function mayBeRead(member: Member, ancestors: readonly ClassModel[]): boolean {
  const { model } = member.owner;
  const inPackages = ancestors
    .filter(({ code, node }) => code !== node)
    .flatMap((owner) => accessesOf({ key: member.key, owner }));
  if (inPackages.some((access) => !ancestors.some((cls) => namesClass(cls, access)))) return true;
  return memberReferencesNamed(model, member.name).some(({ node: reference, declarations }) => {
    if (!declarations || declarations.includes(member.node)) return true;
    const isInherited = ancestors.some(({ node }) =>
      declarations.some(({ parent }) => parent === node),
    );
    const isOnStatic = declarations.some(
      (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Static,
    );
    // An interface may describe the class itself, as the type of a registry's entries does.
    if (!isOnStatic)
      return declarations.some(
        ({ parent }) => !ts.isClassLike(parent) && !ts.isObjectLiteralExpression(parent),
      );
    return (
      isInherited && !(isAccess(reference) && ancestors.some((cls) => namesClass(cls, reference)))
    );
  });
}
