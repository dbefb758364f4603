import ts from 'typescript';
import { reachesSuper } from '../../../effects/super-calls.js';
import { functionsOf } from '../../../flow/member-code.js';
import {
  contractIn,
  contractsOf,
  interfaceContractsOf,
  isMethodContract,
  ownImplementedTypesOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { isEmitted, isField, isOnPrototype } from '../../../hierarchy/lookup.js';
import { needsOverrideMark } from '../../../hierarchy/override-marks.js';
import type { Member } from '../../../hierarchy/types.js';
import {
  causeOf,
  narrowingsOf,
  type Narrowing,
} from '../../shadowing/no-unsafe-narrowing/declarations.js';
import { actionsOf } from '../require-super-call/actions.js';
import { compareWork, isWork } from '../require-super-call/lost-work.js';

/* Members whose relation to an interface is easy to miss. */

/** The interface that a class lists itself, and whose inherited implementation a member replaces. */
export function reimplementedBy(member: Member): Contract | undefined {
  const { owner, key, isStatic } = member;
  const interfaces = ownImplementedTypesOf(owner);
  if (interfaces.length === 0 || isStatic || !isOnPrototype(member)) return undefined;
  const base = member.overrides;
  if (!base || !isEmitted(base) || base.owner.platform) return undefined;
  const contract = interfaces
    .map((each) => contractIn(owner.model, each, key))
    .find((each) => each && each.node !== base.node);
  return contract && needsOverrideMark(member) && !keepsWorkOf(member, base) ? contract : undefined;
}

/** An override that calls `super`, or does all that the base does, replaces nothing. */
function keepsWorkOf(member: Member, base: Member): boolean {
  if (reachesSuper(member)) return true;
  return actionsOf(member.owner, base).some(isWork) && compareWork(member, base).lost.length === 0;
}

/** The interface whose setter accepts more than its getter gives, which a plain field cannot do. */
export function unconvertedSetterOf(member: Member): Narrowing | undefined {
  const hasSetter = ({ symbol }: Contract): boolean =>
    (symbol.flags & ts.SymbolFlags.SetAccessor) !== 0;
  if (!isField(member) || !contractsOf(member).some(hasSetter)) return undefined;
  return narrowingsOf(member).find((each) => causeOf(member, each) === 'unconverted');
}

/** The method of an interface that a function in a field implements. */
export function methodImplementedByField(member: Member): Contract | undefined {
  const isFunction = member.kind === 'field' && functionsOf(member).length > 0;
  return isFunction && !member.overrides
    ? interfaceContractsOf(member).find(isMethodContract)
    : undefined;
}
