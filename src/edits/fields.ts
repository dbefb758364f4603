import { isBooleanLiteral, isNullLiteral } from 'ts-api-utils';
import ts from 'typescript';
import { declarationsInScope } from '../core/scope.js';
import {
  callOf,
  hasBody,
  hasModifier,
  isAccess,
  isJavaScript,
  isWritten,
  mentions,
  parametersOf,
  rewrap,
  unwrap,
} from '../core/syntax.js';
import { traceOfCode } from '../effects/trace.js';
import { accessesIn, readsThis, thisAccessesOf } from '../flow/member-code.js';
import { basePropertyFor, constructorTypeOf, typeOf } from '../hierarchy/checker-types.js';
import { extendsClause } from '../hierarchy/classes.js';
import { baseContractOf, isWritable } from '../hierarchy/contracts.js';
import { declarationsOf, lineageOf } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import { superCallOf } from '../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { memberReferencesNamed } from '../references/member-references.js';
import { addModifier, modifiersOf, modifierText, removeModifiers } from './modifiers.js';
import {
  hasComment,
  indentOf,
  indentUnitOf,
  insertAfter,
  newlineOf,
  remove,
  replace,
  startsLine,
  type Edit,
} from './text.js';

/* Other ways to write a field. Each gives no edit where the result might not compile or not work. */

function plainField({ node }: Member): ts.PropertyDeclaration | undefined {
  return ts.isPropertyDeclaration(node) &&
    !ts.getDecorators(node) &&
    !hasModifier(node, ts.SyntaxKind.AccessorKeyword)
    ? node
    : undefined;
}

/** `declare name: Type`, which emits nothing. A JavaScript field is removed. */
export function toDeclared(member: Member): Edit[] | undefined {
  const { node, owner } = member;
  if (!ts.isPropertyDeclaration(node) || hasModifier(node, ts.SyntaxKind.AccessorKeyword))
    return undefined;
  if (ts.getDecorators(node) && !owner.model.options.experimentalDecorators) return undefined;
  if (isJavaScript(node)) return node.initializer ? undefined : [removeMember(node)];
  const { type, initializer, exclamationToken } = node;
  if (!type || (initializer && hasComment(node, type.end, initializer.end))) return undefined;
  return [
    addModifier(node, 'declare'),
    ...removeModifiers(node, 'override'),
    ...(exclamationToken ? [replace(exclamationToken, '')] : []),
    ...(initializer ? [{ start: type.end, end: initializer.end, text: '' }] : []),
  ];
}

/** Removes a member with the line that it stood on, and leaves the comments above it. */
function removeMember(node: ts.Node): Edit {
  const start = node.getSourceFile().text.slice(0, node.getStart()).trimEnd().length;
  return hasComment(node, node.pos, node.getStart())
    ? remove(node)
    : { start, end: node.end, text: '' };
}

/** Whether the class's code and its users see the same type without the redeclaration. */
function isRedundant(member: Member): boolean {
  const { checker } = member.owner.model;
  const base = basePropertyFor(member);
  const [own, inherited] = [typeOf(member), base && checker.getTypeOfSymbol(base)];
  if (!own || !inherited || !base?.valueDeclaration) return false;
  const access = (node: ts.Declaration): number =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isInferred = ts.isPropertyDeclaration(member.node) && !member.node.type;
  return (
    access(member.node) === access(base.valueDeclaration) &&
    (checker.isTypeAssignableTo(inherited, own) || (isInferred && !isUsedInClass(member)))
  );
}

function isUsedInClass({ owner, key }: Member): boolean {
  const reads = owner.node ? accessesIn(owner.model, owner.node, key) : [];
  return reads.some((access) => !isWritten(access));
}

function isBaseWritable(member: Member): boolean {
  const contract = baseContractOf(member);
  return !!contract && isWritable(member.owner.model, contract);
}

