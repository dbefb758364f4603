import ts from 'typescript';
import { cached } from '../core/cache.js';
import { isPrivateKey, keyOfAccess, keyOfName, type Key } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import {
  hasBody,
  hasModifier,
  isAccess,
  isAssignment,
  isJavaScript,
  isThis,
  plainName,
  walk,
} from '../core/syntax.js';
import type { ClassModel, Declared, Member, Shape } from './types.js';

/** Tells a static apart from the instance member of the same key. */
export function slotOf(key: Key, isStatic: boolean): string {
  return isStatic ? `__static ${key}` : key;
}

/** Spelled out, so that all members have one layout, on which the engine's fast paths depend. */
export function memberOf(
  owner: ClassModel,
  declared: Declared,
  overrides: Member | undefined,
): Member {
  const { key, name, isStatic, node, kind, code, value, getter, setter } = declared;
  const { rejectsWrites = false, rejectsReads = false, isDefined = false } = declared;
  return {
    owner,
    overrides,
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
    facts: [],
  };
}

export function constructorIn(code: ts.Node | undefined): ts.ConstructorDeclaration | undefined {
  return code && ts.isClassLike(code) ? constructorOf(code) : undefined;
}

/** The last one, since overloads come before the implementation. */
const constructorOf = cached(({ members }: ts.ClassLikeDeclaration) =>
  members.filter(ts.isConstructorDeclaration).at(-1),
);

export function parameterPropertiesIn(code: ts.Node): ts.ParameterDeclaration[] {
  const parameters = constructorIn(code)?.parameters ?? [];
  return parameters.filter((each) => ts.isParameterPropertyDeclaration(each, each.parent));
}

/** The members in a class's body, in order, with overloads and accessor halves joined. */
export function readMembers(model: Model, node: ts.ClassLikeDeclaration): Declared[] {
  const constructor = constructorIn(node);
  const bySlot = new Map<string, Declared>();
  for (const element of [...parameterPropertiesIn(node), ...node.members]) {
    const key = element.name && keyOfName(model, element.name);
    if (key === undefined) continue;
    const isStatic = hasModifier(element, ts.SyntaxKind.StaticKeyword);
    const slot = slotOf(key, isStatic);
    const member = declare(key, isStatic, element, shapeOf(model, element, key));
    const earlier = bySlot.get(slot);
    bySlot.set(slot, earlier ? join(earlier, member) : member);
  }
  const members = [...bySlot.values()];
  if (constructor && isJavaScript(node)) {
    members.push(...assignedMembers(model, constructor, new Set(bySlot.keys())));
  }
  return members;
}

function declare(key: Key, isStatic: boolean, node: ts.NamedDeclaration, shape: Shape): Declared {
  return { key, name: nameOf(node), isStatic, node, ...shape };
}

/** Two declarations of one name: the halves of an accessor, or an overload and its implementation. */
function join(earlier: Declared, later: Declared): Declared {
  const main = hasBody(later.node) && !hasBody(earlier.node) ? later : earlier;
  if (main.kind !== 'accessor') return main;
  const halves = [earlier.getter, earlier.setter, later.node].filter((each) => each !== undefined);
  return { ...main, ...accessorShape(halves) };
}

export function nameOf({ name }: ts.NamedDeclaration): string {
  return plainName(name) ?? name?.getText() ?? '';
}

function shapeOf(model: Model, main: ts.Node, key: Key): Shape {
  if (hasModifier(main, ts.SyntaxKind.AbstractKeyword)) return { kind: 'abstract' };
  if (ts.isAccessor(main)) return accessorShape([main]);
  if (ts.isParameter(main)) {
    return { kind: 'parameter-property', code: main, isDefined: definesFields(model, main) };
  }
  if (!ts.isPropertyDeclaration(main)) {
    if (hasBody(main)) return { kind: 'method', code: main };
    // An optional method without a body leaves nothing behind.
    return { kind: ts.isMethodDeclaration(main) && main.questionToken ? 'declared' : 'method' };
  }
  const value = main.initializer;
  if (ts.isAutoAccessorPropertyDeclaration(main))
    return { kind: 'auto-accessor', code: main, value };
  const isDefined = isPrivateKey(key) || definesFields(model, main);
  const isEmitted = !hasModifier(main, ts.SyntaxKind.DeclareKeyword) && (isDefined || value);
  return isEmitted
    ? { kind: 'field', code: main, value, isDefined }
    : { kind: 'declared', code: main };
}

export function accessorShape(declarations: readonly ts.Node[]): Shape {
  const getter = declarations.find(ts.isGetAccessor);
  const setter = declarations.find(ts.isSetAccessor);
  const code = declarations.find(hasBody);
  return { kind: 'accessor', code, getter, setter, rejectsWrites: !setter, rejectsReads: !getter };
}

function definesFields(model: Model, node: ts.Node): boolean {
  // The options that a package's source was built with are unknown. Assignment claims less.
  if (!isInProgram(model, node)) return isJavaScript(node);
  // JavaScript that the compiler does not emit runs as it is written.
  return model.definesFields || (isJavaScript(node) && model.options.noEmit === true);
}

/** JavaScript declares a member by assigning it in the constructor. */
function assignedMembers(model: Model, constructor: ts.Node, taken: Set<Key>): Declared[] {
  const members: Declared[] = [];
  walk(constructor, (node) => {
    if (isAssignment(node) && isAccess(node.left) && isThis(node.left.expression)) {
      const { left, right: value } = node;
      const key = keyOfAccess(model, left);
      if (key !== undefined && !taken.has(key) && ts.isPropertyAccessExpression(left)) {
        taken.add(key);
        const name = left.name.text;
        members.push({
          kind: 'assignment',
          key,
          name,
          isStatic: false,
          node: left,
          code: node,
          value,
        });
      }
    }
    return node === constructor || !ts.isFunctionLike(node);
  });
  return members;
}
