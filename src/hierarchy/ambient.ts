import ts from 'typescript';
import { stringKey } from '../core/keys.js';
import type { Model } from '../core/model.js';
import type { ClassCode } from '../packages/class-code.js';
import { attachedMembersOf, functionIn, type AttachedMember } from '../packages/prototypes.js';
import { isUndefinedLiteral } from '../values/operators.js';
import { createsObject } from '../values/value.js';
import { platformShape } from './builtins.js';
import { accessorShape, joinBySlot, readMembers, slotOf, withAssigned } from './members.js';
import type { Declared, Shape } from './types.js';

/** The members of a class in typings, completed by what its code shows where that was found. */
export function readAmbientMembers(
  model: Model,
  node: ts.ClassLikeDeclaration,
  code: ClassCode | undefined,
): Declared[] {
  const real = code ? readPackagedMembers(model, code) : [];
  // Code anywhere can add to the prototype of a constructor function.
  const isWhole = !!code && ts.isClassLike(code) && real.length > 0;
  return withTypings(
    real,
    readMembers(model, node).map((each) => withoutCode(model, each, isWhole)),
  );
}

/** Pairs the members in a package's code with those in its typings, which users see. */
export function withTypings(real: readonly Declared[], typed: readonly Declared[]): Declared[] {
  const members = new Map(real.map((each) => [slotOf(each.key, each.isStatic), each]));
  for (const each of typed) {
    const slot = slotOf(each.key, each.isStatic);
    const inCode = members.get(slot);
    members.set(slot, inCode && inCode.kind !== 'unknown' ? { ...inCode, node: each.node } : each);
  }
  return [...members.values()];
}

/** The members in a class's body, those that its file attaches, and those that it assigns. */
export function readPackagedMembers(model: Model, code: ClassCode): Declared[] {
  const inBody = ts.isClassLike(code) ? readMembers(model, code) : [];
  const attached = attachedMembersOf(code).map((each): Declared => {
    const { name, isStatic, node } = each;
    return { ...shapeOfAttached(each), key: stringKey(name), name, isStatic, node };
  });
  const isAssigned = ({ kind }: Declared): boolean => kind === 'assignment';
  const members = joinBySlot([...inBody.filter((each) => !isAssigned(each)), ...attached]);
  return withAssigned(model, code, members);
}

function shapeOfAttached({ node, isStatic, value, getter, setter }: AttachedMember): Shape {
  if (getter || setter) return accessorShape(getter, setter);
  const code = functionIn(value);
  if (code) return { kind: 'method', code };
  // `A.prototype.on = A.prototype.addListener` may be a method or a value.
  if (!value || !ts.isExpression(value) || !isData(value)) return { kind: 'unknown' };
  return { kind: isStatic ? 'field' : 'prototype-value', code: node, value };
}

/** Whether an expression is a literal or a `new`, and so is no function. */
function isData(value: ts.Expression): boolean {
  const keywords = [
    ts.SyntaxKind.NullKeyword,
    ts.SyntaxKind.TrueKeyword,
    ts.SyntaxKind.FalseKeyword,
  ];
  return (
    ts.isLiteralExpression(value) ||
    ts.isPrefixUnaryExpression(value) ||
    keywords.includes(value.kind) ||
    isUndefinedLiteral(value) ||
    createsObject(value)
  );
}

function withoutCode(model: Model, typed: Declared, isCodeWhole: boolean): Declared {
  const { key, name, isStatic, node, kind } = typed;
  if (kind !== 'field' && kind !== 'declared') return { ...typed, code: undefined };
  // A property that the package's code lacks is set later, if at all.
  const fallback: Shape = { kind: isCodeWhole && !isStatic ? 'declared' : 'unknown' };
  return { ...(platformShape(model, node, name) ?? fallback), key, name, isStatic, node };
}
