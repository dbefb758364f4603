import ts from 'typescript';
import type { NearMiss } from '../checks/hiding/near-misses/real-members.js';
import { propertyOf, stringKey } from '../core/keys.js';
import { isThis } from '../core/scope.js';
import {
  contains,
  hasModifier,
  isJavaScript,
  isSuper,
  parametersOf,
  type Access,
} from '../core/syntax.js';
import { functionsOf, staticValueOf } from '../flow/member-code.js';
import { basePropertyFor, baseTypeOf, typeOf } from '../hierarchy/checker-types.js';
import { baseContractOf, isWritable } from '../hierarchy/contracts.js';
import type { Member } from '../hierarchy/types.js';
import { addModifier, modifierText, removeModifiers } from './modifiers.js';
import { addStatement, insert, insertAfter, insertBefore, replace, type Edit } from './text.js';

/* Edits to methods and accessors. Each returns `undefined` if the result might not compile. */

function superAccess({ node: { name } }: Member): string {
  const text = name?.getText() ?? '';
  if (name && ts.isIdentifier(name)) return `super.${text}`;
  return name && ts.isComputedPropertyName(name) ? `super${text}` : `super[${text}]`;
}

/** tsc rejects `super.name` for an instance field and for an abstract member. */
function isReachableBySuper(member: Member): boolean {
  const isField = (node: ts.Node): boolean =>
    (ts.isPropertyDeclaration(node) &&
      !ts.isAutoAccessorPropertyDeclaration(node) &&
      !member.isStatic) ||
    hasModifier(node, ts.SyntaxKind.AbstractKeyword);
  return basePropertyFor(member)?.declarations?.some(isField) === false;
}

/** The missing getter or setter, which delegates to the inherited one. */
export function addOtherHalf(member: Member): Edit[] | undefined {
  const { getter, setter, owner } = member;
  const accessor = getter ?? setter;
  const contract = baseContractOf(member);
  const own = typeOf(member);
  if (!accessor || !contract || !own || !isReachableBySuper(member)) return undefined;
  const { checker } = owner.model;
  const head = `${modifierText(accessor)}${getter ? 'set' : 'get'} ${accessor.name.getText()}`;
  if (getter) {
    const type = getter.type && !ts.isThisTypeNode(getter.type) ? `: ${getter.type.getText()}` : '';
    return isWritable(owner.model, contract)
      ? [insertAfter(getter, `${head}(value${type}) { ${superAccess(member)} = value; }`)]
      : undefined;
  }
  const type = accessor.parameters[0]?.type;
  const fits = checker.isTypeAssignableTo(checker.getTypeOfSymbol(contract.symbol), own);
  return fits
    ? [
        insertAfter(
          accessor,
          `${head}()${type ? `: ${type.getText()}` : ''} { return ${superAccess(member)}; }`,
        ),
      ]
    : undefined;
}

/** The signature of the base's method, unless it is overloaded or `super` cannot reach it. */
function baseSignatureOf(member: Member): ts.Signature | undefined {
  const base = isReachableBySuper(member) ? basePropertyFor(member) : undefined;
  const signatures = base && member.owner.model.checker.getTypeOfSymbol(base).getCallSignatures();
  return signatures?.length === 1 ? signatures[0] : undefined;
}

/** `super.name(a, b)` with the override's own parameters, if they fit the base's. */
function superCallText(member: Member): string | undefined {
  const [code] = functionsOf(member);
  const signature = baseSignatureOf(member);
  if (!code || code.asteriskToken || !signature) return undefined;
  const { checker } = member.owner.model;
  const given = parametersOf(code).slice(0, signature.parameters.length);
  const isOptional = (node: ts.Node | undefined): boolean =>
    !!node && ts.isParameter(node) && (checker.isOptionalParameter(node) || !!node.dotDotDotToken);
  const fits = signature.parameters.every((symbol, index) => {
    const own = given[index];
    if (!own) return isOptional(symbol.valueDeclaration);
    return (
      ts.isIdentifier(own.name) &&
      checker.isTypeAssignableTo(checker.getTypeAtLocation(own), checker.getTypeOfSymbol(symbol))
    );
  });
  const values = given.map(
    ({ name, dotDotDotToken }) => `${dotDotDotToken ? '...' : ''}${name.getText()}`,
  );
  return fits ? `${superAccess(member)}(${values.join(', ')})` : undefined;
}

