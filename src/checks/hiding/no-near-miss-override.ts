import { cached, remembered } from '../../core/cache.js';
import * as ts from '../../core/compiler.js';
import { isPrivateKey, isSymbolKey, propertyOf, stringKey, type Key } from '../../core/keys.js';
import { LayeredMap } from '../../core/layered-map.js';
import { hasBody, hasModifier, isAccess, isSuper, isWritten, unwrap } from '../../core/syntax.js';
import { decoratorsOn } from '../../decorators/applied.js';
import { hookLibrariesOf, hookNameLike } from '../../decorators/lifecycle-hooks.js';
import { contractBehind, isOptional, type Contract } from '../../hierarchy/contracts.js';
import { findMember, isEmitted, ownMember } from '../../hierarchy/lookup.js';
import { nameOf } from '../../hierarchy/members.js';
import { type MemberTable } from '../../hierarchy/outlines.js';
import { ownPledgesOf, pledgesOf, promiseIn, promisesOf } from '../../hierarchy/promises.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { accessesIn } from '../../flow/member-code.js';
import { receiverTypeOf } from '../../usage/callers.js';
import { mentionsNamed } from '../../references/member-references.js';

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

export function nearMissOf(twin: Member): NearMiss | undefined {
  if (
    !isEmitted(twin) ||
    twin.kind === 'assignment' ||
    twin.kind === 'parameter-property' ||
    isSymbolKey(twin.key)
  )
    return undefined;
  if (twin.overrides || promisesOf(twin).length > 0) return undefined;
  const miss = candidateFor(twin);
  if (!miss || hookLibrariesOf(twin).length > 0) return undefined;
  if (hasModifier(twin.node, ts.SyntaxKind.OverrideKeyword) || knowsOf(twin, miss))
    return undefined;
  // A decorator hands the member to code that needs no reference to it.
  return decoratorsOn(twin).length === 0 && !isReferenced(twin, miss) ? miss : undefined;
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

/** A twin that uses the real member is a shortcut to it. Only `super` shows a wish to override. */
function knowsOf({ owner, node }: Member, { name }: NearMiss): boolean {
  return accessesIn(owner.model, node, stringKey(name)).some(
    (access) => !isSuper(access.expression),
  );
}

function candidateFor(twin: Member): NearMiss | undefined {
  const { key, name, isStatic } = twin;
  if (isPrivateKey(key)) {
    const real = realMember(twin, stringKey(name.slice(1)), isStatic);
    return real && { ...real, difference: 'private' };
  }
  const other = realMember(twin, key, !isStatic);
  if (other) return { ...other, difference: isStatic ? 'static' : 'instance' };
  // A capital names a constant or a class, which stands beside its lower-case namesake on purpose.
  const cased = /^\p{Lu}/u.test(name) && !isFunction(twin) ? undefined : differentlyCased(twin);
  return cased && { ...cased, difference: 'case' };
}

function differentlyCased(twin: Member): Real | undefined {
  const { owner, key, isStatic } = twin;
  const lowered = key.toLowerCase();
  const keys = [
    ...(owner.parent ? keysByLowerCase(owner.parent).getAll(lowered) : []),
    optionalKeysOf(owner).get(lowered),
  ];
  const real = keys.flatMap((each) =>
    each === undefined || each === key ? [] : (realMember(twin, each, isStatic) ?? []),
  )[0];
  const name = real ? undefined : hookNameLike(lowered);
  if (name === undefined || findMember(owner, name, isStatic)) return real;
  const [library] = hookLibrariesOf({ owner, name, isStatic });
  return (
    library && { name, owner: library.name, node: undefined, base: undefined, contract: undefined }
  );
}

const keysByLowerCase = remembered(
  (cls: ClassModel): LayeredMap<string, Key> =>
    new LayeredMap(
      cls.parent && keysByLowerCase(cls.parent),
      cls.members.map(({ key }) => key),
      (key) => key.toLowerCase(),
    ),
);

const NO_KEYS: ReadonlyMap<string, Key> = new Map();

const optionalKeysIn = cached((table: MemberTable): readonly Key[] =>
  [...table.keys()].filter((key) => (table.get(key)?.flags ?? 0) & ts.SymbolFlags.Optional),
);

/** The optional members of a class's interfaces, by their keys in lower case. */
const optionalKeysOf = remembered((cls: ClassModel): ReadonlyMap<string, Key> => {
  const inherited = cls.parent ? optionalKeysOf(cls.parent) : NO_KEYS;
  const own = ownPledgesOf(cls).flatMap(({ outline }) => outline.flatMap(optionalKeysIn));
  if (own.length === 0) return inherited;
  return new Map([...inherited, ...own.map((key) => [key.toLowerCase(), key] as const)]);
});

function optionalContractOf(cls: ClassModel, key: Key): Contract | undefined {
  return pledgesOf(cls)
    .flatMap((pledge) => promiseIn(pledge, key) ?? [])
    .flatMap((promise) => contractBehind(cls.model, promise) ?? [])
    .find(isOptional);
}

/** The inherited or optional member of a key, if the twin's class leaves it unsupplied. */
function realMember(twin: Member, key: Key, isStatic: boolean): Real | undefined {
  const { owner } = twin;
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
    return isFunction(twin) === isFunction(base) &&
      isHook(base, key !== twin.key && !isPrivateKey(twin.key))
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
  const mayHoldFunction = !!twin.value && ts.isIdentifier(twin.value);
  return mayHoldFunction || isFunction(twin) === isCallable ? real : undefined;
}

function isFunction({ kind, value, node }: Member): boolean {
  return kind === 'method' || ts.isMethodDeclaration(node) || (!!value && hasBody(unwrap(value)));
}

/** Whether a member is there to be overridden: its own class consults it, or it is protected. */
function isHook({ owner, key, node, kind }: Member, differsInCase: boolean): boolean {
  const flags = ts.getCombinedModifierFlags(node);
  // The DOM's lower-case names, such as `onclick`, stand beside a component's own `onClick`.
  if (flags & ts.ModifierFlags.Private || (owner.platform && !owner.node)) return false;
  if (differsInCase && kind === 'method') return true;
  if (flags & ts.ModifierFlags.Protected || (kind === 'declared' && ts.isMethodDeclaration(node)))
    return true;
  return (
    !!owner.code && accessesIn(owner.model, owner.code, key).some((access) => !isWritten(access))
  );
}

function isReferenced(twin: Member, miss: NearMiss): boolean {
  const { model, node } = twin.owner;
  if (isPrivateKey(twin.key)) return !node || accessesIn(model, node, twin.key).length > 0;
  return mentionsNamed(model, twin.name).some((mention) => {
    if (!isAccess(mention)) return true;
    const type = receiverTypeOf(model, mention);
    const declarations = propertyOf(model, type, twin.key)?.declarations;
    // An access that the checker cannot place, or that goes through a structural type, may reach it.
    return declarations?.some((each) => each === twin.node || isStructural(each, miss)) ?? true;
  });
}

function isStructural(declaration: ts.Node, miss: NearMiss): boolean {
  return (
    ts.isTypeElement(declaration) && !ts.isClassElement(declaration) && miss.difference === 'case'
  );
}
