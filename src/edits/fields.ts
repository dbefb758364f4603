import ts from 'typescript';
import { superCallOf } from '../construction/super-arguments.js';
import { hasModifier, isJavaScript, isWritten, mentions, parametersOf } from '../core/syntax.js';
import { accessesIn, readsThis } from '../flow/member-code.js';
import { basePropertyFor, constructorTypeOf, typeOf } from '../hierarchy/checker-types.js';
import { extendsClause } from '../hierarchy/classes.js';
import { baseContractOf, isWritable } from '../hierarchy/contracts.js';
import { constructorIn } from '../hierarchy/members.js';
import type { Member } from '../hierarchy/types.js';
import { addModifier, modifiersOf, modifierText, removeModifiers } from './modifiers.js';
import {
  hasComment,
  indentOf,
  indentUnitOf,
  insertAfter,
  newlineOf,
  remove,
  replace,
  type Edit,
} from './text.js';

/* Other ways to write a field. Each gives nothing where the result might not compile. */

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
    !isRedundant(member)
  )
    return undefined;
  const statement = `this.${member.name} = ${value?.getText() ?? member.name};`;
  const constructor = constructorIn(owner.node);
  const superCall = constructor && superCallOf(constructor)?.parent;
  const assignment =
    superCall && ts.isExpressionStatement(superCall) && superCall.getText().endsWith(';')
      ? insertAfter(superCall, statement)
      : undefined;
  if (ts.isParameter(node)) return assignment && [...modifiersOf(node).map(remove), assignment];
  if (!plainField(member) || !value || hasComment(node, node.getStart(), value.getStart()))
    return undefined;
  // The constructor's parameters would capture names in the moved expression.
  const captures = constructor?.parameters.some(
    ({ name }) => !ts.isIdentifier(name) || mentions(value, name.text),
  );
  if (constructor) return assignment && !captures ? [removeMember(node), assignment] : undefined;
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
  const isPlain = ts.isIdentifier(clause.expression) && !isNonPublic(signature.declaration);
  return isPlain
    ? {
        parameters: `...args: ConstructorParameters<typeof ${clause.getText()}>`,
        values: '...args',
      }
    : undefined;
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
    !isRedundant(member)
  )
    return undefined;
  if (readsThis(value) || hasComment(node) || !ts.isLiteralExpression(value)) return undefined;
  const type = ts.isPropertyDeclaration(node) && node.type ? `: ${node.type.getText()}` : '';
  return [
    replace(
      node,
      block(node, `constructor(${name}${type} = ${value.getText()})`, [`super(${name});`]),
    ),
  ];
}

/** A getter, which is on the prototype before any constructor runs. */
export function toGetter(member: Member): Edit[] | undefined {
  const node = plainField(member);
  const base = member.overrides;
  const value = node?.initializer;
  // Any other value would be made anew on each read, and tsc allows no getter over a field.
  const isConstant =
    value && (ts.isLiteralExpression(value) || /^(true|false|null)$/.test(value.getText()));
  if (
    !isConstant ||
    base?.kind !== 'abstract' ||
    hasComment(node, node.getStart(), value.getStart())
  )
    return undefined;
  const isAssigned = [member.owner.node, base.owner.code].some(
    (code) => code && accessesIn(member.owner.model, code, member.key).some(isWritten),
  );
  if (isAssigned) return undefined;
  const type = node.type ? `: ${node.type.getText()}` : '';
  const result = `return ${value.getText()}${!type && !isJavaScript(node) && value.getText() !== 'null' && hasModifier(node, ts.SyntaxKind.ReadonlyKeyword) ? ' as const' : ''};`;
  return [
    replace(
      node,
      block(node, `${modifierText(node, 'readonly')}get ${node.name.getText()}()${type}`, [result]),
    ),
  ];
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
