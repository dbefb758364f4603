import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { declarationInScope, globalCalledBy, isGlobalNamed } from '../core/scope.js';
import {
  accessedName,
  callOf,
  contains,
  hasBody,
  hasModifier,
  isAccess,
  isAssignment,
  isNamed,
  methodCalledBy,
  plainName,
  returnsOf,
  rewrap,
  unwrap,
  walk,
} from '../core/syntax.js';
import { helperCalledBy, literalPropertiesOf, valueIn, valueOfProperty } from './helpers.js';
import { importOf, NAMESPACE, required } from './imports.js';

export interface Exports {
  /**
   * For each name a declaration, an export specifier, or the expression that is exported. What
   * `module.exports = …` assigns is under `NAMESPACE`.
   */
  readonly named: Map<string, ts.Node>;
  /** The specifiers of the modules that are re-exported whole. */
  readonly stars: string[];
}

/** What a file exports, as an ES module, as CommonJS or as UMD. */
export const exportsOf = memoize((file: ts.SourceFile): Exports => {
  const exports: Exports = { named: new Map(), stars: [] };
  for (const statement of file.statements) addStatement(exports, statement);
  if (ts.isExternalModule(file)) return exports;
  walk(file, (node) => {
    if (isAssignment(node)) addAssignment(exports, node);
    else if (ts.isCallExpression(node)) addCall(exports, node);
    if (!hasBody(node)) return !ts.isClassLike(node);
    if (!isModuleWrapper(node)) return false;
    for (const result of returnsOf(node)) addModuleValue(exports, unwrap(result));
    return true;
  });
  return exports;
});

function addStatement({ named, stars }: Exports, statement: ts.Statement): void {
  if (ts.isExportAssignment(statement))
    named.set(statement.isExportEquals ? NAMESPACE : 'default', statement.expression);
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

/** A function that a file runs at once for its effect, or the factory that UMD passes to one. */
function isModuleWrapper(code: ts.Node): boolean {
  const { parent: call } = rewrap(code);
  if (!ts.isCallExpression(call) || (!callOf(code) && !hasBody(unwrap(call.expression))))
    return false;
  const statement = ts.findAncestor(call, (each) =>
    isAssignment(each) ? 'quit' : ts.isStatement(each),
  );
  // `(function (Color) {…})(Color || (Color = {}))` fills an enum or a namespace.
  const isNamespace = !!callOf(code) && call.arguments.some((each) => isFilledIn(each));
  return !!statement && ts.isExpressionStatement(statement) && !isNamespace;
}

function isFilledIn(argument: ts.Node): boolean {
  return ts.isBinaryExpression(argument) && contains(argument, isAssignment);
}

/** The first value counts: later ones decorate it, or only list its name for Node's loader. */
function addName({ named }: Exports, name: string | undefined, value: ts.Node | undefined): void {
  if (name !== undefined && value && !named.has(name)) named.set(name, value);
}

function addAssignment(exports: Exports, { left, right }: ts.BinaryExpression): void {
  let value = unwrap(right);
  while (isAssignment(value)) value = unwrap(value.right);
  // A compiled module starts with `exports.b = exports.a = void 0`, or `undefined` from Babel 6.
  if (!isAccess(left) || ts.isVoidExpression(value) || isGlobalNamed(value, 'undefined')) return;
  if (isExportsObject(left)) addModuleValue(exports, value);
  else if (holdsExports(left.expression)) addName(exports, accessedName(left), value);
}

function addModuleValue(exports: Exports, value: ts.Node): void {
  const specifier = plainName(required(value));
  if (specifier !== undefined) exports.stars.push(specifier);
  else addName(exports, NAMESPACE, value);
  for (const property of literalPropertiesOf(value))
    addName(exports, plainName(property.name), valueOfProperty(property));
}

function addCall(exports: Exports, call: ts.CallExpression): void {
  const [first, second, third] = call.arguments;
  const helper = helperCalledBy(call);
  if (helper === 'export' || helper === 'exportStar') {
    exports.stars.push(...call.arguments.flatMap((each) => plainName(required(each)) ?? []));
    for (const property of literalPropertiesOf(second))
      addName(exports, plainName(property.name), resultOf(valueOfProperty(property)));
  } else if (globalCalledBy(call) === 'Object.defineProperty' && first && isExportsObject(first))
    addName(exports, plainName(second), resultOf(valueIn(third, 'get')) ?? valueIn(third, 'value'));
  else if (methodCalledBy(call) === 'forEach' && contains(call, isExportsObject))
    exports.stars.push(...modulesCopiedBy(call));
}

/** `Object.keys(_other).forEach((key) => …exports…)` is Babel's and Rollup's `export *`. */
function modulesCopiedBy({ expression }: ts.CallExpression): string[] {
  const keys = isAccess(expression) ? expression.expression : expression;
  const isKeys = ts.isCallExpression(keys) && globalCalledBy(keys) === 'Object.keys';
  const [module] = isKeys ? keys.arguments : [];
  const variable = module && ts.isIdentifier(module) ? declarationInScope(module) : undefined;
  const imported = variable && importOf(variable);
  return imported ? [imported.specifier] : [];
}

function resultOf(getter: ts.Node | undefined): ts.Node | undefined {
  return getter && hasBody(getter) ? returnsOf(getter)[0] : undefined;
}

export function isExportsObject(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node)
    ? isNamed(node.expression, 'module') && node.name.text === 'exports'
    : isNamed(node, 'exports');
}

/** A UMD factory gets the exports object as a parameter, under any name. */
function holdsExports(node: ts.Node): boolean {
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return isExportsObject(node) || (!!declaration && ts.isParameter(declaration));
}
