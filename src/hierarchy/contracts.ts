import { isPropertyReadonlyInType } from 'ts-api-utils';
import ts from 'typescript';
import { remembered } from '../core/cache.js';
import { propertyOf, symbolKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { basePropertyFor, baseTypeOf, symbolOf } from './checked.js';
import { overriddenBy } from './lookup.js';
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
}

function typesIn(
  model: Model,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined,
  keyword: ts.SyntaxKind,
): Implemented[] {
  const clauses = node?.heritageClauses?.find(({ token }) => token === keyword)?.types ?? [];
  return clauses.map((clause) => ({
    name: clause.getText().replace(/\s+/g, ' '),
    type: model.checker.getTypeAtLocation(clause),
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

function contractFor(name: string, type: ts.Type, symbol: ts.Symbol | undefined): Contract[] {
  const node = symbol?.declarations?.[0];
  return node ? [{ name, type, key: symbolKey(symbol), symbol, node }] : [];
}

export function contractsIn(
  model: Model,
  { name, type }: Pick<Implemented, 'name' | 'type'>,
): Contract[] {
  return model.checker.getPropertiesOfType(type).flatMap((each) => contractFor(name, type, each));
}

export function contractIn(
  model: Model,
  { name, type }: Pick<Implemented, 'name' | 'type'>,
  key: Key,
): Contract | undefined {
  return contractFor(name, type, propertyOf(model, type, key))[0];
}

/** The interface members that a member implements, each declaration once. */
export const interfaceContractsOf = remembered((member: Member): readonly Contract[] => {
  if (member.isStatic) return [];
  const { owner, key } = member;
  const contracts = interfacesOf(owner).flatMap((each) => contractIn(owner.model, each, key) ?? []);
  return contracts.filter(
    ({ node }, index) =>
      node !== member.node && contracts.findIndex((each) => each.node === node) === index,
  );
});

/** The member of the base class that a member overrides, as a contract. */
export function baseContractOf(member: Member): Contract | undefined {
  const base = overriddenBy(member);
  const type = base && baseTypeOf(member.owner, member.isStatic);
  return type && contractFor(base.owner.name, type, basePropertyFor(member))[0];
}

/** The interface and abstract members that a member implements. */
export function contractsOf(member: Member): readonly Contract[] {
  const base = overriddenBy(member)?.kind === 'abstract' ? baseContractOf(member) : undefined;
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
