import ts from 'typescript';
import {
  contractIn,
  implementedTypesOf,
  parentsOf,
  redeclarationsOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import type { Member } from '../../../hierarchy/types.js';

/** Two unrelated interfaces that each declare a member on their own. */
export function unrelatedContractsOf(
  member: Member,
): { first: Contract; second: Contract } | undefined {
  const contracts = declaringContractsOf(member);
  if (contracts.length < 2) return undefined;
  const base = member.overrides;
  // What an overridden member already implements has been reported there.
  if (base && declaringContractsOf(base).length === contracts.length) return undefined;
  const ancestries = contracts.map(({ node }) =>
    redeclarationsOf(member.owner.model, node, member.key),
  );
  const isUnrelated = (ancestry: readonly ts.Node[]): boolean =>
    ancestries.every(
      (other) => other === ancestry || !other.some((each) => ancestry.includes(each)),
    );
  // An interface that redeclares the member of all the others says that they mean the same.
  const index = ancestries.findIndex(isUnrelated);
  const [first, second] = [contracts[index], contracts.find((_, at) => at !== index)];
  return first && second && { first, second };
}

/** The member in each interface that declares it itself, also among the parents of those implemented. */
function declaringContractsOf({ owner, key, isStatic, node }: Member): Contract[] {
  const { model } = owner;
  const holders = new Set(isStatic ? [] : implementedTypesOf(owner));
  const found = new Map<ts.Node, Contract>();
  for (const holder of holders) {
    const contract = contractIn(model, holder, key);
    if (!contract || contract.node === node) continue;
    const interfaces =
      holder.type.getSymbol()?.declarations?.filter(ts.isInterfaceDeclaration) ?? [];
    const isInherited =
      interfaces.length > 0 && !interfaces.some((each) => each === contract.node.parent);
    if (isInherited)
      for (const parent of interfaces.flatMap((each) => parentsOf(model, each)))
        holders.add(parent);
    else if (!found.has(contract.node)) found.set(contract.node, contract);
  }
  return [...found.values()];
}
