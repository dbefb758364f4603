import { cachedInModel, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { propertyOf, symbolKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { heritageOf } from '../core/syntax.js';
import { isPropertyReadonlyInType } from '../core/type-utils.js';
import { basePropertyFor, baseTypeOf, symbolOf } from './checker-types.js';
import { promisesOf, type Promised } from './promises.js';
import type { ClassModel, Member } from './types.js';

/** A type that a class promises to fit. */
export interface Implemented {
  readonly name: string;
  readonly type: ts.Type;
}

/** One member of an interface or of a base class, as callers see it through that type. */
export interface Contract {
  /** The name of the type. */
  readonly name: string;
  readonly type: ts.Type;
  readonly key: Key;
  readonly symbol: ts.Symbol;
  readonly node: ts.Declaration;
}

/** A contract as far as syntax shows it. */
export interface BareContract extends Pick<Contract, 'key' | 'node'> {
  /** Whether the checker made the member, so that its type may not be the declaration's. */
  readonly isComputed?: boolean;
}

function typesIn(
  model: Model,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined,
  keyword: ts.HeritageClause['token'],
): Implemented[] {
  return (node ? heritageOf(node, keyword) : []).map((clause) => implementedAt(model, clause));
}

const implementedAt = cachedInModel(
  ({ checker }, clause: ts.ExpressionWithTypeArguments): Implemented => ({
    name: clause.getText().replace(/\s+/g, ' '),
    type: checker.getTypeFromTypeNode(clause),
  }),
);

/** The types in a class's own `implements` clause. */
export const ownInterfacesOf = remembered(({ model, node }: ClassModel): readonly Implemented[] =>
  typesIn(model, node, ts.SyntaxKind.ImplementsKeyword),
);

/** The types that a class or any of its ancestors implements, nearest first. */
export const interfacesOf = remembered((cls: ClassModel): readonly Implemented[] => {
  const own = ownInterfacesOf(cls);
  const inherited = cls.parent ? interfacesOf(cls.parent) : [];
  if (own.length === 0) return inherited;
  return [...own, ...inherited.filter((each) => !own.some(({ type }) => type === each.type))];
});

export function parentsOf(model: Model, node: ts.InterfaceDeclaration): Implemented[] {
  return typesIn(model, node, ts.SyntaxKind.ExtendsKeyword);
}

/** The interface declarations that merge with a class. */
export function mergedInterfacesOf(cls: ClassModel): ts.InterfaceDeclaration[] {
  const isDeclaration = cls.node && ts.isClassDeclaration(cls.node);
  return (isDeclaration && symbolOf(cls)?.declarations?.filter(ts.isInterfaceDeclaration)) || [];
}

function contractFor(
  model: Model,
  { name, type }: Implemented,
  symbol: ts.Symbol | undefined,
): Contract | undefined {
  const node = symbol?.declarations?.[0];
  return node && { name, type, key: symbolKey(model, symbol), symbol, node };
}

export function contractsIn(model: Model, holder: Implemented): Contract[] {
  const symbols = model.checker.getPropertiesOfType(holder.type);
  return symbols
    .map((each) => contractFor(model, holder, each))
    .filter((each) => each !== undefined);
}

export function contractIn(model: Model, holder: Implemented, key: Key): Contract | undefined {
  return contractFor(model, holder, propertyOf(model, holder.type, key));
}

/** A promised member with its types, which are built only here. */
export function contractBehind(model: Model, { clause, key }: Promised): Contract | undefined {
  return contractIn(model, implementedAt(model, clause), key);
}

/** The interface members that a member implements, each declaration once. */
export function interfaceContractsOf(member: Member): readonly Contract[] {
  return promisesOf(member).flatMap((each) => contractBehind(member.owner.model, each) ?? []);
}

/** The member of the base class that a member overrides, as a contract. */
export function baseContractOf(member: Member): Contract | undefined {
  const base = member.overrides;
  const type = base && baseTypeOf(member.owner, member.isStatic);
  return (
    type &&
    contractFor(member.owner.model, { name: base.owner.name, type }, basePropertyFor(member))
  );
}

/** The interface and abstract members that a member implements. */
export function contractsOf(member: Member): readonly Contract[] {
  const base = member.overrides?.kind === 'abstract' ? baseContractOf(member) : undefined;
  return base ? [base, ...interfaceContractsOf(member)] : interfaceContractsOf(member);
}

export function isOptional({ symbol }: Contract): boolean {
  return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

export function isMethodContract({ node }: Contract): boolean {
  return ts.isMethodSignature(node) || ts.isMethodDeclaration(node);
}

export function isReadable({ symbol }: Contract): boolean {
  return (symbol.flags & ts.SymbolFlags.Accessor) !== ts.SymbolFlags.SetAccessor.valueOf();
}

export function isWritable(model: Model, contract: Contract): boolean {
  const { type, symbol } = contract;
  return (
    !isMethodContract(contract) &&
    !isPropertyReadonlyInType(type, symbol.escapedName, model.checker)
  );
}

/** An interface's member, and the members of the parent interfaces that it redeclares. */
export function redeclarationsOf(model: Model, start: ts.Node, key: Key): ts.Node[] {
  const found = new Set([start]);
  for (const { parent } of found) {
    for (const { type } of ts.isInterfaceDeclaration(parent) ? parentsOf(model, parent) : []) {
      for (const each of propertyOf(model, type, key)?.declarations ?? []) found.add(each);
    }
  }
  return [...found];
}
