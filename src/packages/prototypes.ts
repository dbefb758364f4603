import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { MAX_CHAIN_DEPTH } from '../core/limits.js';
import { declarationInScope, globalCalledBy, localReferencesTo } from '../core/scope.js';
import {
  accessedName,
  assignmentTo,
  hasBody,
  isAccess,
  isAssignment,
  plainName,
  rewrap,
  unwrap,
  type AccessorCode,
  type FunctionWithBody,
} from '../core/syntax.js';
import { referencesToCode, unwrapCompiled, type ClassCode } from './class-code.js';
import {
  elementsOf,
  helperCalledBy,
  literalPropertiesOf,
  valueIn,
  valueOfProperty,
} from './helpers.js';

/** A member that code outside a class body puts on the prototype or on the constructor. */
export interface AttachedMember {
  readonly name: string;
  readonly isStatic: boolean;
  /** The access, the property or the descriptor that attaches it. */
  readonly node: ts.NamedDeclaration;
  readonly value?: ts.Node | undefined;
  readonly getter?: AccessorCode | undefined;
  readonly setter?: AccessorCode | undefined;
}

type Property = Omit<AttachedMember, 'isStatic'>;

/** The members that a class's file attaches to it as the class is defined, in order. */
export const attachedMembersOf = memoize((code: ClassCode): readonly AttachedMember[] => {
  const level = functionAround(code);
  const members: AttachedMember[] = [];
  const add = (properties: readonly Property[], isStatic: boolean): void => {
    members.push(...properties.map((each) => ({ ...each, isStatic })));
  };
  for (const reference of referencesToCode(code)) {
    const { parent } = reference;
    if (functionAround(reference) !== level) continue;
    if (isAccess(parent) && accessedName(parent) === 'prototype')
      add(propertiesGivenTo(parent, new Set()), false);
    else if (ts.isCallExpression(parent) && helperCalledBy(parent) === 'createClass') {
      // `_createClass(A, [{ key: 'run', value: … }], [ statics ])`
      add(elementsOf(parent.arguments[1]).flatMap(keyedDescriptor), false);
      add(elementsOf(parent.arguments[2]).flatMap(keyedDescriptor), true);
    } else add(propertiesAddedTo(reference, new Set()), true);
  }
  return members.filter(({ name }) => name !== 'constructor');
});

function functionAround({ parent }: ts.Node): ts.Node | undefined {
  return ts.findAncestor(parent, hasBody);
}

/** What one use of an object gives it, also through `var proto = A.prototype` or a new value. */
function propertiesGivenTo(target: ts.Node, seen: Set<ts.Node>): Property[] {
  const assignment = assignmentTo(target);
  const { parent } = rewrap(assignment ?? target);
  return [
    ...(assignment ? propertiesIn(assignment.right, seen) : propertiesAddedTo(target, seen)),
    ...(ts.isVariableDeclaration(parent) ? propertiesAddedToVariable(parent, seen) : []),
  ];
}

function propertiesAddedToVariable(
  variable: ts.VariableDeclaration,
  seen: Set<ts.Node>,
): Property[] {
  if (seen.has(variable)) return [];
  seen.add(variable);
  return localReferencesTo(variable)
    .filter((each) => functionAround(each) === functionAround(variable))
    .flatMap((each) => propertiesAddedTo(each, seen));
}

/** `target.name = …`, `Object.defineProperty(target, …)` and `Object.assign(target, …)` */
function propertiesAddedTo(target: ts.Node, seen: Set<ts.Node>): Property[] {
  const { parent: use } = target;
  if (isAccess(use)) {
    const [name, assignment] = [accessedName(use), assignmentTo(use)];
    const isSet = use.expression === target && assignment && isAssignment(assignment);
    return isSet && name !== undefined ? [{ name, node: use, value: assignment.right }] : [];
  }
  if (!ts.isCallExpression(use) || use.arguments[0] !== target) return [];
  const [, key, value] = use.arguments;
  const name = key && ts.isStringLiteralLike(key) ? key.text : undefined;
  if (globalCalledBy(use) === 'Object.defineProperty') return described(name, value);
  if (globalCalledBy(use) === 'Object.defineProperties') return describedByName(key);
  if (helperCalledBy(use) === 'defineField')
    return name === undefined ? [] : [{ name, node: use, value }];
  const sources = helperCalledBy(use) === 'assign' ? use.arguments.slice(1) : [];
  return sources.flatMap((each) => propertiesIn(each, seen));
}

/** The properties of an object that becomes a prototype, or is copied to one. */
function propertiesIn(expression: ts.Expression, seen: Set<ts.Node>): Property[] {
  const node = unwrap(expression);
  if (seen.has(node) || seen.size > MAX_CHAIN_DEPTH) return [];
  seen.add(node);
  if (isAssignment(node)) return propertiesIn(node.right, seen);
  if (ts.isCallExpression(node)) {
    if (globalCalledBy(node) === 'Object.create') return describedByName(node.arguments[1]);
    const parts = helperCalledBy(node) === 'assign' ? node.arguments : [];
    return parts.flatMap((each) => propertiesIn(each, seen));
  }
  const variable = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  if (variable && ts.isVariableDeclaration(variable) && variable.initializer)
    return [
      ...propertiesIn(variable.initializer, seen),
      ...propertiesAddedToVariable(variable, seen),
    ];
  return literalPropertiesOf(node).flatMap((property): Property[] => {
    const name = plainName(property.name);
    if (name === undefined) return [];
    if (!ts.isAccessor(property))
      return [{ name, node: property, value: valueOfProperty(property) }];
    return [
      {
        name,
        node: property,
        ...(ts.isGetAccessor(property) ? { getter: property } : { setter: property }),
      },
    ];
  });
}

function keyedDescriptor(descriptor: ts.Node): Property[] {
  const key = valueIn(descriptor, 'key');
  return described(key && ts.isStringLiteralLike(key) ? key.text : undefined, descriptor);
}

function describedByName(descriptors: ts.Node | undefined): Property[] {
  return literalPropertiesOf(descriptors).flatMap((each) =>
    described(plainName(each.name), valueOfProperty(each)),
  );
}

/** A property from its descriptor. One with a getter or a setter that is not found has no parts. */
function described(name: string | undefined, node: ts.Node | undefined): Property[] {
  if (name === undefined || !node || !ts.isObjectLiteralExpression(node)) return [];
  const [get, set] = [valueIn(node, 'get'), valueIn(node, 'set')];
  const [getter, setter] = [accessorIn(get), accessorIn(set)];
  const isKnown = !get === !getter && !set === !setter;
  return [{ name, node, ...(isKnown && { getter, setter, value: valueIn(node, 'value') }) }];
}

/** The function that an expression is, or that it names. */
export function functionIn(value: ts.Node | undefined): FunctionWithBody | undefined {
  const code = value && unwrapCompiled(value);
  return code && hasBody(code) ? code : undefined;
}

function accessorIn(value: ts.Node | undefined): AccessorCode | undefined {
  const code = functionIn(value);
  return code && !ts.isArrowFunction(code) ? (code as AccessorCode) : undefined;
}
