import { unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { propertyOf } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { isSuper, isThis, unwrap, type Access } from '../core/syntax.js';
import { instanceTypeOf, symbolOf } from '../hierarchy/checked.js';
import type { Contract } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import { nameOf } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { evaluate, scoped } from '../values/evaluate.js';
import { isLiveIn } from './bodies.js';
import { accessesNamed } from './references.js';

/**
 * The first access in the program that goes through a contract, may reach an instance of the
 * class, and passes a test. Only accesses that pass `isCandidate`, by syntax, reach the checker.
 */
export function findAccessThrough(
  cls: ClassModel,
  contract: Contract,
  isCandidate: (access: Access) => boolean,
  isFault: (access: Access) => boolean = () => true,
): Access | undefined {
  return accessesNamed(cls.model, nameOf(contract.node)).find(
    (access) => isCandidate(access) && reaches(cls, contract, access) && isFault(access),
  );
}

function reaches(cls: ClassModel, contract: Contract, access: Access): boolean {
  const { model } = cls;
  const receiver = unwrap(access.expression);
  if (isSuper(receiver)) return false;
  if (isThis(receiver)) {
    const author = ts.findAncestor(access, ts.isClassLike);
    return lineageOf(cls.parent).some(({ node }) => node === author) && isLiveIn(cls, access);
  }
  const type = model.checker.getTypeAtLocation(access.expression);
  const goesThrough = unionConstituents(model.checker.getApparentType(type)).some(
    (part) =>
      propertyOf(model, part, contract.key)?.declarations?.includes(contract.node) === true &&
      mayHold(cls, contract, part),
  );
  return goesThrough && !isOtherObject(model, cls, receiver);
}

/** Whether a variable of a type can hold an instance of the class. */
function mayHold(cls: ClassModel, contract: Contract, type: ts.Type): boolean {
  if (type === contract.type) return true;
  const symbol = type.getSymbol();
  // Unrelated classes may match by structure, but code that names one means that one.
  if (symbol && symbol.flags & ts.SymbolFlags.Class) {
    if (!lineageOf(cls).some((each) => symbolOf(each) === symbol)) return false;
  }
  const instance = instanceTypeOf(cls);
  return !!instance && cls.model.checker.isTypeAssignableTo(instance, type);
}

/** Whether the source shows that the receiver is a literal, or an instance of another class. */
function isOtherObject(model: Model, cls: ClassModel, receiver: ts.Expression): boolean {
  const { node } = evaluate(model, scoped(receiver));
  if (!ts.isNewExpression(node)) return ts.isObjectLiteralExpression(node);
  const made = evaluate(model, scoped(node.expression)).node;
  return ts.isClassLike(made) && made !== cls.node;
}
