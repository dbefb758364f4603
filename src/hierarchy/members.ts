import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isPrivateKey, keyOfAccess, keyOfName, type Key } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { isThis } from '../core/scope.js';
import { hasBody, isAccess, isAssignment, isJavaScript, plainName, walk } from '../core/syntax.js';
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
  return { ...declared, owner, overrides };
}

export function constructorIn(code: ts.Node | undefined): ts.ConstructorDeclaration | undefined {
  return code && ts.isClassLike(code) ? constructorOf(code) : undefined;
}

/** The last one, since overloads come before the implementation. */
const constructorOf = memoize(({ members }: ts.ClassLikeDeclaration) =>
  members.findLast(ts.isConstructorDeclaration),
);

export function parameterPropertiesIn(code: ts.Node): ts.ParameterDeclaration[] {
  const parameters = constructorIn(code)?.parameters ?? [];
  return parameters.filter((each) => ts.isParameterPropertyDeclaration(each, each.parent));
}

/** The members in a class's body, in order, with overloads and accessor halves joined. */
export function readMembers(model: Model, node: ts.ClassLikeDeclaration): Declared[] {
  const bySlot = new Map<string, Declared>();
  const areDefined = definesFields(model, node);
  const add = (element: ts.NamedDeclaration): void => {
    const key = element.name && keyOfName(model, element.name);
    if (key === undefined) return;
    const member = declare(element, key, areDefined);
    const slot = slotOf(key, member.isStatic);
    const earlier = bySlot.get(slot);
    bySlot.set(slot, earlier ? join(earlier, member) : member);
  };
  parameterPropertiesIn(node).forEach(add);
  node.members.forEach(add);
  const members = [...bySlot.values()];
  const constructor = constructorIn(node);
  if (constructor && isJavaScript(node)) {
    members.push(...assignedMembers(model, constructor, new Set(bySlot.keys())));
  }
  return members;
}

function declare(node: ts.NamedDeclaration, key: Key, areFieldsDefined: boolean): Declared {
  const modifiers = ts.getCombinedModifierFlags(node);
  const isDefined = areFieldsDefined || isPrivateKey(key);
  const kind = kindOf(node, modifiers, isDefined);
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

function kindOf(node: ts.Node, modifiers: ts.ModifierFlags, isDefined: boolean): MemberKind {
  if (modifiers & ts.ModifierFlags.Abstract) return 'abstract';
  // An optional method without a body leaves nothing behind.
  if (ts.isMethodDeclaration(node)) return node.questionToken && !node.body ? 'declared' : 'method';
  if (!ts.isPropertyDeclaration(node))
    return ts.isParameter(node) ? 'parameter-property' : 'accessor';
  if (modifiers & ts.ModifierFlags.Accessor) return 'auto-accessor';
  const isEmitted = !(modifiers & ts.ModifierFlags.Ambient) && (isDefined || node.initializer);
  return isEmitted ? 'field' : 'declared';
}

/** Two declarations of one name: the halves of an accessor, or an overload and its implementation. */
function join(earlier: Declared, later: Declared): Declared {
  const main = hasBody(later.node) && !hasBody(earlier.node) ? later : earlier;
  if (main.kind !== 'accessor') return main;
  const halves = [earlier.getter, earlier.setter, later.node].filter((each) => each !== undefined);
  return { ...main, ...accessorShape(halves) };
}

/** The class, the interface or the type that has a member. */
export function holderOf(member: ts.Node): ts.Node {
  return ts.isParameter(member) ? member.parent.parent : member.parent;
}

export function nameOf({ name }: ts.NamedDeclaration): string {
  return plainName(name) ?? name?.getText() ?? '';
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