/** `this.name = value` in the constructor, which goes through an inherited setter. */
export function toAssignment(member: Member): Edit[] | undefined {
  const { node, value, owner } = member;
  if (
    member.isStatic ||
    !node.name ||
    !ts.isIdentifier(node.name) ||
    !isBaseWritable(member) ||
    !isRedundant(member) ||
    isReadByLaterField(member)
  )
    return undefined;
  const statement = `this.${member.name} = ${value?.getText() ?? member.name};`;
  const constructor = constructorIn(owner.node);
  const superCall = constructor && superCallOf(constructor)?.parent;
  const assignment =
    superCall && ts.isExpressionStatement(superCall) && canBeFollowed(superCall)
      ? insertAfter(superCall, statement)
      : undefined;
  if (ts.isParameter(node)) return assignment && [...modifiersOf(node).map(remove), assignment];
  if (!plainField(member) || !value || hasComment(node, node.getStart(), value.getStart()))
    return undefined;
  if (constructor)
    return assignment && !capturesNames(constructor, value)
      ? [removeMember(node), assignment]
      : undefined;
  const header = passThrough(member);
  return (
    header && [
      replace(
        node,
        block(node, `constructor(${header.parameters})`, [`super(${header.values});`, statement]),
      ),
    ]
  );
}

/** Fields are set before the constructor's statements, so such a field would see the old value. */
function isReadByLaterField({ owner, key, node }: Member): boolean {
  return owner.members.some(
    ({ value, isStatic, node: other }) =>
      !!value &&
      !isStatic &&
      (ts.isParameter(node) || other.pos > node.pos) &&
      !hasBody(unwrap(value)) &&
      traceOfCode(owner, owner, value).events.some(
        (use) =>
          !use.isDeferred && use.key !== undefined && (use.key === key || use.kind === 'call'),
      ),
  );
}

/** Without a semicolon, only a new line separates a statement from the next. */
function canBeFollowed(statement: ts.Statement): boolean {
  return startsLine(statement) || statement.getLastToken()?.kind === ts.SyntaxKind.SemicolonToken;
}

/** Whether a parameter or a variable of the constructor would shadow a name in a moved expression. */
function capturesNames(constructor: ts.ConstructorDeclaration, moved: ts.Expression): boolean {
  return [constructor, constructor.body]
    .flatMap((scope) => (scope ? [...declarationsInScope(scope).keys()] : []))
    .some((name) => mentions(moved, name));
}

function block(member: ts.Node, head: string, statements: readonly string[]): string {
  const line = newlineOf(member) + indentOf(member);
  return `${head} {${statements.map((each) => line + indentUnitOf(member) + each).join('')}${line}}`;
}

/** The parameters of a constructor that only hands its arguments to the base. */
function passThrough({ owner, node }: Member): { parameters: string; values: string } | undefined {
  if (isJavaScript(node)) return { parameters: '...args', values: '...args' };
  const [signature, ...overloads] = constructorTypeOf(owner)?.getConstructSignatures() ?? [];
  const clause = owner.node && extendsClause(owner.node);
  if (
    !signature ||
    !clause ||
    overloads.length > 0 ||
    ts.findAncestor(owner.node, ts.isFunctionLike)
  )
    return undefined;
  if (signature.parameters.length === 0) return { parameters: '', values: '' };
  const isPlain =
    ts.isIdentifier(clause.expression) &&
    !isNonPublic(signature.declaration) &&
    !mayBeInjected(owner);
  return isPlain
    ? {
        parameters: `...args: ConstructorParameters<typeof ${clause.getText()}>`,
        values: '...args',
      }
    : undefined;
}

/** A container reads the parameter types of a decorated class, so new parameters would break it. */
function mayBeInjected({ node }: ClassModel): boolean {
  return !!node && !!ts.getDecorators(node);
}

function isNonPublic(node: ts.Declaration | undefined): boolean {
  return (
    !!node &&
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0
  );
}

/** A parameter property as a plain parameter, which leaves the base's value alone. */
export function toPlainParameter(member: Member): Edit[] | undefined {
  const { node, owner, key } = member;
  const isAssigned = !!owner.node && accessesIn(owner.model, owner.node, key).some(isWritten);
  return ts.isParameter(node) && isRedundant(member) && !isAssigned
    ? modifiersOf(node).map(remove)
    : undefined;
}

