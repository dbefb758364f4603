import ts from 'typescript';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope } from '../core/scope.js';
import { contains, hasBody, hasModifier, unwrap } from '../core/syntax.js';
import {
  decoratorNodeOf,
  decoratorsIn,
  decoratorsOn,
  type Applied,
} from '../decorators/applied.js';
import { hasEvidence } from '../decorators/class-evidence.js';
import { typeOf } from '../hierarchy/checker-types.js';
import { syntaxOf } from '../hierarchy/library-classes.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { libraryNamed } from '../libraries/catalogue.js';
import { importOf } from '../packages/imports.js';
import { isRelative } from '../packages/manifest.js';
import type { Scoped } from '../values/calls.js';
import { literalOf } from '../values/literals.js';
import { Importer } from './imports.js';
import { headOf, modifiersOf } from './modifiers.js';
import { indentOf, insert, insertBefore, newlineOf, remove, replace, type Edit } from './text.js';

export function canBeDecorated(model: Model, node: ts.Node): boolean {
  const isLegacy = syntaxOf(model) === 'legacy';
  if (ts.isClassLike(node)) return ts.isClassDeclaration(node) || !isLegacy;
  if (ts.isParameter(node)) return isLegacy && ts.isClassDeclaration(node.parent.parent);
  if (isLegacy && !ts.isClassDeclaration(node.parent)) return false;
  if (!ts.isPropertyDeclaration(node)) return hasBody(node);
  return isLegacy || !hasModifier(node, ts.SyntaxKind.DeclareKeyword);
}

