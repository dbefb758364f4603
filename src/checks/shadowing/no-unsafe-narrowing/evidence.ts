import { remembered } from '../../../core/cache.js';
import * as ts from '../../../core/compiler.js';
import { hasModifier, mayBeMissing, parametersOf } from '../../../core/syntax.js';
import { baseContractOf, interfaceContractsOf, type Contract } from '../../../hierarchy/contracts.js';
import { boundMembersOf } from '../../../hierarchy/promises.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import {
  consumes,
  handsOnAsRequired,
  isReliedOn,
  propertiesNeededOf,
} from '../../../flow/parameter-uses.js';
import { isUndefined, unlistedParts } from './values.js';
import {
  callOutside,
  callWithout,
  mayBeCalled,
  mayBeWritten,
  writeOutside,
} from '../../../faults/narrowing-evidence.js';
import { suspectsOf, type Filter, type Narrowing } from './declarations.js';

export interface BrokenNarrowing extends Narrowing {
  /** The write or the call that goes outside it. */
  readonly evidence: ts.Node;
}

const EXERCISED: Filter = {
  property: ({ owner, setter, node }, contract) => mayBeWritten(owner, contract, setter ?? node),
  parameter: ({ owner }, contract, parameter) =>
    isReliedOn(parameter) && mayBeCalled(owner, contract, parameter),
};

/** For each member of a class, the first narrowing that the program is shown to break. */
const brokenNarrowingsIn = remembered((cls: ClassModel): ReadonlyMap<Member, BrokenNarrowing> => {
  const broken = new Map<Member, BrokenNarrowing>();
  for (const member of boundMembersOf(cls)) {
    for (const suspect of suspectsOf(member, EXERCISED)) {
      const evidence = !broken.has(member) && evidenceFor(member, suspect);
      if (evidence) broken.set(member, { ...suspect, evidence });
    }
  }
  return broken;
});

export function brokenNarrowingOf(member: Member): BrokenNarrowing | undefined {
  return brokenNarrowingsIn(member.owner).get(member);
}

/** The first narrowing of a member, whether or not anything breaks it. */
export function narrowingOf(member: Member): Narrowing | undefined {
  const { checker } = member.owner.model;
  return suspectsOf(member, { property: () => true, parameter: () => true }).find(
    ({ kind, promised, accepted, parameter }) =>
      kind === 'required' ||
      unlistedParts(promised, accepted).some(
        (part) =>
          !(parameter && mayBeMissing(parameter) && isUndefined(part)) &&
          !checker.isTypeAssignableTo(part, accepted),
      ),
  );
}

function evidenceFor(member: Member, suspect: Narrowing): ts.Node | undefined {
  const { kind, parameter } = suspect;
  if (!parameter) return writeOutside(member.owner, suspect);
  const index = parametersOf(parameter.parent).indexOf(parameter);
  const { owner } = member;
  const isNeeded = !mayBeMissing(parameter) && consumes(parameter);
  const needed = propertiesNeededOf(parameter);
  const outside =
    kind === 'required' && !isNeeded
      ? undefined
      : callOutside(owner, { ...suspect, needed }, index, isNeeded);
  if (outside || !suspect.mayBeLeftOut) return outside;
  // What is only handed on may be guarded further in, so the call must plainly leave it out.
  const without = callWithout(owner, suspect.contract, index);
  return without && (isNeeded || handsOnAsRequired(owner.model, parameter)) ? without : undefined;
}

/** Which rule a narrowing belongs to. */
export function causeOf(
  member: Member,
  { kind, contract, promised }: Narrowing,
): 'narrowed' | 'unconverted' | 'ambiguous' {
  const { checker } = member.owner.model;
  if (kind !== 'property') return 'narrowed';
  // A setter that takes more than its getter gives has to convert.
  if (!checker.isTypeAssignableTo(promised, checker.getTypeOfSymbol(contract.symbol)))
    return 'unconverted';
  const contracts = interfaceContractsOf(member);
  return contracts.length > 1 && contracts.some(({ node }) => node === contract.node)
    ? 'ambiguous'
    : 'narrowed';
}

/** The `readonly` member of the base class that a field makes writable. */
export function liftedReadonlyOf(member: Member): Contract | undefined {
  const { node } = member;
  const isReadonly = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.ReadonlyKeyword);
  const base =
    (ts.isPropertyDeclaration(node) || ts.isParameter(node)) && !isReadonly(node)
      ? member.overrides
      : undefined;
  return base && isReadonly(base.node) ? baseContractOf(member) : undefined;
}
