import { inheritsDecorators } from '../../decorators/applied.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import type { MissingDecorators } from './losses.js';
import { missingOnImplementer } from './require-implemented-decorators/implemented-class.js';
import { missedOptInsOf, missingOnClass } from './require-inherited-decorators/on-class.js';
import { missingOnMember, unwrappedWritesOf } from './require-inherited-decorators/on-member.js';
import {
  missingOnMethodParameter,
  missingOnParameters,
} from './require-inherited-decorators/on-parameters.js';

/* The losses that the two `require-…` rules find and that are no error. */

export interface Dropped extends MissingDecorators {
  readonly relation: 'subclass' | 'parameter' | 'implementer';
}

/** What a class and its constructor's parameters leave out, and what it does not get through `implements`. */
export function droppedIn(cls: ClassModel): Dropped[] {
  const inherits = inheritsDecorators(cls) && missedOptInsOf(cls).length === 0;
  const onClass = inherits ? missingOnClass(cls) : undefined;
  const onParameters = inherits && onClass?.tier !== 'error' ? missingOnParameters(cls) : [];
  const all: Dropped[] = [
    ...(onClass ? [{ ...onClass, relation: 'subclass' } as const] : []),
    ...onParameters.map((each) => ({ ...each, relation: 'parameter' }) as const),
    ...missingOnImplementer(cls).map((each) => ({ ...each, relation: 'implementer' }) as const),
  ];
  return all.filter(({ tier }) => tier !== 'error');
}

export function droppedByOverride(member: Member): MissingDecorators | undefined {
  const missing = missingOnMember(member) ?? missingOnMethodParameter(member);
  const isDropped = missing && missing.tier !== 'error' && !unwrappedWritesOf(member);
  return isDropped ? missing : undefined;
}