/** Writes a decorator above the others, or below them, where a wrapper has to stand. */
export function addDecorator(node: ts.Node, text: string, where: 'top' | 'bottom' = 'top'): Edit {
  const existing = (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? [];
  const afterThem =
    modifiersOf(node).find(({ pos }) => pos >= (existing.at(-1)?.end ?? 0)) ?? headOf(node);
  const anchor = (where === 'top' ? existing[0] : undefined) ?? afterThem;
  return ts.isParameter(node)
    ? insert(anchor.getStart(), `@${text} `)
    : insertBefore(anchor, `@${text}`);
}

function expressionsOf(decorators: readonly Applied[]): Applied[] {
  return decorators.filter(
    ({ expression }, index) =>
      decorators.findIndex((each) => each.expression === expression) === index,
  );
}

/** All parts of the composed decorator that a part belongs to. */
function allPartsOf({ owner, expression }: Applied): Applied[] {
  return decoratorsIn(owner).filter((each) => each.expression === expression);
}

/** Repeats decorators of a base on a class, or on one of its members or parameters. */
export function repeatDecorators(
  cls: ClassModel,
  node: ts.Node,
  decorators: readonly Applied[],
): Edit[] | undefined {
  const member = ts.isParameter(node) ? undefined : cls.members.find((each) => each.node === node);
  const fits = (each: Applied): boolean => {
    if (member)
      return (
        !!each.member && shapeOf(each.member) === shapeOf(member) && suitsSignature(each, member)
      );
    return each.target === 'class' ? suitsSubclass(each, cls) : each.target === 'parameter';
  };
  return decorators.every(fits)
    ? copyDecorators(cls.model, decorators, node, member ? decoratorsOn(member) : [])
    : undefined;
}

/** A decorator made for a method does not compile on a field, and the other way round. */
function shapeOf({ kind }: Member): Member['kind'] {
  return kind === 'declared' ? 'field' : kind;
}

/** A wrapper that returns a function with fixed parameters compiles only on the base's signature. */
function suitsSignature({ expression, member: base, owner }: Applied, member: Member): boolean {
  const { model } = owner;
  const [own, inherited] = [member, base].map((each) => each && typeOf(each));
  if (!own || !inherited || !isInProgram(model, expression)) return true;
  const [decorator] = model.checker.getTypeAtLocation(expression).getCallSignatures();
  const [wrapper] = decorator?.getReturnType().getNonNullableType().getCallSignatures() ?? [];
  const isFixed = !!wrapper?.declaration && !ts.hasRestParameter(wrapper.declaration);
  return !isFixed || model.checker.isTypeAssignableTo(inherited, own);
}

/** Two classes cannot share a name or a key in a registry, and a hierarchy has only one root. */
function suitsSubclass(decorator: Applied, cls: ClassModel): boolean {
  const { expression, description, library, args } = decorator;
  const mayGiveKey = library
    ? contains(expression, ts.isStringLiteralLike) ||
      args.some((each) => typeof literalOf(cls.model, each) === 'string')
    : args.length > 0 && description.effect !== 'none';
  const isRoot = description.neededWhen
    ?.flat()
    .some((evidence) => evidence.startsWith('under:') && hasEvidence(evidence, cls, decorator));
  return !mayGiveKey && !isRoot;
}

/** Copies decorators onto a declaration, with the imports that they need. */
export function copyDecorators(
  model: Model,
  decorators: readonly Applied[],
  node: ts.Node,
  existing: readonly Applied[],
): Edit[] | undefined {
  const importer = new Importer(model, node);
  const written = expressionsOf(decorators);
  const canCopy = (each: Applied): boolean =>
    isHarmlessCopy(each, decorators, existing) && importer.addNamesOf(each.expression);
  if (!canBeDecorated(model, node) || !written.every(canCopy)) return undefined;
  const edits = written.map((each) => {
    const text = each.expression
      .getText()
      .replace(/\r?\n[ \t]*/g, (line) => reindent(line, each.expression, node));
    return addDecorator(
      node,
      text,
      allPartsOf(each).some(({ description }) => description.effect === 'wraps') ? 'bottom' : 'top',
    );
  });
  return [...importer.edits(), ...edits];
}

function reindent(line: string, from: ts.Node, to: ts.Node): string {
  return newlineOf(to) + indentOf(to) + line.replace(/\r?\n/, '').slice(indentOf(from).length);
}

/** A composed decorator brings all its parts, also those that are still in effect or restated. */
function isHarmlessCopy(
  decorator: Applied,
  wanted: readonly Applied[],
  existing: readonly Applied[],
): boolean {
  const parts = allPartsOf(decorator);
  return (
    parts.length > 0 &&
    parts.every((part) => {
      const { repeat = 'adds', single, effect } = part.description;
      if (wanted.includes(part) || effect === 'none') return true;
      const isTaken = existing.some(({ slot }) => slot === part.slot);
      return (
        !(single && isTaken) &&
        (effect === 'marks' || (effect === 'registers' && repeat === 'adds'))
      );
    })
  );
}

/** Removes a decorator that has no other effect. */
export function removeDecorator(decorator: Applied): Edit[] | undefined {
  const node = decoratorNodeOf(decorator);
  const hasOtherWork = allPartsOf(decorator).some(
    (each) => each !== decorator && !each.usage && !decorator.usage,
  );
  return node && !hasOtherWork && !decorator.hasOtherEffects ? [remove(node)] : undefined;
}

/** Moves a wrapper below the decorators whose marks it would discard. */
export function moveToBottom(wrapper: Applied): Edit[] | undefined {
  const node = decoratorNodeOf(wrapper);
  return node && [remove(node), addDecorator(node.parent, wrapper.expression.getText(), 'bottom')];
}

/** Adds options of an inherited decorator to the one that replaces it. */
export function addOptions(own: Applied, options: ReadonlyMap<string, Scoped>): Edit[] | undefined {
  const call = own.expression;
  if (
    !ts.isCallExpression(call) ||
    own.args.some(({ node }) => node.parent !== call) ||
    allPartsOf(own).length > 1
  )
    return undefined;
  const importer = new Importer(own.owner.model, call);
  // A value that a factory was given as an argument has no meaning outside that factory.
  const canCopy = [...options.values()].every(
    ({ node, scope }) => scope.size === 0 && ts.isExpression(node) && importer.addNamesOf(node),
  );
  if (!canCopy) return undefined;
  const entries = [...options].map(([name, { node }]) => `${name}: ${node.getText()}`).join(', ');
  const last = call.arguments.at(-1);
  const property = last && ts.isObjectLiteralExpression(last) ? last.properties.at(-1) : undefined;
  const { shorthand } = own.description;
  if (property) return [...importer.edits(), insert(property.end, `, ${entries}`)];
  if (!last) return [...importer.edits(), insert(call.end - 1, `{ ${entries} }`)];
  const isShorthand =
    shorthand !== undefined && call.arguments.length === 1 && ts.isStringLiteralLike(last);
  return isShorthand
    ? [...importer.edits(), replace(last, `{ ${shorthand}: ${last.getText()}, ${entries} }`)]
    : undefined;
}

/** The decorator with which a class takes over its ancestors' `opt-in` decorators. */
export function addOptIn(
  cls: ClassModel,
  missed: Applied,
): { name: string; edits: Edit[] } | undefined {
  const { model, node } = cls;
  const details = libraryNamed(missed.library ?? '')?.families.flatMap((family) =>
    Object.entries(family.details ?? {}),
  );
  const name = details?.find(([, { imports }]) => imports === 'ancestors')?.[0];
  const callee = ts.isCallExpression(missed.expression)
    ? unwrap(missed.expression.expression)
    : undefined;
  const declaration = callee && ts.isIdentifier(callee) ? declarationInScope(callee) : undefined;
  const specifier = declaration && importOf(declaration)?.specifier;
  if (
    !node ||
    name === undefined ||
    specifier === undefined ||
    isRelative(specifier) ||
    !canBeDecorated(model, node)
  )
    return undefined;
  const importer = new Importer(model, node);
  if (!importer.addFromPackage(name, specifier)) return undefined;
  const partial = decoratorsOn(cls).find(({ description }) => description.imports);
  return {
    name,
    edits: [
      ...importer.edits(),
      partial
        ? replace(partial.expression, `${name}()`)
        : addDecorator(node, `${name}()`, 'bottom'),
    ],
  };
}
