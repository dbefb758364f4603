import ts from 'typescript';
import { declarationInScope } from '../core/scope.js';
import { isNamed, plainName, unwrap } from '../core/syntax.js';
import { helperCalledBy } from './helpers.js';

/** The name under which a whole module is imported. */
export const NAMESPACE = '*';

export interface Import {
  readonly specifier: string;
  readonly name: string;
  readonly from: ts.SourceFile;
}

/** What a declaration imports or re-exports, in either module format. */
export function importOf(node: ts.Node): Import | undefined {
  if (ts.isImportSpecifier(node)) {
    return imported(node.parent.parent.parent.moduleSpecifier, node.propertyName ?? node.name);
  }
  if (ts.isExportSpecifier(node)) {
    return imported(node.parent.parent.moduleSpecifier, node.propertyName ?? node.name);
  }
  if (ts.isImportClause(node)) return imported(node.parent.moduleSpecifier, 'default');
  if (ts.isNamespaceImport(node)) return imported(node.parent.parent.moduleSpecifier, NAMESPACE);
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return imported(node.moduleReference.expression, NAMESPACE);
  if (ts.isVariableDeclaration(node)) {
    const { initializer: value } = node;
    return value && ts.isPropertyAccessExpression(value)
      ? imported(required(value.expression), value.name)
      : imported(required(value), NAMESPACE);
  }
  if (ts.isCallExpression(node)) return imported(required(node), NAMESPACE);
  if (ts.isBindingElement(node) && ts.isVariableDeclaration(node.parent.parent)) {
    return imported(required(node.parent.parent.initializer), node.propertyName ?? node.name);
  }
  return undefined;
}

/** What `namespace.name` or `require('module').name` imports. */
export function importThroughNamespace(access: ts.PropertyAccessExpression): Import | undefined {
  const receiver = unwrap(access.expression);
  const declaration = ts.isIdentifier(receiver) ? declarationInScope(receiver) : receiver;
  const module = declaration && importOf(declaration);
  return module?.name === NAMESPACE ? { ...module, name: access.name.text } : undefined;
}

/** `merge`, or `utils.merge` after `import * as utils`. Neither has a receiver. */
export function isPlainName(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node)
    ? !!importThroughNamespace(node)
    : ts.isIdentifier(node);
}

function imported(specifier: ts.Node | undefined, name: ts.Node | string): Import | undefined {
  const text = typeof name === 'string' ? name : plainName(name);
  if (!specifier || !ts.isStringLiteralLike(specifier) || text === undefined) return undefined;
  return { specifier: specifier.text, name: text, from: specifier.getSourceFile() };
}

/** The argument of `require(…)`, also inside an interop helper such as `__importStar`. */
export function required(expression: ts.Node | undefined): ts.Expression | undefined {
  if (!expression || !ts.isCallExpression(expression)) return undefined;
  const [argument] = expression.arguments;
  if (isNamed(expression.expression, 'require')) return argument;
  return helperCalledBy(expression) === 'interop' ? required(argument) : undefined;
}
