import { isUniqueESSymbolType } from 'ts-api-utils';
import ts from 'typescript';
import { isInProgram, type Model } from './model.js';
import { declarationInScope } from './scope.js';
import { isAmbient, plainName, type Access } from './syntax.js';

/**
 * The name of a property at run time, in the compiler's escaped form, where no string starts with
 * exactly two underscores. Symbols start with `__@` and private names with `__#`.
 */
export type Key = string;

export function stringKey(name: string): Key {
  return ts.escapeLeadingUnderscores(name) as Key;
}

/** The name as the source spells it, for any key but a symbol's. */
export function nameIn(key: Key): string {
  if (isPrivateKey(key)) return key.slice(2);
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- a key is an escaped name
  return ts.unescapeLeadingUnderscores(key as ts.__String);
}

export function privateKey(name: string): Key {
  return `__${name}`;
}

export function isPrivateKey(key: Key): boolean {
  return key.startsWith('__#');
}

export function isSymbolKey(key: Key): boolean {
  return key.startsWith('__@');
}

/** The key of a property that the checker or the binder has. */
export function symbolKey(model: Model, symbol: ts.Symbol): Key {
  const key = symbol.escapedName as Key;
  const name = isSymbolKey(key) ? ts.getNameOfDeclaration(symbol.declarations?.[0]) : undefined;
  return (name && ts.isComputedPropertyName(name) ? keyOfName(model, name) : undefined) ?? key;
}

/** A unique symbol is identified by its declaration. */
function uniqueKeyOf(node: ts.Declaration): Key {
  return `__@${node.getSourceFile().fileName}@${String(node.pos)}`;
}

/** The key of a declared name, or nothing when it is only known at run time. */
export function keyOfName(model: Model, name: ts.Node): Key | undefined {
  if (ts.isIdentifier(name)) return (name.escapedText as Key) || undefined;
  if (ts.isPrivateIdentifier(name)) return privateKey(name.text);
  if (ts.isComputedPropertyName(name)) return keyOfExpression(model, name.expression);
  const text = plainName(name);
  return text ? stringKey(text) : undefined;
}

export function keyOfAccess(model: Model, access: Access): Key | undefined {
  return ts.isPropertyAccessExpression(access)
    ? keyOfName(model, access.name)
    : keyOfExpression(model, access.argumentExpression);
}

export function keyOfExpression(model: Model, expression: ts.Expression): Key | undefined {
  if (ts.isStringLiteralLike(expression)) return stringKey(expression.text);
  if (!isInProgram(model, expression)) return undefined;
  const local = ts.isIdentifier(expression) ? declarationInScope(expression) : undefined;
  // A parameter or a loop variable stands for many keys.
  if (
    local &&
    (ts.isParameter(local) ||
      (ts.isVariableDeclaration(local) && !local.initializer && !isAmbient(local)))
  )
    return undefined;
  return keyOfType(model.checker.getTypeAtLocation(expression));
}

function keyOfType(type: ts.Type): Key | undefined {
  if (type.isStringLiteral()) return stringKey(type.value);
  if (type.isNumberLiteral()) return String(type.value);
  const node = isUniqueESSymbolType(type) ? type.symbol.valueDeclaration : undefined;
  return node && uniqueKeyOf(node);
}

export function propertyOf(model: Model, type: ts.Type, key: Key): ts.Symbol | undefined {
  if (isPrivateKey(key)) return undefined;
  return isSymbolKey(key)
    ? model.checker.getPropertiesOfType(type).find((symbol) => symbolKey(model, symbol) === key)
    : model.checker.getPropertyOfType(type, nameIn(key));
}
