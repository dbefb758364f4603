import type ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import type { Model } from '../../../core/model.js';
import { isWritten } from '../../../core/syntax.js';
import { includesUndefined } from '../../../hierarchy/checker-types.js';
import {
  contractIn,
  contractsOf,
  implementedTypesOf,
  isOptionalContract,
  isReadable,
  isWritable,
  ownImplementedTypesOf,
  type Contract,
  type ImplementedType,
} from '../../../hierarchy/contracts.js';
import { isLone, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { accessesOnInstances } from '../../../references/instance-accesses.js';

/** A getter without a setter, or the other way round, for a contract that allows both. */
export interface IncompleteAccessor {
  readonly member: Member;
  readonly contract: Contract;
  readonly missing: 'getter' | 'setter';
  /** For a missing setter: a write that is shown to reach this class. */
  readonly write: ts.Node | undefined;
}

/** Whether reading gives `undefined`, or a write is shown to throw. */
export function failsAtRunTime({ missing, write }: IncompleteAccessor): boolean {
  return missing === 'getter' || write !== undefined;
}

export const incompleteAccessorOf = memoize((member: Member): IncompleteAccessor | undefined =>
  isLone(member) ? compare(member.owner, member, contractsOf(member)) : undefined,
);

function compare(
  cls: ClassModel,
  member: Member,
  contracts: readonly Contract[],
): IncompleteAccessor | undefined {
  if (member.rejectsReads) {
    const contract = contracts.find(
      (each) => isReadable(each) && !allowsUndefined(cls.model, each),
    );
    return contract && { member, contract, missing: 'getter', write: undefined };
  }
  const contract = contracts.find((each) => isWritable(cls.model, each));
  return (
    contract && {
      member,
      contract,
      missing: 'setter',
      write: accessesOnInstances(cls, member.key, isWritten)[0],
    }
  );
}

function allowsUndefined({ checker }: Model, contract: Contract): boolean {
  return (
    isOptionalContract(contract) || includesUndefined(checker.getTypeOfSymbol(contract.symbol))
  );
}

/** The lone getters and setters that the instances of a class have. */
const loneAccessorsOf = memoize((cls: ClassModel): readonly Member[] => [
  ...cls.members.filter((each) => isLone(each) && !each.isStatic),
  ...(cls.parent ? loneAccessorsOf(cls.parent) : []).filter(({ key }) => !ownMember(cls, key)),
]);

/** The inherited accessors that are incomplete for an interface which this class adds. */
export function inheritedIncompleteAccessorsOf(cls: ClassModel): IncompleteAccessor[] {
  const { model, parent } = cls;
  if (!parent) return [];
  const isNew = ({ type }: ImplementedType): boolean =>
    !implementedTypesOf(parent).some((each) => each.type === type);
  return ownImplementedTypesOf(cls)
    .filter(isNew)
    .flatMap((implemented) =>
      loneAccessorsOf(parent).flatMap((member) => {
        const contract = ownMember(cls, member.key)
          ? undefined
          : contractIn(model, implemented, member.key);
        if (!contract || contract.node === member.node) return [];
        const isReportedInBase = contractsOf(member).some(({ node }) => node === contract.node);
        return isReportedInBase ? [] : (compare(cls, member, [contract]) ?? []);
      }),
    );
}
