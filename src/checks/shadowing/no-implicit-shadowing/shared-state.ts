import ts from 'typescript';
import type { Key } from '../../../core/keys.js';
import { isJavaScript, isWritten, type Access } from '../../../core/syntax.js';
import { isLiveIn } from '../../../effects/super-calls.js';
import { privateHelpersOf } from '../../../effects/trace.js';
import { functionsOf, memberAround, thisAccessesOf } from '../../../flow/member-code.js';
import { nodeStateOf } from '../../../hierarchy/builtins.js';
import { lineageOf, overridesIn } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { isMutated } from '../../../values/later-writes.js';

/** A field that a class changes for its own purposes, while inherited code does the same. */
export interface SharedState {
  /** The class whose code changes it too. */
  readonly base: ClassModel;
  /** Where it does. The code of Node's classes is not on disk. */
  readonly change: ts.Node | undefined;
}

export function sharedStateOf(member: Member): SharedState | undefined {
  const { owner, key } = member;
  // An override changes the inherited state as a part of the inherited job.
  const isInNewMethod = (change: ts.Node): boolean => {
    const method = memberAround(owner, change);
    return !overridesIn(owner).some(
      (each) => each === method || privateHelpersOf(each).some((helper) => helper === method),
    );
  };
  if (!changesBy(owner, key).some(isInNewMethod)) return undefined;
  for (const base of lineageOf(owner.parent)) {
    const change = changesBy(base, key).find((each) => isLiveIn(owner, each));
    if (change || nodeStateOf(base).includes(member.name)) return { base, change };
  }
  return undefined;
}

/** Where the methods of a class assign a member, or change the object in it. */
function changesBy(cls: ClassModel, key: Key): Access[] {
  return thisAccessesOf(cls, key).filter((access) => {
    const method = memberAround(cls, access);
    return !!method && functionsOf(method).length > 0 && (isWritten(access) || isMutated(access));
  });
}

/** In JavaScript, `this.destroyed = false` in a constructor declares a member too. */
export function takesNodeState(member: Member): boolean {
  const { kind, node, owner, name } = member;
  if (!isJavaScript(node) || (kind !== 'assignment' && kind !== 'field')) return false;
  const isMarked = !!ts.getJSDocOverrideTagNoCache(
    ts.findAncestor(node, ts.isExpressionStatement) ?? node,
  );
  return !isMarked && lineageOf(owner.parent).some((base) => nodeStateOf(base).includes(name));
}
