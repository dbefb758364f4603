import ts from 'typescript';
import { append, memoize } from '../../../core/cache.js';
import { plainName } from '../../../core/syntax.js';
import { tagsOn, usesTag } from '../../../core/tags.js';
import { interfaceContractsOf } from '../../../hierarchy/contracts.js';
import type { Member } from '../../../hierarchy/types.js';

/** Whether a member is tagged `@mustCallSuper`, or overrides or implements one that is. */
export const mustBeCalled = memoize((member: Member): boolean => {
  const { node, owner, isStatic } = member;
  const overloads =
    ts.isMethodDeclaration(node) &&
    !isStatic &&
    owner.node &&
    usesTag(node.getSourceFile(), 'mustCallSuper')
      ? overloadsIn(owner.node).get(member.name)
      : undefined;
  const base = member.overrides;
  return (
    (overloads ?? [node]).some(isTagged) ||
    (!!base && mustBeCalled(base)) ||
    interfaceContractsOf(member).some((contract) => isTagged(contract.node))
  );
});

function isTagged(node: ts.Node): boolean {
  return tagsOn(node, 'mustCallSuper').length > 0;
}

const overloadsIn = memoize((node: ts.ClassLikeDeclaration) => {
  const overloads = new Map<string | undefined, ts.Node[]>();
  for (const each of node.members.filter(ts.isMethodDeclaration))
    append(overloads, plainName(each.name), each);
  return overloads;
});

/** Whether an override is tagged `@replacesSuper`. */
export function isTaggedAsReplacement({ node, code }: Member): boolean {
  return [node, code].some((each) => each && tagsOn(each, 'replacesSuper').length > 0);
}
