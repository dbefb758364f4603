import {
  interfaceContractsOf,
  redeclarationsOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import type { Member } from '../../../hierarchy/types.js';

/** The interfaces that each declare a member on their own, if there are several. */
export function unrelatedContractsOf(member: Member): readonly Contract[] {
  const contracts = interfaceContractsOf(member);
  if (contracts.length < 2) return [];
  const base = member.overrides;
  // What an overridden member already served has been reported there.
  if (base && interfaceContractsOf(base).length === contracts.length) return [];
  const { model } = member.owner;
  const sources = contracts.map(({ node }) => redeclarationsOf(model, node, member.key));
  const isAlone = (index: number): boolean =>
    sources.every(
      (other, at) => at === index || !other.some((each) => sources[index]?.includes(each)),
    );
  return contracts.some((_, index) => isAlone(index)) ? contracts : [];
}
