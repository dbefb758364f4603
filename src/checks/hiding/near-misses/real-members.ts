import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { isPrivateKey, stringKey, type Key } from '../../../core/keys.js';
import { hasBody, isWritten, unwrap } from '../../../core/syntax.js';
import { hookLibrariesOf } from '../../../decorators/lifecycle-hooks.js';
import { accessesIn } from '../../../flow/member-code.js';
import {
  contractIn,
  implementedTypesOf,
  isOptionalContract,
  ownImplementedTypesOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { findMember, ownMember } from '../../../hierarchy/lookup.js';
import { nameOf } from '../../../hierarchy/members.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';

/* The members that a class could supply and does not. */

type Difference = 'case' | 'private' | 'static' | 'instance' | 'spelling' | 'renamed';

/** The member that an unused one was evidently meant to be. */
export interface NearMiss<Kind extends Difference = Difference> {
  readonly difference: Kind;
  readonly name: string;
  /** The class, the interface or the library that has the real member. */
  readonly owner: string;
  readonly node: ts.Node | undefined;
  readonly base: Member | undefined;
  readonly contract: Contract | undefined;
}

export type Real = Omit<NearMiss, 'difference'>;

const NO_KEYS: ReadonlyMap<string, Key> = new Map();

const optionalKeysIn = memoize((type: ts.Type): readonly Key[] =>
  type
    .getProperties()
    .filter(({ flags }) => flags & ts.SymbolFlags.Optional)
    .map(({ name }) => stringKey(name)),
);

/** The optional members of a class's interfaces, by their keys in lower case. */
export const optionalKeysOf = memoize((cls: ClassModel): ReadonlyMap<string, Key> => {
  const inherited = cls.parent ? optionalKeysOf(cls.parent) : NO_KEYS;
  const own = ownImplementedTypesOf(cls).flatMap(({ type }) => optionalKeysIn(type));
  if (own.length === 0) return inherited;
  return new Map([...inherited, ...own.map((key) => [key.toLowerCase(), key] as const)]);
});

function optionalContractOf(cls: ClassModel, key: Key): Contract | undefined {
  return implementedTypesOf(cls)
    .flatMap((each) => contractIn(cls.model, each, key) ?? [])
    .find(isOptionalContract);
}

/** The inherited or optional member of a key, if the member's class leaves it unsupplied. */
export function realMember(member: Member, key: Key, isStatic: boolean): Real | undefined {
  const { owner } = member;
  if (ownMember(owner, key, isStatic)) return undefined;
  const base = findMember(owner.parent, key, isStatic);
  if (base) {
    const real = {
      name: base.name,
      owner: base.owner.name,
      node: base.node,
      base,
      contract: undefined,
    };
    return isFunction(member) === isFunction(base) &&
      isHook(base, key !== member.key && !isPrivateKey(member.key))
      ? real
      : undefined;
  }
  const contract = isStatic ? undefined : optionalContractOf(owner, key);
  if (!contract) return undefined;
  const isCallable =
    owner.model.checker.getTypeOfSymbol(contract.symbol).getNonNullableType().getCallSignatures()
      .length > 0;
  const real = {
    name: nameOf(contract.node),
    owner: contract.name,
    node: contract.node,
    base: undefined,
    contract,
  };
  const mayHoldFunction = !!member.value && ts.isIdentifier(member.value);
  return mayHoldFunction || isFunction(member) === isCallable ? real : undefined;
}

export function isFunction({ kind, value, node }: Member): boolean {
  return (
    kind === 'method' ||
    (ts.isFunctionLike(node) && !ts.isAccessor(node)) ||
    (!!value && hasBody(unwrap(value)))
  );
}

/** Whether a member is there to be overridden: its own class consults it, or it is protected. */
function isHook({ owner, key, node, kind }: Member, differsInName: boolean): boolean {
  const flags = ts.getCombinedModifierFlags(node);
  // The DOM's lower-case names, such as `onclick`, stand beside a component's own `onClick`.
  if (flags & ts.ModifierFlags.Private || (owner.platform && !owner.node && kind !== 'method'))
    return false;
  if (differsInName && (kind === 'method' || ts.isMethodSignature(node))) return true;
  if (owner.platform && !owner.node) return false;
  if (flags & ts.ModifierFlags.Protected || (kind === 'declared' && ts.isMethodDeclaration(node)))
    return true;
  return (
    !!owner.code && accessesIn(owner.model, owner.code, key).some((access) => !isWritten(access))
  );
}

/** The hook of a name that one of the class's frameworks looks up, if the class lacks it. */
export function missingHookOf({ owner, isStatic }: Member, name: string): Real | undefined {
  const [library] = findMember(owner, stringKey(name), isStatic)
    ? []
    : hookLibrariesOf({ owner, name, isStatic });
  return (
    library && { name, owner: library.name, node: undefined, base: undefined, contract: undefined }
  );
}
