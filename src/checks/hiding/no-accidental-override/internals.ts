import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isPrivateKey } from '../../../core/keys.js';
import { isInProgram } from '../../../core/model.js';
import { isThis } from '../../../core/scope.js';
import {
  accessedName,
  assignmentTo,
  isAccess,
  isAssignment,
  isJavaScript,
  isWritten,
  unwrap,
  type Access,
} from '../../../core/syntax.js';
import { isLiveIn } from '../../../effects/super-calls.js';
import { accessesIn, functionsOf, thisAccessesOf } from '../../../flow/member-code.js';
import { NODE_INTERNALS, platformOf } from '../../../hierarchy/builtins.js';
import { basePropertyFor } from '../../../hierarchy/checker-types.js';
import { isCheckedByTsc } from '../../../hierarchy/compiler-errors.js';
import { declarationsOf, lineageOf } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';

/** An inherited member that a subclass's author is not told about, and that inherited code uses. */
export type Internal =
  | {
      /** `untyped`: the typings leave it out. `private`: it is private, and tsc does not say so. */
      readonly kind: 'untyped' | 'private';
      readonly base: Member;
      /** Where inherited code reads or calls it. */
      readonly use: Access;
      /** Whether inherited methods also assign it, so that it is no setting for subclasses. */
      readonly isState: boolean;
    }
  /** A property of one of Node's classes, whose code is not on disk. */
  | { readonly kind: 'node'; readonly owner: ClassModel };

const NODE_NAMES: ReadonlySet<string> = new Set(Object.values(NODE_INTERNALS).flat());

/** The internal member whose name a member has. */
export function internalUnder(member: Member): Internal | undefined {
  const base = member.overrides ?? lateMemberUnder(member);
  if (!base) return nodeInternalUnder(member);
  const kind = isUncheckedPrivate(member, base) ? 'private' : isUntyped(member, base) && 'untyped';
  if (!kind) return undefined;
  const accesses = inheritedAccessesOf(member);
  const use = accesses.find(({ access }) => isRead(access))?.access;
  const isState = accesses.some(({ access, inMethod }) => inMethod && isWritten(access));
  return use && { kind, base, use, isState };
}

/** The ancestors whose code is read from a package. */
const packagedAncestorsOf = memoize(({ parent }: ClassModel): readonly ClassModel[] => {
  const above = parent ? packagedAncestorsOf(parent) : [];
  return parent?.code && parent.code !== parent.node ? [parent, ...above] : above;
});

/** A property that a package's method creates on first use: `this._listeners ??= {}`. */
function lateMemberUnder(member: Member): Member | undefined {
  const { key, name, isStatic } = member;
  if (isStatic || isPrivateKey(key)) return undefined;
  for (const owner of packagedAncestorsOf(member.owner)) {
    const node = thisAccessesOf(owner, key).find(isWritten);
    if (node) return { key, name, isStatic, node, owner, kind: 'assignment', overrides: undefined };
  }
  return undefined;
}

function nodeInternalUnder(member: Member): Internal | undefined {
  if (member.isStatic || !NODE_NAMES.has(member.name)) return undefined;
  const owner = lineageOf(member.owner.parent).find(
    ({ model, node, name }) =>
      !!node && platformOf(model, node) === 'node' && NODE_INTERNALS[name]?.includes(member.name),
  );
  return owner && !basePropertyFor(member) ? { kind: 'node', owner } : undefined;
}

/** In a file that it checks, tsc rejects the override of a private member itself (TS2415). */
function isUncheckedPrivate(member: Member, base: Member): boolean {
  const isPrivate = (ts.getCombinedModifierFlags(base.node) & ts.ModifierFlags.Private) !== 0;
  return (
    isPrivate && isJavaScript(member.node) && !(isCheckedByTsc(member) && basePropertyFor(member))
  );
}

function isUntyped(member: Member, base: Member): boolean {
  const { owner, key, isStatic } = member;
  const declarations = declarationsOf(owner.parent, key, isStatic);
  if (declarations.some(({ node }) => isInProgram(owner.model, node))) return false;
  // Where a package has no typings at all, its public members are missing from them too.
  const hasTypings = lineageOf(owner.parent).some(
    ({ depth, node, code, opaque }) =>
      depth >= base.owner.depth && (!!opaque || (!!node && node !== code)),
  );
  return hasTypings && !basePropertyFor(member);
}

/** Where inherited code that still runs refers to the member through its own object. */
function inheritedAccessesOf(member: Member): { access: Access; inMethod: boolean }[] {
  const { owner, key, isStatic } = member;
  const within = (root: ts.Node | undefined, inStatic: boolean, inMethod: boolean) =>
    (root ? accessesIn(owner.model, root, key) : [])
      .filter(({ expression }) =>
        inStatic === isStatic ? isThis(expression) : isStatic && isOwnConstructor(expression),
      )
      .filter((access) => isLiveIn(owner, access))
      .map((access) => ({ access, inMethod }));
  return lineageOf(owner.parent).flatMap(({ members, code }) => [
    ...members.flatMap((each) =>
      functionsOf(each).flatMap((root) => within(root, each.isStatic, true)),
    ),
    ...within(constructorIn(code), false, false),
  ]);
}

/** `this.constructor` */
function isOwnConstructor(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return isAccess(node) && accessedName(node) === 'constructor' && isThis(node.expression);
}

export function isRead(access: ts.Node): boolean {
  const write = assignmentTo(access);
  return !write || !isAssignment(write);
}