/** A call of the base's method, at the start or the end of the override. */
export function addSuperCall(
  member: Member,
  position: 'first' | 'last' = 'first',
): Edit[] | undefined {
  const [code] = functionsOf(member);
  const call = superCallText(member);
  if (!code || !ts.isBlock(code.body) || call === undefined) return undefined;
  const waits =
    hasModifier(code, ts.SyntaxKind.AsyncKeyword) &&
    baseSignatureOf(member)?.getReturnType().getProperty('then');
  // A `return` would skip a call at the end.
  const place = contains(code.body, ts.isReturnStatement) ? 'first' : position;
  return [addStatement(code.body, `${waits ? 'await ' : ''}${call};`, place)];
}

/** Points a call of another `super` method at the overridden one. */
export function redirectSuperCall(member: Member, call: ts.CallExpression): Edit[] | undefined {
  const text = superCallText(member);
  return text === undefined ? undefined : [replace(call, text)];
}

/** The inherited entries at the start of a static list. */
export function spreadInherited(member: Member): Edit[] | undefined {
  const list = staticValueOf(member)?.node;
  if (!list || !ts.isArrayLiteralExpression(list) || !isReachableBySuper(member)) return undefined;
  const [first] = list.elements;
  const spread = `...${superAccess(member)}`;
  return [first ? insertBefore(first, `${spread},`) : insert(list.getStart() + 1, spread)];
}

/** Gives a near miss the name and the modifiers of the member that it was meant to override. */
export function toRealMember(
  member: Member,
  { difference, name, base, contract }: NearMiss,
): Edit[] | undefined {
  const { node, owner } = member;
  const { checker } = owner.model;
  if (
    !node.name ||
    member.kind === 'accessor' ||
    !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
  )
    return undefined;
  const changesSide = difference === 'static' || difference === 'instance';
  const usesSide = (each: ts.Node): boolean =>
    isThis(each) || isSuper(each) || (!!owner.node?.typeParameters && ts.isTypeReferenceNode(each));
  if (changesSide && contains(node, usesSide)) return undefined;
  const baseType = base && baseTypeOf(owner, base.isStatic);
  const real = contract?.symbol ?? (baseType && propertyOf(owner.model, baseType, stringKey(name)));
  if (
    real &&
    !checker.isTypeAssignableTo(checker.getTypeAtLocation(node.name), checker.getTypeOfSymbol(real))
  )
    return undefined;
  if (base && base.kind !== member.kind) return undefined;
  const isProtected = !!base && hasModifier(base.node, ts.SyntaxKind.ProtectedKeyword);
  return [
    ...removeModifiers(
      node,
      'private',
      ...(isProtected ? [] : ['protected']),
      ...(difference === 'static' ? ['static'] : []),
    ),
    ...(isProtected &&
    !hasModifier(node, ts.SyntaxKind.PublicKeyword) &&
    (difference === 'private' || hasModifier(node, ts.SyntaxKind.PrivateKeyword))
      ? [addModifier(node, 'protected')]
      : []),
    ...(difference === 'instance' ? [addModifier(node, 'static')] : []),
    ...(base && !isJavaScript(node) ? [addModifier(node, 'override')] : []),
    replace(node.name, name),
  ];
}

/** `super.name` in place of the `this._super` in a call. */
export function toSuperAccess(member: Member, access: Access): Edit[] | undefined {
  const isCallable = member.kind === 'method' && !!member.overrides && isReachableBySuper(member);
  return isCallable ? [replace(access, superAccess(member))] : undefined;
}
