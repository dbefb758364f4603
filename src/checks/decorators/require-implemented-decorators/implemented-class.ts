import ts from 'typescript';
import { append } from '../../../core/cache.js';
import { contains } from '../../../core/syntax.js';
import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import {
  inEffectOn,
  inEffectOnClass,
  isCovered,
  isReportable,
} from '../../../decorators/in-effect.js';
import { classOf } from '../../../hierarchy/classes.js';
import { contractIn, ownImplementedTypesOf, type Contract } from '../../../hierarchy/contracts.js';
import { findMember, lineageOf, ownMember } from '../../../hierarchy/lookup.js';
import { holderOf } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { parametersTypedAs } from '../../../references/class-references.js';

/** A member that takes its shape from a decorated class, and none of the decorators. */
export interface Unimplemented {
  readonly member: Member;
  readonly decorators: readonly Applied[];
  /** Whether its class takes part in the library, and so needs them. */
  readonly isFault: boolean;
}

export function unimplementedIn(cls: ClassModel): Unimplemented[] {
  const missing = new Map<Member, Applied[]>();
  for (const contract of ownImplementedTypesOf(cls).flatMap((each) =>
    cls.members.flatMap(({ key }) => contractIn(cls.model, each, key) ?? []),
  )) {
    const member = ownMember(cls, contract.key);
    const original = member && originalOf(cls, contract);
    if (!original || member.kind === 'abstract' || missing.has(member)) continue;
    for (const each of inEffectOn(original))
      if (isMissing(each, member)) append(missing, member, each);
  }
  return [...missing].map(([member, decorators]) => {
    const needed = decorators.filter(
      (each) => !isSelfSufficient(member, each) && isNeeded(each, cls),
    );
    // What only qualifies a needed decorator, as "optional" does a check, goes along with it.
    const together = decorators.filter((each) =>
      needed.some((other) => sharesLibrary(each, other)),
    );
    return {
      member,
      decorators: needed.length > 0 ? together : decorators,
      isFault: needed.length > 0,
    };
  });
}

/** The class member that a contract goes back to, through mapped types and interfaces. */
function originalOf(cls: ClassModel, { node, key }: Contract): Member | undefined {
  const declaring = holderOf(node);
  if (!ts.isClassLike(declaring)) return undefined;
  const original = findMember(classOf(cls.model, declaring), key);
  // What the class also extends is inherited, or lost by an override.
  return original && inEffectOn(original).length > 0 && !lineageOf(cls).includes(original.owner)
    ? original
    : undefined;
}

function sharesLibrary(a: Applied, b: Applied): boolean {
  return a.library === undefined ? a.id === b.id : a.library === b.library;
}

function isMissing(decorator: Applied, member: Member): boolean {
  const own = inEffectOn(member);
  if (!isReportable(decorator) || isCovered(decorator, [...own, ...inEffectOnClass(member.owner)]))
    return false;
  // A member with registrations of its own has made its own choice of them.
  return (
    decorator.description.effect === 'marks' || !own.some((each) => sharesLibrary(each, decorator))
  );
}

/** A member that computes its value, or brings one, or that the class's own decorator lists. */
function isSelfSufficient(
  { kind, value, name, owner }: Member,
  { target, description }: Applied,
): boolean {
  if (target === 'field' && kind === 'accessor') return true;
  const namesIt = (node: ts.Node): boolean =>
    ts.isStringLiteralLike(node) && node.text === name && ts.isArrayLiteralExpression(node.parent);
  return (
    (!!value && !!description.suppliesValue) ||
    decoratorsOn(owner).some(({ expression }) => contains(expression, namesIt))
  );
}

function isNeeded(decorator: Applied, cls: ClassModel): boolean {
  const { effect, loss } = decorator.description;
  // A wrapper belongs to an implementation, and whether a project's decorator does is unknown.
  if (!decorator.library || loss === 'strict' || effect === 'none' || effect === 'wraps')
    return false;
  const isUncertain = decoratorsIn(cls).some(({ source }) => source === 'assumed');
  return !isUncertain && (takesPart(cls, decorator) || isFedTo(cls, decorator.library));
}

/** Whether a class is to the library what the decorator's own class is: an entity, a controller. */
function takesPart(cls: ClassModel, decorator: Applied): boolean {
  const onMembers = decoratorsIn(decorator.owner).filter(({ member }) => member);
  const slots = [...inEffectOnClass(decorator.owner), ...onMembers].filter((each) =>
    sharesLibrary(each, decorator),
  );
  const own = [
    ...decoratorsOn(cls),
    ...lineageOf(cls)
      .flatMap(decoratorsIn)
      .filter(({ member }) => member),
  ];
  return own.some(
    (each) =>
      sharesLibrary(each, decorator) &&
      ((each.description.effect === decorator.description.effect && !!each.member) ||
        slots.some(({ id }) => id === each.id)),
  );
}

/** Whether a framework hands the class to the library, as the type of a request's body. */
function isFedTo(cls: ClassModel, library: string): boolean {
  return parametersTypedAs(cls).some(({ parent, pos, end }) => {
    const holder = ts.isClassLike(parent.parent) ? classOf(cls.model, parent.parent) : undefined;
    return (holder ? decoratorsIn(holder) : []).some(
      ({ description, expression }) =>
        description.feeds?.includes(library) && expression.pos >= pos && expression.end <= end,
    );
  });
}
