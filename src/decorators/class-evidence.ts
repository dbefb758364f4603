import ts from 'typescript';
import { hasBody, isInside, returnsOf } from '../core/syntax.js';
import { classOf } from '../hierarchy/classes.js';
import { isAbstract, isField } from '../hierarchy/lookup.js';
import { constructorOwnerOf } from '../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Evidence } from '../libraries/description/loss-conditions.js';
import {
  constructionsOf,
  descendantsOf,
  isPassed,
  referencesToClass,
} from '../references/class-references.js';
import { scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { decoratorsIn, decoratorsOn, parameterDecoratorsOn, type Applied } from './applied.js';
import { inEffectOnClass, isCovered } from './in-effect.js';
import { slotIn } from './inference/expand.js';
import { dependenciesOf } from './injection-tokens.js';
import { isInjectedByType, receiversOf } from './receivers.js';

/** Whether a subclass shows one sign of needing a class decorator of its base. */
export function hasEvidence(evidence: Evidence, cls: ClassModel, decorator: Applied): boolean {
  switch (evidence) {
    case 'concrete':
      return !!cls.node && !isAbstract(cls) && !isMixinClass(cls);
    case 'leaf':
      return !descendantsOf(cls).some((each) => isCovered(decorator, decoratorsOn(each)));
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
    case 'uncovered-members':
      return decoratorsIn(cls).some(
        ({ member, library }) =>
          member && library === decorator.library && !isCovered(decorator, decoratorsOn(member)),
      );
    case 'no-plain-fields':
      return hasEvidence('decorated-members', cls, decorator) || !cls.members.some(isInstanceData);
    case 'parameters':
      return dependenciesOf(cls).length > 0;
    case 'new-parameters': {
      if (constructorOwnerOf(cls) !== cls) return false;
      const inherited = cls.parent ? dependenciesOf(cls.parent) : [];
      return dependenciesOf(cls).some((each, index) => each !== inherited[index]);
    }
    default:
      return hasNamedEvidence(evidence, cls, decorator);
  }
}

/** The signs that are written as `relation:name`. */
function hasNamedEvidence(evidence: Evidence, cls: ClassModel, { library }: Applied): boolean {
  const [relation, name = ''] = evidence.split(':');
  const isOfSlot = ({ slot }: Applied): boolean => slot === slotIn(library, name);
  const isListed = (receiver: string | undefined): boolean =>
    name.split(',').some((each) => each === receiver);
  switch (relation) {
    case 'under':
      return inEffectOnClass(cls).some(isOfSlot);
    case 'outside':
      return !decoratorsNaming(cls).some(isOfSlot);
    case 'given-beyond':
      return !receiversOf(cls, library).every(isListed);
    default: {
      const receivers = receiversOf(cls, library);
      return receivers.every(isListed) && (receivers.length > 0 || isInjectedByType(cls, library));
    }
  }
}

function isInstanceData(member: Member): boolean {
  return !member.isStatic && !member.overrides && (isField(member) || member.kind === 'declared');
}

/** The decorators whose arguments name a class. */
export function decoratorsNaming(cls: ClassModel): Applied[] {
  return referencesToClass(cls).flatMap((reference) => {
    const holder = ts.findAncestor(ts.findAncestor(reference, ts.isDecorator), ts.isClassLike);
    return holder
      ? decoratorsIn(classOf(cls.model, holder)).filter(({ expression }) =>
          isInside(reference, expression),
        )
      : [];
  });
}

/** A class that a function returns is there to be extended, by subclasses that do not name it. */
function isMixinClass({ model, node }: ClassModel): boolean {
  const owner = node && ts.findAncestor(node.parent, hasBody);
  if (!owner) return false;
  return returnsOf(owner).some(
    (result) => isInside(node, result) || evaluate(model, scoped(result)).node === node,
  );
}