/** A constructor that hands the field's value to a base whose only parameter fills that field. */
export function toSuperArgument(member: Member): Edit[] | undefined {
  const { node, value, owner, name } = member;
  const base = member.overrides;
  const isOnlyParameter =
    base &&
    ts.isParameter(base.node) &&
    parametersOf(base.node.parent).length === 1 &&
    base.owner === owner.parent;
  if (
    !isOnlyParameter ||
    !value ||
    !plainField(member) ||
    constructorIn(owner.node) ||
    mayBeInjected(owner) ||
    !isRedundant(member)
  )
    return undefined;
  if (hasComment(node) || !isPrimitiveLiteral(value)) return undefined;
  const type = ts.isPropertyDeclaration(node) && node.type ? `: ${node.type.getText()}` : '';
  return [
    replace(
      node,
      block(node, `constructor(${name}${type} = ${value.getText()})`, [`super(${name});`]),
    ),
  ];
}

function isPrimitiveLiteral(node: ts.Expression): boolean {
  return (
    (ts.isLiteralExpression(node) && !ts.isRegularExpressionLiteral(node)) ||
    isBooleanLiteral(node) ||
    isNullLiteral(node)
  );
}

/** A getter, which is on the prototype before any constructor runs. */
export function toGetter(member: Member): Edit[] | undefined {
  const node = plainField(member);
  const value = node?.initializer;
  // Any other value would be made anew on each read, and tsc allows no getter over a field.
  if (!value || !isPrimitiveLiteral(value) || member.overrides?.kind !== 'abstract')
    return undefined;
  if (hasComment(node, node.getStart(), value.getStart()) || hasComment(node, value.end))
    return undefined;
  if (usesOfMember(member).some(isWritten)) return undefined;
  const type = node.type ? `: ${node.type.getText()}` : '';
  const hasLiteralType =
    !type && !isNullLiteral(value) && hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
  const head = `${modifierText(node, 'readonly')}get ${node.name.getText()}()${type}`;
  const result = `return ${value.getText()}${hasLiteralType ? ' as const' : ''};`;
  return [replace(node, block(node, head, [result]))];
}

/** A method for an arrow function, which puts it on the prototype. */
export function toMethod(member: Member): Edit[] | undefined {
  const node = plainField(member);
  const arrow = node?.initializer;
  if (!arrow || !ts.isArrowFunction(arrow) || node.type) return undefined;
  const base = basePropertyFor(member);
  if (base && !(base.flags & ts.SymbolFlags.Method)) return undefined;
  if (hasComment(node, node.getStart(), arrow.body.getStart()) || hasComment(node, arrow.end))
    return undefined;
  // A method that is passed on, as in `onClick={this.save}`, loses its `this`.
  if (readsThis(arrow) && !usesOfMember(member).every(keepsReceiver)) return undefined;
  const list = (nodes: readonly ts.Node[]): string =>
    nodes.map((each) => each.getText()).join(', ');
  const generics = arrow.typeParameters ? `<${list(arrow.typeParameters)}>` : '';
  const result = arrow.type ? `: ${arrow.type.getText()}` : '';
  const head = `${modifierText(node, 'readonly')}${modifierText(arrow)}${node.name.getText()}${generics}(${list(arrow.parameters)})${result}`;
  const { body } = arrow;
  return [
    replace(
      node,
      ts.isBlock(body)
        ? `${head} ${body.getText()}`
        : block(node, head, [`return ${body.getText()};`]),
    ),
  ];
}

/** The places that may refer to a member: in the code of its class and ancestors, and in the project. */
function usesOfMember(member: Member): ts.Node[] {
  const { owner, key, name } = member;
  const own = new Set<ts.Node>(declarationsOf(owner, key).map(({ node }) => node));
  const inProject = memberReferencesNamed(owner.model, name).filter(({ declarations }) =>
    declarations?.some((each) => own.has(each)),
  );
  return [
    ...lineageOf(owner).flatMap((cls) => thisAccessesOf(cls, key)),
    ...inProject.map(({ node }) => node),
  ];
}

/** `object.method()` and `object.method.bind(object)` */
function keepsReceiver(use: ts.Node): boolean {
  return !!callOf(use) || isAccess(rewrap(use).parent) || isWritten(use);
}
