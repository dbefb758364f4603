import ts from 'typescript';
import type { NearMiss } from '../checks/hiding/near-misses/real-members.js';
import type { Step } from '../construction/phase.js';
import { bySourcePosition } from '../core/syntax.js';
import type { Applied } from '../decorators/applied.js';
import { interfaceContractsOf, type Contract } from '../hierarchy/contracts.js';
import { holderOf } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { classesDecoratedWith } from '../references/decorator-uses.js';
import { rootsFor } from '../references/subtypes.js';
import { declarationAt } from '../values/bindings.js';
import { startOf } from './message-data.js';

/** The line of a base class or an interface that a finding in a subclass starts from. */
export interface Cause {
  readonly node: ts.Node;
  /** The second half of a cause that is a pair. */
  readonly partner?: ts.Node;
  /** The class or the interface whose subtypes are the family. */
  readonly holder: ts.Node;
  /** Set if the subtypes of several classes are one family. */
  readonly allHolders?: readonly ts.Node[];
  /** Set if only a class that declares this member can have the finding. */
  readonly member?: Pick<Member, 'key' | 'name' | 'isStatic'> | undefined;
  /** The rule's own message for one report on this line, with the member that it names. */
  readonly shared?: { readonly messageId: string; readonly name: string };
}

/** A declaration or a line in a base class. */
export function causeInClass({
  owner,
  node,
}: Pick<Member, 'owner'> & { readonly node: ts.Node }): Cause | undefined {
  return owner.node && { node, holder: owner.node };
}

/** A line in whichever class it stands. */
export function causeAt(node: ts.Node): Cause | undefined {
  const holder = ts.findAncestor(node, ts.isClassLike);
  return holder && { node, holder };
}

/** A member of a base class, for a finding that only its overrides can have. */
export function causeInMember(member: Member): Cause | undefined {
  const cause = causeInClass(member);
  return cause && { ...cause, member };
}

/** The member that a member overrides, or else the one of an interface that it implements. */
export function causeBehind(member: Member): Cause | undefined {
  if (member.overrides) return causeInMember(member.overrides);
  const [contract] = interfaceContractsOf(member);
  return contract && { node: contract.node, holder: holderOf(contract.node), member };
}

/** An interface as a whole, or a pair of them. */
export function causeInInterface(contract: Contract, other?: Contract): Cause {
  const [holder = contract.node, partner] = [contract, other ?? []]
    .flat()
    .map(({ node }) => holderOf(node))
    .sort(bySourcePosition);
  return { node: holder, holder, ...(partner && { partner }) };
}

/** A decorator in a base class, with the member that a class has to redeclare to meet it. */
export function causeInDecorator(
  { owner, expression }: Applied,
  member?: Member,
): Cause | undefined {
  const cause = causeInClass({ owner, node: expression });
  return cause && { ...cause, member };
}

/** A class decorator of unknown effect. The subclasses of all classes with it show how it is meant. */
export function causeInMarker(decorator: Applied): Cause | undefined {
  const { owner, expression } = decorator;
  const cause = causeInDecorator(decorator);
  const name = ts.isCallExpression(expression) ? expression.expression : expression;
  const node = declarationAt(owner.model, name);
  const allHolders = node ? classesDecoratedWith(owner.model, node) : [];
  return cause && node && allHolders.length > 1 ? { ...cause, node, allHolders } : cause;
}

/** The line of an ancestor's construction that leads to a step. The rule needs a message `shared`. */
export function causeInStep(step: Step, { name }: Member): Cause | undefined {
  const node = startOf(step);
  const cause = node && causeInClass({ owner: step.phase, node });
  return cause && { ...cause, shared: { messageId: 'shared', name } };
}

export function isSameCause(a: Cause | undefined, b: Cause | undefined): boolean {
  if (!a || a.node !== b?.node) return false;
  return a.partner === b.partner && a.allHolders?.[0] === b.allHolders?.[0];
}

/** The same cause, with a family that can be found although classes of a package stand in between. */
export function seenFrom(cls: ClassModel, cause: Cause | undefined): Cause | undefined {
  const allHolders = cause && !cause.allHolders ? rootsFor(cls, cause.holder) : [];
  return cause && allHolders.length > 1 ? { ...cause, allHolders } : cause;
}

/** The member of a base or an interface that an unused one was meant to be. */
export function causeOfMiss({ base, contract }: NearMiss): Cause | undefined {
  if (base) return causeInClass(base);
  return contract && { node: contract.node, holder: holderOf(contract.node) };
}

/** A tag on a class or an interface, or on a member of one. */
export function causeInTag(tag: ts.JSDocTag): Cause {
  const host = tag.parent.parent;
  const isOnMember = ts.isClassElement(host) || ts.isTypeElement(host);
  return { node: tag, holder: isOnMember ? host.parent : host };
}
