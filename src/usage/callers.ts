import { isObjectType, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { cachedInModel } from '../core/cache.js';
import { propertyOf } from '../core/keys.js';
import {
  contains,
  hasBody,
  isNamed,
  isOperation,
  isSuper,
  isThis,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { instanceTypeOf, symbolOf } from '../hierarchy/checked.js';
import type { Contract } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import { nameOf } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { declarationInScope } from '../packages/scope.js';
import { evaluate, scoped } from '../values/evaluate.js';
import { inheritedAccessesOf, isLiveIn } from './bodies.js';
import { accessesNamed } from './references.js';

export interface Search {
  readonly use: 'write' | 'call';
  /** A test by syntax. Only the accesses that pass it reach the checker. */
  readonly isCandidate: (access: Access) => boolean;
  readonly isFault?: (access: Access) => boolean;
}

/** The first write or call that goes through a contract and may reach an instance of the class. */
export function findAccessThrough(
  cls: ClassModel,
  contract: Contract,
  search: Search,
): Access | undefined {
  const { use, isCandidate, isFault = () => true } = search;
  const inherited = inheritedAccessesOf(cls, contract.key).find(
    (access) => isCandidate(access) && isLiveIn(cls, access) && isFault(access),
  );
  if (inherited) return inherited;
  const candidates = accessesNamed(cls.model, nameOf(contract.node), use).filter(
    (access) => !isThis(access.expression) && !isSuper(access.expression) && isCandidate(access),
  );
  return withinReach(candidates, contract).find(
    (access) => reaches(cls, contract, access) && isFault(access),
  );
}

/** A name with more uses than this is a common one, such as `value` or `update`. */
const FEW_USES = 3;

/** Typing a receiver is the costly step, so a common name is followed only where its type is named. */
function withinReach(candidates: readonly Access[], { node, type }: Contract): readonly Access[] {
  if (candidates.length <= FEW_USES) return candidates;
  const holder = ts.isParameter(node) ? node.parent.parent : node.parent;
  const names = [
    ts.getNameOfDeclaration(holder as ts.Declaration)?.getText(),
    (type.aliasSymbol ?? type.getSymbol())?.name,
  ];
  const pattern = new RegExp(
    `\\b(${names
      .map((name) => name?.replace(/\W/g, '.'))
      .filter(Boolean)
      .join('|')})\\b`,
  );
  const files = [...new Set(candidates.map((access) => access.getSourceFile()))].filter(
    ({ text }) => pattern.test(text),
  );
  return candidates.filter((access) => files.includes(access.getSourceFile()));
}

export const receiverTypeOf = cachedInModel(({ checker }, { expression }: Access) => {
  const type = checker.getTypeAtLocation(expression);
  return checker.getApparentType(type.isUnion() ? type.getNonNullableType() : type);
});

function reaches(cls: ClassModel, contract: Contract, access: Access): boolean {
  const { model } = cls;
  const goesThrough = unionConstituents(receiverTypeOf(model, access)).some(
    (part) =>
      (part === contract.type || !isOtherKind(cls, part)) &&
      propertyOf(model, part, contract.key)?.declarations?.includes(contract.node) === true &&
      (part === contract.type || fitsInto(cls, part)),
  );
  return goesThrough && !isOtherObject(cls, unwrap(access.expression)) && !singlesOut(cls, access);
}

/** A function that asks `instanceof` for the class knows about it, and may well be avoiding it. */
function singlesOut({ name }: ClassModel, access: Access): boolean {
  const code = ts.findAncestor(access, hasBody);
  return (
    !!code &&
    contains(
      code,
      (node) => isOperation(node, ts.SyntaxKind.InstanceOfKeyword) && isNamed(node.right, name),
    )
  );
}

/** Whether a type stands for other objects than instances of the class, whatever its structure. */
function isOtherKind(cls: ClassModel, type: ts.Type): boolean {
  // `Partial<T>` and its like describe plain data.
  if (isObjectType(type) && type.objectFlags & ts.ObjectFlags.Mapped) return true;
  const symbol = type.getSymbol();
  // Unrelated classes may match by structure, but code that names one means that one.
  const isClass = !!symbol && (symbol.flags & ts.SymbolFlags.Class) !== 0;
  return isClass && !lineageOf(cls).some((each) => symbolOf(each) === symbol);
}

function fitsInto(cls: ClassModel, type: ts.Type): boolean {
  const instance = instanceTypeOf(cls);
  return !!instance && cls.model.checker.isTypeAssignableTo(instance, type);
}

/** Whether the source shows that the receiver is a literal, or an instance of another class. */
function isOtherObject({ model, node: own }: ClassModel, receiver: ts.Expression): boolean {
  const local = ts.isIdentifier(receiver) ? declarationInScope(receiver) : undefined;
  const start = local && ts.isVariableDeclaration(local) ? local.initializer : undefined;
  const { node } = evaluate(model, scoped(start ?? receiver));
  if (!ts.isNewExpression(node)) return ts.isObjectLiteralExpression(node);
  const made = evaluate(model, scoped(node.expression)).node;
  return ts.isClassLike(made) && made !== own;
}
