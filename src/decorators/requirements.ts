import ts from 'typescript';
import { CycleGuard } from '../core/budget.js';
import { memoize, memoizeInModel } from '../core/cache.js';
import { keyOfName, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { hasModifier } from '../core/syntax.js';
import { tagsOn, usesTag } from '../core/tags.js';
import { mergedInterfacesOf, ownImplementedTypesOf } from '../hierarchy/contracts.js';
import { isAbstract } from '../hierarchy/lookup.js';
import { nameOf } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { bindingOfSymbol, type Binding } from '../values/bindings.js';
import { scoped } from '../values/calls.js';
import type { Applied } from './applied.js';
import { matchesTag } from './tag-arguments.js';
import { isWellFormed, parseRequires, resolveInTag, type RequiresTag } from './tags.js';

/** What a `@requiresDecorator` tag asks of each implementer. */
export interface Requirement extends RequiresTag {
  /** The interface or abstract class that has the tag. */
  readonly owner: string;
  /** The member that it asks about. Nothing when it asks about the class. */
  readonly key: Key | undefined;
  readonly isStatic: boolean;
  /** The decorator, where the name resolves in the tag's file. */
  readonly binding: Binding | undefined;
}

type Holder =
  ts.InterfaceDeclaration | ts.ClassLikeDeclaration | ts.TypeAliasDeclaration | ts.TypeLiteralNode;

/** The requirements that hold for a class, through its bases and all of their interfaces. */
export const requirementsOf = memoize((cls: ClassModel): readonly Requirement[] => {
  const { model, node, parent } = cls;
  const fromTypes = ownImplementedTypesOf(cls).flatMap(({ type }) => fromType(model, type));
  const merged = mergedInterfacesOf(cls).flatMap((each) => fromDeclaration(model, each));
  const own = node && isAbstract(cls) ? taggedIn(model, node) : [];
  return [...new Set([...own, ...fromTypes, ...merged, ...(parent ? requirementsOf(parent) : [])])];
});

export function requirementsFor(site: ClassModel | Member): Requirement[] {
  if (!('owner' in site)) return requirementsOf(site).filter(({ key }) => key === undefined);
  return requirementsOf(site.owner).filter(
    ({ key, isStatic }) => key === site.key && isStatic === site.isStatic,
  );
}

function fromType(model: Model, type: ts.Type): Requirement[] {
  if (type.isIntersection()) return type.types.flatMap((each) => fromType(model, each));
  const holders = [
    ...(type.getSymbol()?.declarations ?? []),
    ...(type.aliasSymbol?.declarations ?? []),
  ].filter(isHolder);
  // `Pick` and its like keep the members' declarations, and with them the members' tags.
  const picked = type.isClassOrInterface()
    ? []
    : type.getProperties().flatMap(({ declarations = [] }) => declarations);
  return [
    ...holders.flatMap((each) => fromDeclaration(model, each)),
    ...picked.flatMap((each) => taggedOn(model, each)),
  ];
}

function isHolder(node: ts.Node): node is Holder {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeLiteralNode(node)
  );
}

/** While they are being edited, interfaces can extend each other in a circle. */
const heritageGuard = new CycleGuard<ts.Node>();

/** Cached, so each interface of a diamond is visited once. */
const fromDeclaration = memoizeInModel((model, node: Holder): readonly Requirement[] => {
  const clauses =
    ts.isInterfaceDeclaration(node) || ts.isClassLike(node) ? (node.heritageClauses ?? []) : [];
  const inherited = heritageGuard.run(node, () =>
    clauses
      .flatMap(({ types }) => types)
      .flatMap((each) => fromType(model, model.checker.getTypeAtLocation(each))),
  );
  return [...new Set([...taggedIn(model, node), ...(inherited ?? [])])];
});

function taggedIn(model: Model, node: Holder): Requirement[] {
  if (!usesTag(node.getSourceFile(), 'requiresDecorator')) return [];
  const members: readonly ts.Declaration[] = ts.isTypeAliasDeclaration(node) ? [] : node.members;
  return [node, ...members].flatMap((each) => taggedOn(model, each));
}

const taggedOn = memoizeInModel((model, node: ts.Declaration): readonly Requirement[] => {
  const tags = tagsOn(node, 'requiresDecorator').map(parseRequires).filter(isWellFormed);
  const name = isHolder(node) ? undefined : ts.getNameOfDeclaration(node);
  const key = tags.length > 0 && name ? keyOfName(model, name) : undefined;
  if (!isHolder(node) && key === undefined) return [];
  const holder = ts.findAncestor(
    node,
    (each): each is Exclude<Holder, ts.TypeLiteralNode> =>
      isHolder(each) && !ts.isTypeLiteralNode(each),
  );
  return tags.map((tag) => {
    const symbol = resolveInTag(model, tag.tag, tag.name, ts.SymbolFlags.Value);
    const isStatic = hasModifier(node, ts.SyntaxKind.StaticKeyword);
    return {
      ...tag,
      owner: holder ? nameOf(holder) : '',
      key,
      isStatic,
      binding: symbol && bindingOfSymbol(model, symbol),
    };
  });
});

/** Whether a decorator is, or includes, the one that a requirement names. */
export function isNamedBy({ binding, name }: Requirement, { aliases }: Applied): boolean {
  return aliases.includes(binding?.id ?? name.slice(name.lastIndexOf('.') + 1));
}

/** Whether a decorator has each argument that the tag gives. It may have more. */
export function hasArgumentsOf({ tag, expression }: Requirement, applied: Applied): boolean {
  const { model } = applied.owner;
  const written = argumentsOf(applied.expression).map((each) => scoped(each));
  // A name, such as a guard's, may stand anywhere in a list of them.
  return [written, applied.args].some((given) =>
    argumentsOf(expression).every((wanted, index) =>
      (ts.isIdentifier(wanted) ? given : [given[index]]).some((value) =>
        matchesTag(model, tag, wanted, value),
      ),
    ),
  );
}

function argumentsOf(decorator: ts.Expression): readonly ts.Expression[] {
  return ts.isCallExpression(decorator) ? decorator.arguments : [];
}
