import ts from 'typescript';
import { groupBy, memoize } from '../core/cache.js';
import { isPrivateKey, keyOfAccess, keyOfName, stringKey, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { isThis } from '../core/scope.js';
import {
  hasBody,
  isAssignment,
  isDecorated,
  isJavaScript,
  methodCalledBy,
  plainName,
  walk,
} from '../core/syntax.js';
import { decoratorSyntaxAt, isDefinedField } from '../packages/build-options.js';
import { isClassCode, type ConstructorFunction } from '../packages/class-code.js';
import { helperCalledBy } from '../packages/helpers.js';
import type { ClassModel, Declared, Member, MemberKind, Shape } from './types.js';

/** Tells a static apart from the instance member of the same key. */
export function slotOf(key: Key, isStatic: boolean): string {
  return isStatic ? `__static ${key}` : key;
}

export function memberOf(
  owner: ClassModel,
  declared: Declared,
  overrides: Member | undefined,
): Member {
  const { key, name, isStatic, node, kind, code, value, getter, setter } = declared;
  const { rejectsWrites = false, rejectsReads = false, isDefined = false } = declared;
  return {
    key,
    name,
    isStatic,
    node,
    kind,
    code,
    value,
    getter,
    setter,
    rejectsWrites,
    rejectsReads,
    isDefined,
    owner,
    overrides,
  };
}

/** The constructor of a class. A constructor function is its own. */
export function constructorIn(
  code: ts.ClassLikeDeclaration | undefined,
): ts.ConstructorDeclaration | undefined;
export function constructorIn(
  code: ts.Node | undefined,
): ts.ConstructorDeclaration | ConstructorFunction | undefined;
export function constructorIn(code: ts.Node | undefined): ts.Node | undefined {
  if (!code || !isClassCode(code)) return undefined;
  return ts.isClassLike(code) ? constructorOf(code) : code;
}

/** The last one, since overloads come before the implementation. */
const constructorOf = memoize(({ members }: ts.ClassLikeDeclaration) =>
  members.findLast(ts.isConstructorDeclaration),
);

function parameterPropertiesIn(code: ts.Node): ts.ParameterDeclaration[] {
  const parameters = constructorIn(code)?.parameters ?? [];
  return parameters.filter((each) => ts.isParameterPropertyDeclaration(each, each.parent));
}

/** The members in a class's body, in order, with overloads joined, and getters with their setters. */
export function readMembers(model: Model, node: ts.ClassLikeDeclaration): Declared[] {
  const written = [...parameterPropertiesIn(node), ...node.members].flatMap((element) => {
    const key = element.name && keyOfName(model, element.name);
    return key === undefined ? [] : declare(model, element, key);
  });
  return withAssigned(model, node, joinBySlot(written));
}

/** Makes one member of all the declarations of each name. */
export function joinBySlot(members: readonly Declared[]): Declared[] {
  const bySlot = groupBy(members, ({ key, isStatic }) => slotOf(key, isStatic));
  return [...bySlot.values()].map((each) => each.reduce(join));
}

function declare(model: Model, node: ts.NamedDeclaration, key: Key): Declared {
  const modifiers = ts.getCombinedModifierFlags(node);
  const isDefined = isDefinedField(model, node) || isPrivateKey(key);
  // A standard decorator may replace a field's initial value, so the field is always emitted.
  const isAlwaysEmitted =
    isDefined || (isDecorated(node) && decoratorSyntaxAt(model, node) === 'standard');
  const kind = kindOf(node, modifiers, isAlwaysEmitted);
  const isData = ts.isPropertyDeclaration(node) || ts.isParameter(node);
  const getter = kind === 'accessor' && ts.isGetAccessor(node) ? node : undefined;
  const setter = kind === 'accessor' && ts.isSetAccessor(node) ? node : undefined;
  return {
    key,
    name: nameOf(node),
    isStatic: (modifiers & ts.ModifierFlags.Static) !== 0,
    node,
    kind,
    code: kind !== 'abstract' && (isData || hasBody(node)) ? node : undefined,
    value:
      kind === 'field' || kind === 'auto-accessor'
        ? (node as ts.PropertyDeclaration).initializer
        : undefined,
    getter,
    setter,
    rejectsWrites: !!getter,
    rejectsReads: !!setter,
    isDefined: isDefined && (kind === 'field' || kind === 'parameter-property'),
  };
}

function kindOf(node: ts.Node, modifiers: ts.ModifierFlags, isAlwaysEmitted: boolean): MemberKind {
  if (modifiers & ts.ModifierFlags.Abstract) return 'abstract';
  // An optional method without a body is not emitted.
  if (ts.isMethodDeclaration(node)) return node.questionToken && !node.body ? 'declared' : 'method';
  if (!ts.isPropertyDeclaration(node))
    return ts.isParameter(node) ? 'parameter-property' : 'accessor';
  if (modifiers & ts.ModifierFlags.Accessor) return 'auto-accessor';
  const isEmitted =
    !(modifiers & ts.ModifierFlags.Ambient) && (isAlwaysEmitted || node.initializer);
  return isEmitted ? 'field' : 'declared';
}

/** Two declarations of one name: a getter and a setter, or an overload and its implementation. */
function join(earlier: Declared, later: Declared): Declared {
  const main = later.code && !earlier.code ? later : earlier;
  if (main.kind !== 'accessor') return main;
  return {
    ...main,
    ...accessorShape(earlier.getter ?? later.getter, earlier.setter ?? later.setter),
  };
}

/** The class, the interface or the type that has a member. */
export function holderOf(member: ts.Node): ts.Node {
  return ts.isParameter(member) ? member.parent.parent : member.parent;
}

export function nameOf({ name }: ts.NamedDeclaration): string {
  return plainName(name) ?? name?.getText() ?? '';
}

export function accessorShape(getter: Shape['getter'], setter: Shape['setter']): Shape {
  const code = [getter, setter].find((each) => each?.body);
  return { kind: 'accessor', code, getter, setter, rejectsWrites: !setter, rejectsReads: !getter };
}

/** Adds the members that JavaScript declares by assigning them in the constructor. */
export function withAssigned(
  model: Model,
  code: ts.Node,
  declared: readonly Declared[],
): Declared[] {
  const members = [...declared];
  const constructor = constructorIn(code);
  if (!constructor || !isJavaScript(code)) return members;
  const taken = new Set(members.map(({ key, isStatic }) => slotOf(key, isStatic)));
  walk(constructor, (node) => {
    const member = assignedBy(model, node) ?? definedBy(node);
    if (member && !taken.has(member.key)) {
      taken.add(member.key);
      members.push(member);
    }
    return node === constructor || !ts.isFunctionLike(node);
  });
  return members;
}

/** `this.size = 1` */
function assignedBy(model: Model, code: ts.Node): Declared | undefined {
  if (!isAssignment(code) || !ts.isPropertyAccessExpression(code.left)) return undefined;
  const { left: node, right: value } = code;
  const key = isThis(node.expression) ? keyOfAccess(model, node) : undefined;
  if (key === undefined) return undefined;
  return { kind: 'assignment', key, name: node.name.text, isStatic: false, node, code, value };
}

/** `_defineProperty(this, 'size', 1)`, which is a field compiled for an older target. */
function definedBy(node: ts.Node): Declared | undefined {
  if (!ts.isCallExpression(node) || helperCalledBy(node) !== 'defineField') return undefined;
  const [target, key, given] = node.arguments;
  const takesDescriptor = methodCalledBy(node) === 'defineProperty';
  if (takesDescriptor || !target || !isThis(target) || !key || !ts.isStringLiteral(key))
    return undefined;
  const value = given && !ts.isVoidExpression(given) ? given : undefined;
  const shape: Shape = { kind: 'field', code: node, value, isDefined: true };
  return { ...shape, key: stringKey(key.text), name: key.text, isStatic: false, node };
}
