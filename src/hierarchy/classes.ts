import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { isPrivateKey, symbolKey } from '../core/keys.js';
import { MAX_CHAIN_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { excerpt, heritageOf, isAmbient, isInside, plainName, rewrap } from '../core/syntax.js';
import { classIn, implementationOf } from '../packages/implementation.js';
import { Budget, evaluate, scoped, type Scope, type Scoped } from '../values/evaluate.js';
import { memberOfSymbol, readAmbientMembers } from './ambient.js';
import { CONSTRUCTORS, platformOf } from './builtins.js';
import { declarationsOf, findMember, lineageOf } from './lookup.js';
import { memberOf, readMembers, slotOf } from './members.js';
import type { ClassModel, Declared, Member } from './types.js';

/** The class as it is declared. For a mixin, the base class is the type parameter's constraint. */
export const classOf = memoizeInModel((model, node: ts.ClassLikeDeclaration): ClassModel => {
  const open = openClasses(model);
  open.add(node);
  try {
    return build(model, scoped(node), new Budget());
  } finally {
    open.delete(node);
  }
});

/** The classes whose bases are being resolved. Meeting one again means circular `extends`. */
const openClasses = memoize<Model, Set<ts.Node>>(() => new Set());

export function extendsClause(
  node: ts.ClassLikeDeclaration,
): ts.ExpressionWithTypeArguments | undefined {
  return heritageOf(node, ts.SyntaxKind.ExtendsKeyword)[0];
}

function build(
  model: Model,
  { node, scope }: Scoped<ts.ClassLikeDeclaration>,
  budget: Budget,
  depth = 0,
): ClassModel {
  const base = extendsClause(node)?.expression;
  const parent = base && resolveClass(model, scoped(base, scope), budget, depth + 1);
  const isTyped = isAmbient(node);
  const isPlatform = isTyped && platformOf(model, node) !== undefined;
  const definition = isTyped && !isPlatform ? implementationOf(model, node) : undefined;
  const code = isTyped ? definition && classIn(definition) : node;
  const members = isTyped ? readAmbientMembers(model, node, code) : readMembers(model, node);
  return link(model, parent, isTyped ? withMerged(model, node, parent, members) : members, {
    name: nameOfClass(node),
    node,
    code,
    isComplete: base ? parent?.isComplete === true : true,
    isApplied: scope.size > 0,
    opaque: undefined,
    platform: isPlatform ? [] : undefined,
  });
}

type Traits = Pick<
  ClassModel,
  'name' | 'node' | 'code' | 'isComplete' | 'isApplied' | 'opaque' | 'platform'
>;

function link(
  model: Model,
  parent: ClassModel | undefined,
  declared: readonly Declared[],
  traits: Traits,
): ClassModel {
  const members: Member[] = [];
  const depth = parent ? parent.depth + 1 : 0;
  const owner: ClassModel = { ...traits, model, parent, depth, members };
  declared.forEach((each) => {
    const base =
      parent && !isPrivateKey(each.key) ? findMember(parent, each.key, each.isStatic) : undefined;
    members.push(memberOf(owner, each, base));
  });
  return owner;
}

/** The class that an expression gives, through constants, aliases and mixin functions. */
export function resolveClass(
  model: Model,
  expression: Scoped,
  budget = new Budget(),
  depth = 0,
): ClassModel | undefined {
  const open = openClasses(model);
  if (open.size + depth > MAX_CHAIN_DEPTH || !budget.spend()) return undefined;
  const value = evaluate(model, expression, budget);
  const { node, scope } = value;
  if (!ts.isClassLike(node)) return typedClass(model, value, budget, depth);
  if (isMixin(node, scope)) return build(model, scoped(node, scope), budget, depth);
  return open.has(node) ? undefined : classOf(model, node);
}

/** Whether a class's base may depend on the arguments of a function around it. */
function isMixin(node: ts.ClassLikeDeclaration, scope: Scope): boolean {
  return !!extendsClause(node) && [...scope.keys()].some(({ parent }) => isInside(node, parent));
}

/** A base whose code cannot be followed is a link with the members that its type shows. */
function typedClass(
  model: Model,
  value: Scoped,
  budget: Budget,
  depth: number,
): ClassModel | undefined {
  const { checker } = model;
  const { node, scope } = value;
  if (!isInProgram(model, node)) return undefined;
  const constructor = checker.getApparentType(checker.getTypeAtLocation(node));
  const instance = constructor.getConstructSignatures()[0]?.getReturnType();
  if (!instance) return undefined;
  if (!ts.isCallExpression(node) && isBuiltIn(model, instance)) {
    return builtIn(model, constructor)(instance);
  }
  const parts = instance.isIntersection() ? instance.types : [instance];
  const classes = parts
    .flatMap((part) => part.getSymbol()?.valueDeclaration ?? [])
    .filter(ts.isClassLike);
  // A packaged mixin is taken to extend the argument that its result's type includes.
  const given = (ts.isCallExpression(node) ? node.arguments : [])
    .filter((argument) => includesInstanceOf(model, parts, argument))
    .map((argument) => scoped<ts.Node>(argument, scope));
  const [base] = [...given, ...classes.map((each) => scoped(each))];
  const parent = base && resolveClass(model, base, budget, depth + 1);
  return link(model, parent, typedMembers(model, constructor, instance, parent), {
    name: nameOfTyped(node, instance),
    node: undefined,
    code: undefined,
    isComplete: false,
    isApplied: false,
    opaque: value,
    platform: undefined,
  });
}

function includesInstanceOf(model: Model, parts: readonly ts.Type[], argument: ts.Node): boolean {
  const type = model.checker.getApparentType(model.checker.getTypeAtLocation(argument));
  const instance = type.getConstructSignatures()[0]?.getReturnType();
  const inner = instance?.isIntersection() ? instance.types : [instance];
  return inner.every((each) => each && parts.some((part) => part.symbol === each.symbol));
}

function isBuiltIn(model: Model, instance: ts.Type): boolean {
  const declaration = instance.getSymbol()?.valueDeclaration;
  return !!declaration && !ts.isClassLike(declaration) && !!platformOf(model, declaration);
}

const builtIn = memoizeInModel((model, constructor: ts.Type) =>
  memoize((instance: ts.Type): ClassModel => {
    const { name } = instance.symbol;
    return link(model, undefined, typedMembers(model, constructor, instance, undefined), {
      name,
      node: undefined,
      code: undefined,
      isComplete: true,
      isApplied: false,
      opaque: undefined,
      platform: Object.hasOwn(CONSTRUCTORS, name) ? CONSTRUCTORS[name] : [],
    });
  }),
);

function typedMembers(
  model: Model,
  constructor: ts.Type,
  instance: ts.Type,
  parent: ClassModel | undefined,
): Declared[] {
  return [
    ...membersBeyond(model, instance, parent, false),
    ...membersBeyond(model, constructor, parent, true),
  ];
}

/** The members of a type that do not come from the known part of the chain. */
function membersBeyond(
  model: Model,
  type: ts.Type,
  parent: ClassModel | undefined,
  isStatic: boolean,
): Declared[] {
  // The usual constraint of a mixin is one class, which is then the parent and has nothing beyond it.
  if (
    parent?.node &&
    parent.isComplete &&
    type.getSymbol()?.declarations?.every((each) => each === parent.node)
  )
    return [];
  const known = new Set<ts.Node | undefined>(lineageOf(parent).map(({ node }) => node));
  return model.checker.getPropertiesOfType(type).flatMap((symbol) => {
    const inherited = declarationsOf(parent, symbolKey(model, symbol), isStatic);
    const node = symbol.declarations?.find(
      (each) =>
        !known.has(ts.findAncestor(each, ts.isClassLike)) &&
        !inherited.some((member) => member.node.parent === each.parent),
    );
    return node ? [memberOfSymbol(model, symbol, node, isStatic)] : [];
  });
}

/** In typings, an interface that merges with a class describes members that really exist. */
function withMerged(
  model: Model,
  node: ts.ClassLikeDeclaration,
  parent: ClassModel | undefined,
  members: readonly Declared[],
): readonly Declared[] {
  const symbol = node.name && model.checker.getSymbolAtLocation(node.name);
  if (!symbol?.declarations?.some(ts.isInterfaceDeclaration)) return members;
  const own = new Set(members.map(({ key, isStatic }) => slotOf(key, isStatic)));
  const merged = membersBeyond(model, model.checker.getDeclaredTypeOfSymbol(symbol), parent, false);
  return [...members, ...merged.filter(({ key }) => !own.has(key))];
}

/** An anonymous class goes by the variable that holds it, or by the mixin that returns it. */
function nameOfClass(node: ts.ClassLikeDeclaration): string {
  if (node.name) return node.name.text;
  const holder = ts.findAncestor(rewrap(node).parent, (each) => {
    if (ts.isHeritageClause(each) || ts.isClassLike(each)) return 'quit';
    return ts.isVariableDeclaration(each) || ts.isFunctionDeclaration(each);
  });
  return (
    plainName(holder && ts.getNameOfDeclaration(holder as ts.Declaration)) ?? 'an anonymous class'
  );
}

function nameOfTyped(node: ts.Node, instance: ts.Type): string {
  if (ts.isCallExpression(node)) return node.expression.getText();
  const declaration = instance.getSymbol()?.declarations?.[0];
  return plainName(ts.getNameOfDeclaration(declaration)) ?? excerpt(node);
}
