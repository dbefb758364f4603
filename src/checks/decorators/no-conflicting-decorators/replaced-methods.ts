import { decoratorsIn, type Applied } from '../../../decorators/applied.js';
import { isReportable, sharesSlot } from '../../../decorators/in-effect.js';
import { isEmpty } from '../../../flow/control-flow.js';
import { functionsOf } from '../../../flow/member-code.js';
import { findMember, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { usesMember } from './uses-member.js';

/** A decorator that a class has only once, on a method of another name than the inherited one. */
export interface ReplacedMethod {
  readonly own: Applied;
  readonly method: Member;
  readonly replaced: Member;
}

export function replacedMethodsIn(cls: ClassModel): ReplacedMethod[] {
  return decoratorsIn(cls)
    .filter((each) => each.description.onePerClass && isReportable(each))
    .flatMap((own) => {
      const method = own.member;
      const key = lineageOf(cls.parent)
        .flatMap(decoratorsIn)
        .find((each) => sharesSlot(own, each))?.member?.key;
      const replaced = key === undefined ? undefined : findMember(cls, key);
      if (!method || !replaced || replaced === method) return [];
      const isKept =
        functionsOf(replaced).some(isEmpty) ||
        cls.members.some((each) => each !== replaced && usesMember(each, replaced));
      return isKept ? [] : [{ own, method, replaced }];
    });
}
