import { remembered } from '../../../core/cache.js';
import * as ts from '../../../core/compiler.js';
import { hasBody, isInside, isNamed, mayBeMissing, returnsOf } from '../../../core/syntax.js';
import {
  decoratorsIn,
  decoratorsOn,
  parameterDecoratorsOn,
  type Applied,
} from '../../../decorators/applied.js';
import { copyOf } from '../../../decorators/mapped-types.js';
import type { Evidence } from '../../../decorators/description.js';
import { inEffectOnClass, isCovered, isReportable } from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { classOf } from '../../../hierarchy/classes.js';
import { isAbstract, isField, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { constructorOwnerOf, constructorParametersOf } from '../../../construction/super-arguments.js';
import { constructionsOf, isPassed, referencesTo, subclassesOf } from '../../../references/class-references.js';
import { type Loss } from './on-member.js';

/** The class decorators of a class and its ancestors: of each slot, the nearest. */
const nearestClassDecorators = remembered((cls: ClassModel): readonly Applied[] => {
  const sources = copyOf(cls)?.sources;
  if (sources)
    return sources
      .flatMap(nearestClassDecorators)
      .filter(({ description }) => description.neededByCopies);
  const own = decoratorsOn(cls);
  const inherited = cls.parent ? nearestClassDecorators(cls.parent) : [];
  return own.length === 0
    ? inherited
    : [...own, ...inherited.filter((each) => !isCovered(each, own))];
});

/** The class decorators of its ancestors that a class does without. */
export function classLossesOf(cls: ClassModel): Loss[] {
  const own = decoratorsOn(cls);
  const inherited = cls.parent ? nearestClassDecorators(cls.parent) : [];
  const isUncertain = own.some(({ source }) => source === 'assumed');
  return inherited
    .filter((each) => isReportable(each) && !isCovered(each, own))
    .flatMap((decorator) => {
      const { effect, loss, neededWhen } = decorator.description;
      const cases =
        neededWhen ?? (effect === 'own-class' && loss !== 'strict' ? [['concrete'] as const] : []);
      const isFault =
        !isUncertain &&
        cases.some((all) => all.every((evidence) => holds(evidence, cls, decorator)));
      const isDropped = effect !== 'registers' && holds('concrete', cls, decorator);
      return isFault || isDropped ? [{ decorator, isFault }] : [];
    });
}

export function holds(evidence: Evidence, cls: ClassModel, decorator: Applied): boolean {
  switch (evidence) {
    case 'concrete':
      return !!cls.node && !isAbstract(cls) && !isMixinClass(cls);
    case 'leaf':
      return !hasDecoratedDescendant(cls, decorator);
    case 'passed':
    case 'never-passed':
      return isPassed(cls) === (evidence === 'passed');
    case 'constructed':
    case 'never-constructed':
      return constructionsOf(cls).length > 0 === (evidence === 'constructed');
    case 'undecorated':
      return decoratorsOn(cls).length + parameterDecoratorsOn(cls).length === 0;
    case 'decorated-members':
      return decoratorsIn(cls).some(
        ({ member, library }) => member && library === decorator.library,
      );
    case 'no-plain-fields':
      return holds('decorated-members', cls, decorator) || !cls.members.some(isInstanceData);
    case 'parameters':
      return requiredTypesOf(cls).length > 0;
    case 'new-parameters':
      return (
        constructorOwnerOf(cls) === cls &&
        requiredTypesOf(cls).some((type, index) => type !== requiredTypesOf(cls.parent)[index])
      );
    default: {
      const [relation, name = ''] = evidence.split(':');
      const isOfSlot = ({ slot }: Applied): boolean => slot === slotIn(decorator.library, name);
      return relation === 'under'
        ? inEffectOnClass(cls).some(isOfSlot)
        : !decoratorsNaming(cls).some(isOfSlot);
    }
  }
}

function isInstanceData(member: Member): boolean {
  return !member.isStatic && !member.overrides && (isField(member) || member.kind === 'declared');
}

/** The decorators whose arguments name a class. */
function decoratorsNaming(cls: ClassModel): Applied[] {
  return referencesTo(cls).flatMap((reference) => {
    const holder = ts.findAncestor(ts.findAncestor(reference, ts.isDecorator), ts.isClassLike);
    return holder
      ? decoratorsIn(classOf(cls.model, holder)).filter(({ expression }) =>
          isInside(reference, expression),
        )
      : [];
  });
}

/** A class that a function returns is there to be extended, out of the sight of a search by name. */
function isMixinClass({ node }: ClassModel): boolean {
  const owner = node && ts.findAncestor(node.parent, hasBody);
  return (
    !!owner &&
    returnsOf(owner).some(
      (result) => isInside(node, result) || isNamed(result, node.name?.text ?? ''),
    )
  );
}

function hasDecoratedDescendant(cls: ClassModel, decorator: Applied): boolean {
  const descendants = new Set(subclassesOf(cls));
  for (const each of descendants) {
    if (isCovered(decorator, decoratorsOn(each))) return true;
    for (const subclass of subclassesOf(each)) descendants.add(subclass);
  }
  return false;
}

function requiredTypesOf(cls: ClassModel | undefined): (string | undefined)[] {
  const owner = constructorOwnerOf(cls);
  const parameters = owner ? constructorParametersOf(owner) : [];
  return parameters
    .filter((each) => !mayBeMissing(each) && !each.dotDotDotToken)
    .map(({ type }) => type?.getText());
}

/** Whether a class has opted in to a decorator that stands in an ancestor. */
export function imports(cls: ClassModel | undefined, decorator: Applied): boolean {
  for (let each = cls; each; each = each.parent) {
    if (each === decorator.owner) return true;
    const reach = decoratorsOn(each).find(
      ({ library, description }) => library === decorator.library && description.imports,
    )?.description.imports;
    if (reach !== 'parent') return reach === 'ancestors';
  }
  return false;
}

/** The `opt-in` decorators that a class and its ancestors have on members. */
const optInsOf = remembered((cls: ClassModel): readonly Applied[] => {
  const own = decoratorsIn(cls).filter(
    ({ description, member }) => member && description.effect === 'opt-in',
  );
  const inherited = (cls.parent ? optInsOf(cls.parent) : []).filter(({ member }) => {
    const redeclared = member && ownMember(cls, member.key);
    return !redeclared || !own.some((each) => each.member === redeclared);
  });
  return [...own, ...inherited];
});

/** What the ancestors ask a library to do for them, and a class has not opted in to. */
export function missedOptInsOf(cls: ClassModel): Applied[] {
  const base = constructorOwnerOf(cls);
  const parameters = base && base !== cls ? parameterDecoratorsOn(base) : [];
  const missed = [...optInsOf(cls), ...parameters].filter(
    (each) =>
      each.description.effect === 'opt-in' &&
      each.description.loss !== 'strict' &&
      !imports(cls, each),
  );
  const [first] = missed;
  if (
    !first ||
    !holds('concrete', cls, first) ||
    decoratorsOn(cls).some(({ source }) => source === 'assumed')
  )
    return [];
  const isManaged =
    (decoratorsIn(cls).some(({ library }) => library === first.library) || isPassed(cls)) &&
    constructionsOf(cls).length === 0;
  // A class in the middle is never built itself when only its subclasses are handed to the container.
  const isMiddle = !isPassed(cls) && subclassesOf(cls).length > 0;
  return isManaged && !isMiddle ? missed : [];
}
