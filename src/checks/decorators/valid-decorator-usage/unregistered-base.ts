import ts from 'typescript';
import { isInProgram } from '../../../core/model.js';
import { findAll, isReference } from '../../../core/syntax.js';
import { decoratorsIn, decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { isCovered } from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { classOf } from '../../../hierarchy/classes.js';
import { findMember } from '../../../hierarchy/lookup.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { descendantsOf, isPassed } from '../../../references/class-references.js';
import { declarationAt } from '../../../values/bindings.js';
import { scoped } from '../../../values/calls.js';
import { evaluate } from '../../../values/evaluate.js';
import { isFullyDescribed } from './misuses.js';

/** Member decorators that a subclass counts on, and does not get because their class is undecorated. */
export interface UnregisteredBase {
  readonly decorator: Applied;
  /** The subclass's class decorator, of the kind that the base needs too. */
  readonly inSubclass: Applied;
}

export function unregisteredBaseOf(cls: ClassModel): UnregisteredBase | undefined {
  const decorator = decoratorsIn(cls).find(({ description }) => description.needsClassSlot);
  if (!decorator) return undefined;
  const wanted = slotIn(decorator.library, decorator.description.needsClassSlot ?? '');
  const isWanted = ({ slot }: Applied): boolean => slot === wanted;
  if (decoratorsOn(cls).some((each) => isWanted(each) || !isFullyDescribed(each))) return undefined;
  const names = decoratorsIn(cls).flatMap(({ member, slot }) =>
    member && slot === decorator.slot ? member.key : [],
  );
  // A subclass that decorates all of these members again loses nothing.
  const losesMember = (subclass: ClassModel): boolean => {
    // `@ObjectType({ implements: () => Node })` takes the members of another class.
    const sources = [subclass, ...decoratorsOn(subclass).filter(isWanted).flatMap(classesNamedBy)];
    return !names.every((key) =>
      sources.some((source) => {
        const member = findMember(source, key);
        return !!member && member.owner !== cls && isCovered(decorator, decoratorsOn(member));
      }),
    );
  };
  const inSubclass = descendantsOf(cls).filter(losesMember).flatMap(decoratorsOn).find(isWanted);
  // Code that is given the class may decorate it by a call.
  return inSubclass && !isPassed(cls) ? { decorator, inSubclass } : undefined;
}

export function classesNamedBy({ owner: { model }, args }: Applied): ClassModel[] {
  return args
    .flatMap(({ node }) => findAll(evaluate(model, scoped(node)).node, isReference))
    .flatMap((name) => declarationAt(model, name) ?? [])
    .filter((node) => isInProgram(model, node))
    .filter(ts.isClassLike)
    .map((node) => classOf(model, node));
}
