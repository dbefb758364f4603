import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isInside } from '../../../core/syntax.js';
import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { hasEvidence } from '../../../decorators/class-evidence.js';
import {
  inEffectOn,
  inEffectOnClass,
  isCovered,
  isReportable,
} from '../../../decorators/in-effect.js';
import { optionsOf } from '../../../decorators/options.js';
import { classOf } from '../../../hierarchy/classes.js';
import {
  contractIn,
  ownImplementedTypesOf,
  type ImplementedType,
} from '../../../hierarchy/contracts.js';
import { libraryDeclaring } from '../../../hierarchy/library-classes.js';
import { findMember, lineageOf } from '../../../hierarchy/lookup.js';
import { holderOf } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { parametersTypedAs } from '../../../references/class-references.js';
import { itemsOf, literalOf } from '../../../values/literals.js';
import {
  highestTierOf,
  tierBeside,
  worstOf,
  type LossTier,
  type MissingDecorators,
} from '../losses.js';
import { unmetRequirementsOf } from './required-by-tag.js';

/** The decorators of the classes after `implements` that the implementer and its members lack. */
export const missingOnImplementer = memoize((cls: ClassModel): readonly MissingDecorators[] => {
  const implemented = ownImplementedTypesOf(cls);
  if (implemented.length === 0) return [];
  // What a tag asks for has a report of its own, with a fix.
  const unmet = unmetRequirementsOf(cls).map(({ member }) => member);
  const members = cls.members.filter(
    (each) => !each.isStatic && each.kind !== 'abstract' && !unmet.includes(each),
  );
  return [
    unmet.includes(undefined) ? undefined : missingClassDecorators(cls, implemented),
    ...members.map((member) => missingMemberDecorators(member, implemented)),
  ].filter((each) => each !== undefined);
});

/** A library's class decorator is left out: it gives a class a role that an implementer need not share. */
function missingClassDecorators(
  cls: ClassModel,
  implemented: readonly ImplementedType[],
): MissingDecorators | undefined {
  const losses = implemented
    .flatMap(({ type }) => classBehind(cls, type.getSymbol()?.valueDeclaration) ?? [])
    .flatMap(decoratorsOn)
    .filter((each) => !each.library && isReportable(each) && hasEvidence('concrete', cls, each))
    .filter((each) => !isCovered(each, lineageOf(cls).flatMap(decoratorsOn)))
    .map((decorator) => ({ decorator, tier: unprovedTierOf(decorator) }));
  return worstOf(losses, cls.node, cls.name);
}

function missingMemberDecorators(
  member: Member,
  implemented: readonly ImplementedType[],
): MissingDecorators | undefined {
  const decorators =
    implemented
      .map((each) =>
        decoratorsImplementedBy(member, each).filter((decorator) => isMissing(decorator, member)),
      )
      .find((each) => each.length > 0) ?? [];
  const relevant = decorators.filter((each) => !isSelfSufficient(member, each));
  const needed = relevant.filter((each) => isNeeded(each, member.owner));
  const tierOf = (decorator: Applied): LossTier => {
    // What qualifies a needed decorator, as `@IsOptional()` does a check, has to be repeated with it.
    if (needed.some((other) => sharesLibrary(decorator, other))) return 'error';
    return relevant.includes(decorator) ? unprovedTierOf(decorator) : 'strict';
  };
  return worstOf(
    decorators.map((decorator) => ({ decorator, tier: tierOf(decorator) })),
    member.node,
    member.name,
  );
}

/** Only a library's description shows when an implementer needs a decorator, or does not. */
function unprovedTierOf(decorator: Applied): LossTier {
  return decorator.library || highestTierOf(decorator) === 'strict' ? 'strict' : 'warning';
}

/** The decorators of the class member that a member implements, also through `Pick` or an interface. */
function decoratorsImplementedBy(
  { owner, key }: Member,
  implemented: ImplementedType,
): readonly Applied[] {
  const contract = contractIn(owner.model, implemented, key);
  const original = findMember(contract && classBehind(owner, holderOf(contract.node)), key);
  return original ? inEffectOn(original) : [];
}

/** What the class also extends is left to require-inherited-decorators. */
/** A described library's own classes have no decorators that an implementer could need. */
function classBehind(
  implementer: ClassModel,
  declaration: ts.Node | undefined,
): ClassModel | undefined {
  const found =
    declaration && ts.isClassLike(declaration) && !libraryDeclaring(implementer, declaration)
      ? classOf(implementer.model, declaration)
      : undefined;
  return found && !lineageOf(implementer).includes(found) ? found : undefined;
}

function sharesLibrary(a: Applied, b: Applied): boolean {
  return a.library === undefined ? a.id === b.id : a.library === b.library;
}

function isMissing(decorator: Applied, member: Member): boolean {
  const own = inEffectOn(member);
  if (!isReportable(decorator) || isCovered(decorator, [...own, ...inEffectOnClass(member.owner)]))
    return false;
  // A member with other validators or columns of the same library has chosen those instead.
  return (
    decorator.description.effect === 'marks' || !own.some((each) => sharesLibrary(each, decorator))
  );
}

/** A member that computes its value, or brings one, or that a list in its class's decorator names. */
function isSelfSufficient(
  { kind, value, name, owner }: Member,
  { target, description, library }: Applied,
): boolean {
  if ((target === 'field' && kind === 'accessor') || (value && description.suppliesValue))
    return true;
  const { model } = owner;
  return decoratorsOn(owner)
    .filter((each) => each.library === library)
    .flatMap(({ args }) => [...(optionsOf(model, args)?.values() ?? [])])
    .some((option) => itemsOf(model, option)?.some((item) => literalOf(model, item) === name));
}

function isNeeded(decorator: Applied, cls: ClassModel): boolean {
  const { library, description } = decorator;
  // A wrapper belongs to one implementation.
  if (!library || description.effect === 'wraps') return false;
  return (
    tierBeside(decoratorsIn(cls), highestTierOf(decorator)) === 'error' &&
    (hasSameRole(cls, decorator) || isInputOf(cls, library))
  );
}

/** Whether a class is to the library what the decorator's own class is: an entity, a controller. */
function hasSameRole(cls: ClassModel, decorator: Applied): boolean {
  const isOnMember = ({ member }: Applied): boolean => !!member;
  const theirs = [
    ...inEffectOnClass(decorator.owner),
    ...decoratorsIn(decorator.owner).filter(isOnMember),
  ];
  return [...decoratorsOn(cls), ...lineageOf(cls).flatMap(decoratorsIn).filter(isOnMember)]
    .filter((each) => sharesLibrary(each, decorator))
    .some(
      (each) =>
        (isOnMember(each) && each.description.effect === decorator.description.effect) ||
        theirs.some(({ id }) => id === each.id),
    );
}

/** Whether a framework hands the class to the library, as the type of a request's body. */
function isInputOf(cls: ClassModel, library: string): boolean {
  return parametersTypedAs(cls).some((parameter) => {
    const holder = parameter.parent.parent;
    return (ts.isClassLike(holder) ? decoratorsIn(classOf(cls.model, holder)) : []).some(
      ({ description, expression }) =>
        description.feeds?.includes(library) && isInside(expression, parameter),
    );
  });
}
