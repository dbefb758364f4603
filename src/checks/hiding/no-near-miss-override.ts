import ts from 'typescript';
import { memoize } from '../../core/cache.js';
import { isPrivateKey, isSymbolKey, stringKey, type Key } from '../../core/keys.js';
import { LayeredMap } from '../../core/layered-map.js';
import { hasBody, hasModifier, isSuper, isWritten, unwrap } from '../../core/syntax.js';
import { decoratorsOn } from '../../decorators/applied.js';
import { hookLibrariesOf, hookNameLike } from '../../decorators/lifecycle-hooks.js';
import { accessesIn } from '../../flow/member-code.js';
import {
  contractIn,
  implementedTypesOf,
  interfaceContractsOf,
  isOptionalContract,
  ownImplementedTypesOf,
  type Contract,
} from '../../hierarchy/contracts.js';
import { findMember, isEmitted, ownMember } from '../../hierarchy/lookup.js';
import { nameOf } from '../../hierarchy/members.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { memberReferencesNamed } from '../../references/member-references.js';

/** The member that an unused one was evidently meant to be. */
export interface NearMiss {
  readonly difference: 'case' | 'private' | 'static' | 'instance';
  readonly name: string;
  /** The class, the interface or the library that has the real member. */
  readonly owner: string;
  readonly node: ts.Node | undefined;
  readonly base: Member | undefined;
  readonly contract: Contract | undefined;
}

type Real = Omit<NearMiss, 'difference'>;

export function nearMissOf(member: Member): NearMiss | undefined {
  if (
    !isEmitted(member) ||
    member.kind === 'assignment' ||
    member.kind === 'parameter-property' ||
    isSymbolKey(member.key)
  )
    return undefined;
  if (member.overrides || interfaceContractsOf(member).length > 0) return undefined;
  const miss = candidateFor(member);
  if (!miss || hookLibrariesOf(member).length > 0) return undefined;
  if (hasModifier(member.node, ts.SyntaxKind.OverrideKeyword) || usesRealMember(member, miss))
    return undefined;
  // A decorator hands the member to code that needs no reference to it.
  return decoratorsOn(member).length === 0 && !isReferenced(member, miss) ? miss : undefined;
}

/** The members of a class that are spelled like anything inherited, optional or looked up by a library. */
export function lookalikesIn(cls: ClassModel): Member[] {
  const inherited = cls.parent && keysByLowerCase(cls.parent);
  const optional = optionalKeysOf(cls);
  return cls.members.filter(({ key, name, overrides }) => {
    if (overrides) return false;
    const lowered = (isPrivateKey(key) ? stringKey(name.slice(1)) : key).toLowerCase();
    return !!(inherited?.get(lowered) ?? optional.get(lowered) ?? hookNameLike(lowered));
  });
}

/** A member that uses the real one is a shortcut to it, unless it does so through `super`. */
function usesRealMember({ owner, node }: Member, { name }: NearMiss): boolean {
  return accessesIn(owner.model, node, stringKey(name)).some(
    (access) => !isSuper(access.expression),
  );
}

function candidateFor(member: Member): NearMiss | undefined {
  const { key, name, isStatic } = member;
  if (isPrivateKey(key)) {
    const real = realMember(member, stringKey(name.slice(1)), isStatic);
    return real && { ...real, difference: 'private' };
  }
  const other = realMember(member, key, !isStatic);
  if (other) return { ...other, difference: isStatic ? 'static' : 'instance' };
  // A capital names a constant or a class, which may stand beside a lower-case member on purpose.
  const cased = /^\p{Lu}/u.test(name) && !isFunction(member) ? undefined : differentlyCased(member);
  return cased && { ...cased, difference: 'case' };
}

function differentlyCased(member: Member): Real | undefined {
  const { owner, key, isStatic } = member;
  const lowered = key.toLowerCase();
  const keys = [
    ...(owner.parent ? keysByLowerCase(owner.parent).getAll(lowered) : []),
    optionalKeysOf(owner).get(lowered),
  ];
  const real = keys.flatMap((each) =>
    each === undefined || each === key ? [] : (realMember(member, each, isStatic) ?? []),
  )[0];
  const name = real ? undefined : hookNameLike(lowered);
  if (name === undefined || findMember(owner, name, isStatic)) return real;
  const [library] = hookLibrariesOf({ owner, name, isStatic });
  return (
    library && { name, owner: library.name, node: undefined, base: undefined, contract: undefined }
  );
}

const keysByLowerCase = memoize(
  (cls: ClassModel): LayeredMap<string, Key> =>
    new LayeredMap(
      cls.parent && keysByLowerCase(cls.parent),
      cls.members.map(({ key }) => key),
      (key) => key.toLowerCase(),
    ),
);

const NO_KEYS: ReadonlyMap<string, Key> = new Map();

const optionalKeysIn = memoize((type: ts.Type): readonly Key[] =>
  type
    .getProperties()
    .filter(({ flags }) => flags & ts.SymbolFlags.Optional)
    .map(({ name }) => stringKey(name)),
);

/** The optional members of a class's interfaces, by their keys in lower case. */
const optionalKeysOf = memoize((cls: ClassModel): ReadonlyMap<string, Key> => {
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
function realMember(member: Member, key: Key, isStatic: boolean): Real | undefined {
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

function isFunction({ kind, value, node }: Member): boolean {
  return (
    kind === 'method' ||
    (ts.isFunctionLike(node) && !ts.isAccessor(node)) ||
    (!!value && hasBody(unwrap(value)))
  );
}

/** Whether a member is there to be overridden: its own class consults it, or it is protected. */
function isHook({ owner, key, node, kind }: Member, differsInCase: boolean): boolean {
  const flags = ts.getCombinedModifierFlags(node);
  // The DOM's lower-case names, such as `onclick`, stand beside a component's own `onClick`.
  if (flags & ts.ModifierFlags.Private || (owner.platform && !owner.node)) return false;
  if (differsInCase && (kind === 'method' || ts.isMethodSignature(node))) return true;
  if (flags & ts.ModifierFlags.Protected || (kind === 'declared' && ts.isMethodDeclaration(node)))
    return true;
  return (
    !!owner.code && accessesIn(owner.model, owner.code, key).some((access) => !isWritten(access))
  );
}

function isReferenced(member: Member, miss: NearMiss): boolean {
  const { model, node } = member.owner;
  if (isPrivateKey(member.key)) return !node || accessesIn(model, node, member.key).length > 0;
  // A reference that the checker cannot resolve, or that goes through a structural type, may reach it.
  return memberReferencesNamed(model, member.name).some(
    ({ declarations }) =>
      declarations?.some((each) => each === member.node || isStructural(each, miss)) ?? true,
  );
}

function isStructural(declaration: ts.Node, miss: NearMiss): boolean {
  return (
    ts.isTypeElement(declaration) && !ts.isClassElement(declaration) && miss.difference === 'case'
  );
}
