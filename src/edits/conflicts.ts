import { isTypeFlagSet } from 'ts-api-utils';
import ts from 'typescript';
import {
  contains,
  hasModifier,
  isInside,
  isJavaScript,
  mayBeMissing,
  parametersOf,
} from '../core/syntax.js';
import { decoratorsOn } from '../decorators/applied.js';
import { functionsOf } from '../flow/member-code.js';
import { typeOf } from '../hierarchy/checker-types.js';
import { extendsClause } from '../hierarchy/classes.js';
import { isPublic } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { canBeDecorated } from './decorators.js';
import { Importer } from './imports.js';
import {
  addStatement,
  hasComment,
  indentOf,
  indentUnitOf,
  insert,
  newlineOf,
  separatorOf,
  startsLine,
  type Edit,
} from './text.js';

/* Edits that end a conflict between an own and an inherited decorator. */

/** Removes an item of an array literal with its comma. */
export function removeListItem(item: ts.Node, cls: ClassModel): Edit[] | undefined {
  const list = item.parent;
  // A list outside the class may be shared with other classes.
  if (!ts.isArrayLiteralExpression(list) || !cls.node || !isInside(list, cls.node))
    return undefined;
  const index = list.elements.findIndex((each) => each === item);
  const [previous, next] = [list.elements[index - 1], list.elements[index + 1]];
  const start = next || !previous ? item.getStart() : previous.end;
  const end = next?.getStart() ?? (previous ? item.end : list.elements.end);
  return hasComment(list, start, end) ? undefined : [{ start, end, text: '' }];
}

/** Calls another method of the class at the start of a method. */
export function addMethodCall(method: Member, called: Member): Edit[] | undefined {
  const [code] = functionsOf(method);
  const [signature, ...overloads] = typeOf(called)?.getCallSignatures() ?? [];
  const { name } = called.node;
  if (!code || !ts.isBlock(code.body) || !signature || !name || !ts.isIdentifier(name))
    return undefined;
  const isAsync = !!signature.getReturnType().getProperty('then');
  const canCall =
    overloads.length + signature.parameters.length === 0 &&
    !hasModifier(called.node, ts.SyntaxKind.PrivateKeyword) &&
    (!isAsync || hasModifier(code, ts.SyntaxKind.AsyncKeyword));
  return canCall
    ? [addStatement(code.body, `${isAsync ? 'await ' : ''}this.${name.text}();`, 'first')]
    : undefined;
}

/** Declares handlers above a method. An own one moves there, and an inherited one is overridden. */
export function declareAbove(method: Member, handlers: readonly Member[]): Edit[] | undefined {
  const { node, owner } = method;
  if (isJavaScript(node) || !canBeDecorated(owner.model, node)) return undefined;
  const importer = new Importer(owner.model, node);
  const moved = handlers.filter((each) => each.owner === owner).map((each) => each.node);
  const overrides = handlers.map((each) =>
    each.owner === owner ? movedLinesOf(each) : overrideLinesOf(each, method, importer),
  );
  if (!overrides.every((lines) => lines !== undefined)) return undefined;
  const separator = separatorOf(node);
  const gap = startsLine(node) ? newlineOf(node) + separator : separator;
  const text = overrides.map((lines) => lines.join(separator) + gap).join('');
  const removals = moved.map((each) => {
    const [start, end] = rangeWithComments(each);
    return { start: each.getSourceFile().text.slice(0, start).trimEnd().length, end, text: '' };
  });
  return [...importer.edits(), insert(rangeWithComments(node)[0], text), ...removals];
}

/** A member with the comments above it and at the end of its last line. */
function rangeWithComments(node: ts.Node): [number, number] {
  const { text } = node.getSourceFile();
  return [
    ts.getLeadingCommentRanges(text, node.pos)?.[0]?.pos ?? node.getStart(),
    ts.getTrailingCommentRanges(text, node.end)?.at(-1)?.end ?? node.end,
  ];
}

