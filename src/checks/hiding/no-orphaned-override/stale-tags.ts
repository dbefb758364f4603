import ts from 'typescript';
import { isJavaScript } from '../../../core/syntax.js';
import { accessesIn } from '../../../flow/member-code.js';
import { basePropertyFor } from '../../../hierarchy/checker-types.js';
import { isCheckedByTsc } from '../../../hierarchy/compiler-errors.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { memberReferencesNamed } from '../../../references/member-references.js';
import { standsAlone } from '../near-misses/unused.js';

/** Whether an unused member has `@override` in JavaScript that tsc does not check, and overrides nothing. */
export function hasStaleOverrideTag(member: Member): boolean {
  const { node, owner } = member;
  if (!isJavaScript(node) || isCheckedByTsc(member) || !ts.getJSDocOverrideTagNoCache(node))
    return false;
  // With `@implements`, the tag also marks a member of an interface.
  const namesInterface = ({ node: declaration }: ClassModel): boolean =>
    !!declaration && ts.getJSDocImplementsTags(declaration).length > 0;
  return (
    !!owner.parent &&
    owner.isComplete &&
    standsAlone(member) &&
    !(member.name in Object.prototype) &&
    !basePropertyFor(member) &&
    !lineageOf(owner).some(namesInterface) &&
    lineageOf(owner.parent).every(({ code, platform }) => !!code || !!platform) &&
    !isUsed(member) &&
    // A base may call a method that it leaves to its subclasses without declaring it.
    !lineageOf(owner.parent).some(
      ({ model, code }) => code && accessesIn(model, code, member.key).length > 0,
    )
  );
}

function isUsed({ owner, name, node }: Member): boolean {
  return memberReferencesNamed(owner.model, name).some(({ declarations }) =>
    declarations?.includes(node),
  );
}
