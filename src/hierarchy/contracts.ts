import { isPropertyReadonlyInType } from 'ts-api-utils';
import ts from 'typescript';
import { remembered } from '../core/cache.js';
import { propertyOf, symbolKey, type Key } from '../core/keys.js';
import { LayeredMap } from '../core/layered-map.js';
import type { Model } from '../core/model.js';
import { heritageOf } from '../core/syntax.js';
import { basePropertyFor, baseTypeOf, symbolOf } from './checked.js';
import type { ClassModel, Member } from './types.js';

/** A type that a class promises to fit. */
export interface Implemented {
  readonly name: string;
  readonly type: ts.Type;
  readonly clause: ts.ExpressionWithTypeArguments;
}

/** One member of an interface or of a base class, as callers see it through that type. */
export interface Contract {
  /** The name of the type. */
  readonly name: string;
  readonly type: ts.Type;
  readonly key: Key;
  readonly symbol: ts.Symbol;
  readonly node: ts.Declaration;
  /** Where a class names the type after `implements`. */
  readonly clause: ts.ExpressionWithTypeArguments | undefined;
}

function typesIn(
  model: Model,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined,
  keyword: ts.HeritageClause['token'],
): Implemented[] {
  const clauses = node ? heritageOf(node, keyword) : [];
  return clauses.map((clause) => ({
    name: clause.getText().replace(/\s+/g, ' '),
    type: model.checker.getTypeFromTypeNode(clause),
    clause,
  }));
}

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

type Holder = Pick<Implemented, 'name' | 'type'> & Partial<Implemented>;

function contractFor(
  { name, type, clause }: Holder,
  symbol: ts.Symbol | undefined,
): Contract | undefined {
  const node = symbol?.declarations?.[0];
  return node && { name, type, key: symbolKey(symbol), symbol, node, clause };
}

export function contractsIn(model: Model, holder: Holder): Contract[] {
  const symbols = model.checker.getPropertiesOfType(holder.type);
  return symbols.map((each) => contractFor(holder, each)).filter((each) => each !== undefined);
}

/** The members of the types in a class's own `implements` clause. */
export const ownContractsOf = remembered((cls: ClassModel): readonly Contract[] =>
  ownInterfacesOf(cls).flatMap((each) => contractsIn(cls.model, each)),
);

/** The members of all types that a class or its ancestors implement, by key. */
const contractTableOf = remembered((cls: ClassModel): LayeredMap<Key, Contract> | undefined => {
  const inherited = cls.parent && contractTableOf(cls.parent);
  // Reversed, so that the table read backwards lists the nearest class and its first type first.
  const own = ownContractsOf(cls).toReversed();
  return own.length > 0
    ? new LayeredMap(
        inherited,
        own.map((each) => [each.key, each]),
      )
    : inherited;
});

export function contractIn(model: Model, holder: Holder, key: Key): Contract | undefined {
  return contractFor(holder, propertyOf(model, holder.type, key));
}

/** The interface members that a member implements, each declaration once. */
export function interfaceContractsOf(member: Member): readonly Contract[] {
  const table = member.isStatic ? undefined : contractTableOf(member.owner);
  if (!table?.get(member.key)) return [];
  const contracts = table.getAll(member.key).reverse();
  return contracts.filter(
    ({ node }, index) =>
      node !== member.node && contracts.findIndex((each) => each.node === node) === index,
  );
}

/** The member of the base class that a member overrides, as a contract. */
export function baseContractOf(member: Member): Contract | undefined {
  const base = member.overrides;
  const type = base && baseTypeOf(member.owner, member.isStatic);
  return type && contractFor({ name: base.owner.name, type }, basePropertyFor(member));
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