/** Overloads would be left behind, and a line comment would swallow the rest of a shared line. */
function movedLinesOf({ node, code }: Member): string[] | undefined {
  return node === code && startsLine(node)
    ? [node.getSourceFile().text.slice(...rangeWithComments(node))]
    : undefined;
}

function overrideLinesOf(
  handler: Member,
  method: Member,
  importer: Importer,
): string[] | undefined {
  const { node } = handler;
  if (!ts.isMethodDeclaration(node) || !node.body) return undefined;
  if (!ts.isIdentifier(node.name) || node.typeParameters || !isPublic(handler)) return undefined;
  // A wrapper still runs through `super`. Parameter decorators are inherited by position.
  const copied = decoratorsOn(handler).filter(
    ({ description, source }) => description.effect !== 'wraps' || source === 'assumed',
  );
  const decorators = [...new Set(copied.map(({ expression }) => expression))];
  const parameters = parametersOf(node).map((each, index) => {
    const type = parameterTypeText(
      each,
      `['${handler.name}']>[${String(index)}]`,
      method,
      importer,
    );
    if (type === undefined || !ts.isIdentifier(each.name)) return undefined;
    const value = `${each.dotDotDotToken ? '...' : ''}${each.name.text}`;
    return { value, declaration: `${value}${mayBeMissing(each) ? '?' : ''}: ${type}` };
  });
  if (!parameters.every((each) => each !== undefined)) return undefined;
  if (!decorators.every((each) => importer.addNamesOf(each))) return undefined;
  const reindented = (each: ts.Node): string[] =>
    `@${each.getText()}`
      .split(/\r?\n/)
      .map((line, index) => (index > 0 ? line.slice(indentOf(each).length) : line));
  return [
    ...decorators.flatMap(reindented),
    `override ${handler.name}(${parameters.map((each) => each.declaration).join(', ')}) {`,
    `${indentUnitOf(method.node)}return super.${handler.name}(${parameters.map((each) => each.value).join(', ')});`,
    '}',
  ];
}

/**
 * The type of an inherited parameter as the subclass can write it. It has to give the same
 * `design:paramtypes`, by which pipes validate and convert the argument.
 */
function parameterTypeText(
  parameter: ts.ParameterDeclaration,
  lookUp: string,
  method: Member,
  importer: Importer,
): string | undefined {
  const { model, node, parent } = method.owner;
  const { type: written } = parameter;
  const base = node && extendsClause(node);
  if (!written || !base) return undefined;
  const isTypeVariable = (each: ts.Node): boolean =>
    ts.isTypeReferenceNode(each) && model.checker.getTypeFromTypeNode(each).isTypeParameter();
  if (!contains(written, isTypeVariable) && new Importer(model, method.node).addNamesOf(written))
    return importer.addNamesOf(written) ? written.getText() : undefined;

  const type = model.checker.getTypeFromTypeNode(written);
  const symbol = type.getNonNullableType().getSymbol();
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Value)) {
    // An interface, a mapped type or a type variable is emitted as `Object`, and so is this look-up.
    const isObject = isTypeFlagSet(type, ts.TypeFlags.Object | ts.TypeFlags.Instantiable);
    const canLookUp =
      isObject && !parameter.dotDotDotToken && !ts.isCallExpression(base.expression);
    return canLookUp ? `Parameters<${base.getText()}${lookUp}` : undefined;
  }
  // `Query<T>`, with the type argument that the `extends` clause gives for `T`
  if (!ts.isTypeReferenceNode(written) || !importer.addNamesOf(written.typeName)) return undefined;
  const variables = parent?.node?.typeParameters?.map((each) =>
    model.checker.getTypeAtLocation(each),
  );
  const given = written.typeArguments?.map((each) =>
    base.typeArguments?.[
      variables?.indexOf(model.checker.getTypeFromTypeNode(each)) ?? -1
    ]?.getText(),
  );
  return given?.every(Boolean) ? `${written.typeName.getText()}<${given.join(', ')}>` : undefined;
}
