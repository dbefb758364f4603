import ts from 'typescript';
import { constructorOwnerOf, constructorParametersOf } from '../construction/super-arguments.js';
import { hasBody, isInside, isNamed, mayBeMissing, returnsOf } from '../core/syntax.js';
import { classOf } from '../hierarchy/classes.js';
import { isAbstract, isField } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import {
  constructionsOf,
  isPassed,
  referencesToClass,
  subclassesOf,
} from '../references/class-references.js';
import { decoratorsIn, decoratorsOn, parameterDecoratorsOn, type Applied } from './applied.js';
import type { Evidence } from './description/loss-conditions.js';
import { inEffectOnClass, isCovered } from './in-effect.js';
import { slotIn } from './inference/expand.js';

/* Whether a class takes part in what a library does for its base. */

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
  return referencesToClass(cls).flatMap((reference) => {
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
