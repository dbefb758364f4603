import { isBlockLike, isPropertyReadonlyInType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { propertyOf, symbolKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { excerpt, heritageOf } from '../core/syntax.js';
import { basePropertyFor, baseTypeOf, symbolOf } from './checker-types.js';
import { overridesIn } from './lookup.js';
import type { ClassModel, Member } from './types.js';

/** A type after `implements`, or the parent of an interface. */
export interface ImplementedType {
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

function typesIn(
  model: Model,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined,
  keyword: ts.HeritageClause['token'],
): ImplementedType[] {
  return (node ? heritageOf(node, keyword) : []).map((clause) => implementedAt(model, clause));
}

const implementedAt = memoizeInModel(
  ({ checker }, clause: ts.ExpressionWithTypeArguments): ImplementedType => ({
    name: excerpt(clause),
    type: checker.getTypeFromTypeNode(clause),
  }),
);

/** The types in a class's own `implements` clause. */
export const ownImplementedTypesOf = memoize(
  ({ model, node }: ClassModel): readonly ImplementedType[] =>
    typesIn(model, node, ts.SyntaxKind.ImplementsKeyword),
);

/** The types that a class or any of its ancestors implements, nearest first. */
export const implementedTypesOf = memoize((cls: ClassModel): readonly ImplementedType[] => {
  const own = ownImplementedTypesOf(cls);
  const inherited = cls.parent ? implementedTypesOf(cls.parent) : [];
  if (own.length === 0) return inherited;
  return [...own, ...inherited.filter((each) => !own.some(({ type }) => type === each.type))];
});

export function parentsOf(model: Model, node: ts.InterfaceDeclaration): ImplementedType[] {
  return typesIn(model, node, ts.SyntaxKind.ExtendsKeyword);
}

const interfaceNamesIn = memoize((scope: ts.Node): ReadonlySet<string> => {
  const statements: readonly ts.Statement[] = isBlockLike(scope) ? scope.statements : [];
  return new Set(statements.filter(ts.isInterfaceDeclaration).map(({ name }) => name.text));
});

/** Whether an interface beside a class merges with it. */
export function isMergedLocally({ name, parent }: ts.ClassLikeDeclaration): boolean {
  return !!name && interfaceNamesIn(parent).has(name.text);
}

/** The interface declarations that merge with a class. */
export function mergedInterfacesOf(cls: ClassModel): ts.InterfaceDeclaration[] {
  const isDeclaration = cls.node && ts.isClassDeclaration(cls.node);
  return (isDeclaration && symbolOf(cls)?.declarations?.filter(ts.isInterfaceDeclaration)) || [];
}

function contractFor(
  model: Model,
  { name, type }: ImplementedType,
  symbol: ts.Symbol | undefined,
): Contract | undefined {
  const node = symbol?.declarations?.[0];
  return node && { name, type, key: symbolKey(model, symbol), symbol, node };
}

export function contractsIn(model: Model, holder: ImplementedType): Contract[] {
  const symbols = model.checker.getPropertiesOfType(holder.type);
  return symbols
    .map((each) => contractFor(model, holder, each))
    .filter((each) => each !== undefined);
}

export function contractIn(model: Model, holder: ImplementedType, key: Key): Contract | undefined {
  return contractFor(model, holder, propertyOf(model, holder.type, key));
}

/** The interface members that a member implements, each declaration once. */
export const interfaceContractsOf = memoize((member: Member): readonly Contract[] => {
  const { owner, key, isStatic, node } = member;
  const contracts: Contract[] = [];
  for (const holder of isStatic ? [] : implementedTypesOf(owner)) {
    const contract = contractIn(owner.model, holder, key);
    if (
      contract &&
      contract.node !== node &&
      !contracts.some((each) => each.node === contract.node)
    )
      contracts.push(contract);
  }
  return contracts;
});

/** The members of a class that override a member or implement one of an interface. */
export const contractMembersOf = memoize((cls: ClassModel): readonly Member[] =>
  implementedTypesOf(cls).length === 0
    ? overridesIn(cls)
    : cls.members.filter((each) => each.overrides ?? interfaceContractsOf(each).length > 0),
);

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

export function isOptionalContract({ symbol }: Contract): boolean {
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

/** A member of a type, and the members that it redeclares in what that type extends or implements. */
export function redeclarationsOf(model: Model, start: ts.Node, key: Key): ts.Node[] {
  const found = new Set([start]);
  for (const { parent } of found) {
    const clauses =
      ts.isInterfaceDeclaration(parent) || ts.isClassLike(parent) ? parent.heritageClauses : [];
    for (const clause of clauses?.flatMap(({ types }) => types) ?? []) {
      const type = model.checker.getTypeAtLocation(clause);
      for (const each of propertyOf(model, type, key)?.declarations ?? []) found.add(each);
    }
  }
  return [...found];
}

/** The call signature of a contract's member, unless it has none or is overloaded. */
export function signatureOf({ checker }: Model, { symbol }: Contract): ts.Signature | undefined {
  const signatures = unionConstituents(checker.getTypeOfSymbol(symbol)).flatMap((part) =>
    part.getCallSignatures(),
  );
  return signatures.length === 1 ? signatures[0] : undefined;
}
