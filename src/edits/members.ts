import ts from 'typescript';
import type { NearMiss } from '../checks/hiding/no-near-miss-override.js';
import { propertyOf, stringKey } from '../core/keys.js';
import { isThis } from '../core/scope.js';
import { contains, hasModifier, isJavaScript, isSuper, parametersOf } from '../core/syntax.js';
import { functionsOf, staticValueOf } from '../flow/member-code.js';
import { basePropertyFor, baseTypeOf, typeOf } from '../hierarchy/checker-types.js';
import { baseContractOf, isWritable } from '../hierarchy/contracts.js';
import type { Member } from '../hierarchy/types.js';
import { addModifier, modifierText, removeModifiers } from './modifiers.js';
import { addStatement, insert, insertAfter, insertBefore, replace, type Edit } from './text.js';

/* Edits to methods and accessors. Each gives nothing where the result might not compile. */

function superAccess({ node: { name } }: Member): string {
  const text = name?.getText() ?? '';
  if (name && ts.isIdentifier(name)) return `super.${text}`;
  return name && ts.isComputedPropertyName(name) ? `super${text}` : `super[${text}]`;
}

/** tsc does not let `super` reach what it takes for an instance field or an abstract member. */
function isReachableBySuper(member: Member): boolean {
  const isField = (node: ts.Node): boolean =>
    (ts.isPropertyDeclaration(node) &&
      !ts.isAutoAccessorPropertyDeclaration(node) &&
      !member.isStatic) ||
    hasModifier(node, ts.SyntaxKind.AbstractKeyword);
  return basePropertyFor(member)?.declarations?.some(isField) === false;
}

/** The missing half of an accessor, handing over to the inherited one. */
export function addOtherHalf(member: Member): Edit[] | undefined {
  const { getter, setter, owner } = member;
  const half = getter ?? setter;
  const contract = baseContractOf(member);
  const own = typeOf(member);
  if (!half || !contract || !own || !isReachableBySuper(member)) return undefined;
  const { checker } = owner.model;
  const head = `${modifierText(half)}${getter ? 'set' : 'get'} ${half.name.getText()}`;
  if (getter) {
    const type = getter.type && !ts.isThisTypeNode(getter.type) ? `: ${getter.type.getText()}` : '';
    return isWritable(owner.model, contract)
      ? [insertAfter(getter, `${head}(value${type}) { ${superAccess(member)} = value; }`)]
      : undefined;
  }
  const type = half.parameters[0]?.type;
  const fits = checker.isTypeAssignableTo(checker.getTypeOfSymbol(contract.symbol), own);
  return fits
    ? [
        insertAfter(
          half,
          `${head}()${type ? `: ${type.getText()}` : ''} { return ${superAccess(member)}; }`,
        ),
      ]
    : undefined;
}

/** A call of the base's method with the override's own arguments, before anything else. */
export function addSuperCall(member: Member): Edit[] | undefined {
  const [code] = functionsOf(member);
  const base = basePropertyFor(member);
  const { checker } = member.owner.model;
  const [signature, ...overloads] = base ? checker.getTypeOfSymbol(base).getCallSignatures() : [];
  if (
    !code ||
    !ts.isBlock(code.body) ||
    code.asteriskToken ||
    !signature ||
    overloads.length > 0 ||
    !isReachableBySuper(member)
  )
    return undefined;
  const given = parametersOf(code).slice(0, signature.parameters.length);
  const fits = signature.parameters.every((symbol, index) => {
    const own = given[index];
    const theirs = symbol.valueDeclaration;
    if (!own)
      return (
        !!theirs &&
        ts.isParameter(theirs) &&
        (checker.isOptionalParameter(theirs) || !!theirs.dotDotDotToken)
      );
    return (
      ts.isIdentifier(own.name) &&
      checker.isTypeAssignableTo(checker.getTypeAtLocation(own), checker.getTypeOfSymbol(symbol))
    );
  });
  const values = given.map(
    ({ name, dotDotDotToken }) => `${dotDotDotToken ? '...' : ''}${name.getText()}`,
  );
  const waits =
    hasModifier(code, ts.SyntaxKind.AsyncKeyword) && signature.getReturnType().getProperty('then');
  return fits
    ? [
        addStatement(
          code.body,
          `${waits ? 'await ' : ''}${superAccess(member)}(${values.join(', ')});`,
          'first',
        ),
      ]
    : undefined;
}

/** The inherited entries at the start of a static list. */
export function spreadInherited(member: Member): Edit[] | undefined {
  const list = staticValueOf(member)?.node;
  if (!list || !ts.isArrayLiteralExpression(list) || !isReachableBySuper(member)) return undefined;
  const [first] = list.elements;
  const spread = `...${superAccess(member)}`;
  return [first ? insertBefore(first, `${spread},`) : insert(list.getStart() + 1, spread)];
}

/** Turns an unused twin into the member that it was meant to be. */
export function toRealMember(
  twin: Member,
  { difference, name, base, contract }: NearMiss,
): Edit[] | undefined {
  const { node, owner } = twin;
  const { checker } = owner.model;
  if (
    !node.name ||
    twin.kind === 'accessor' ||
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
  if (base && base.kind !== twin.kind) return undefined;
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
