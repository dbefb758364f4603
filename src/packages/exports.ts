import ts from 'typescript';
import { memoize } from '../core/cache.js';
import {
  calleeName,
  hasBody,
  hasModifier,
  isAssignment,
  isNamed,
  plainName,
  propertyNamed,
  returnsOf,
} from '../core/syntax.js';
import { required } from './imports.js';

export interface Exports {
  /** For each name a declaration, an export specifier, or the expression that is exported. */
  readonly named: Map<string, ts.Node>;
  /** The specifiers of the modules that are re-exported whole. */
  readonly stars: string[];
}

/** What a file exports, as an ES module or as the CommonJS that compilers emit. */
export const exportsOf = memoize((file: ts.SourceFile): Exports => {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of file.statements) {
    if (ts.isExpressionStatement(statement)) addCommonJs(exports, statement.expression);
    else addModule(exports, statement);
  }
  return exports;
});

function addModule({ named, stars }: Exports, statement: ts.Statement): void {
  if (ts.isExportAssignment(statement)) named.set('default', statement.expression);
  else if (ts.isExportDeclaration(statement)) {
    const { exportClause, moduleSpecifier } = statement;
    if (!exportClause) stars.push(plainName(moduleSpecifier) ?? '');
    else if (ts.isNamedExports(exportClause)) {
      for (const element of exportClause.elements) named.set(element.name.text, element);
    }
  } else if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) named.set('default', statement);
  else if (hasModifier(statement, ts.SyntaxKind.ExportKeyword)) {
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement].filter((node) => ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node));
    for (const each of declarations) named.set(plainName(each.name) ?? '', each);
  }
}

function addCommonJs(exports: Exports, expression: ts.Expression): void {
  if (ts.isCallExpression(expression)) addByHelper(exports, expression);
  if (!isAssignment(expression) || !ts.isPropertyAccessExpression(expression.left)) return;
  const { left, right } = expression;
  if (isExportsObject(left)) addProperties(exports, right, (property) => property);
  else if (isExportsObject(left.expression) && !isPlaceholder(right)) {
    // `exports.A = A = __decorate(…)` exports the variable.
    exports.named.set(left.name.text, isAssignment(right) ? right.left : right);
  }
}

function addByHelper(exports: Exports, call: ts.CallExpression): void {
  const callee = calleeName(call);
  const [first, second, third] = call.arguments;
  if (callee.endsWith('__exportStar')) exports.stars.push(plainName(required(first)) ?? '');
  else if (callee === '__export' && second) addProperties(exports, second, resultOfGetter);
  else if (callee === 'Object.defineProperty' && first && isExportsObject(first)) {
    const getter = third && ts.isObjectLiteralExpression(third) && propertyNamed(third, 'get');
    const value = getter && resultOfGetter(getter);
    if (value) exports.named.set(plainName(second) ?? '', value);
  }
}

function addProperties(
  { named }: Exports,
  object: ts.Expression,
  valueOf: (property: ts.ObjectLiteralElementLike) => ts.Node | undefined,
): void {
  for (const property of ts.isObjectLiteralExpression(object) ? object.properties : []) {
    const value = valueOf(property);
    if (value) named.set(plainName(property.name) ?? '', value);
  }
}

function resultOfGetter(property: ts.ObjectLiteralElementLike): ts.Node | undefined {
  const getter = ts.isPropertyAssignment(property) ? property.initializer : property;
  return hasBody(getter) ? returnsOf(getter)[0] : undefined;
}

export function isExportsObject(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node)
    ? isNamed(node.expression, 'module') && node.name.text === 'exports'
    : isNamed(node, 'exports');
}

/** The `exports.b = exports.a = void 0` with which a compiled module starts. */
function isPlaceholder(value: ts.Expression): boolean {
  while (isAssignment(value)) value = value.right;
  return ts.isVoidExpression(value);
}
