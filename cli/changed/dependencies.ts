import ts from 'typescript';
import { isThis } from '../../src/core/scope.js';
import { findAll } from '../../src/core/syntax.js';

/** The declarations that decide what a declaration passes on to a class, one step away. */
export function dependenciesOf(node: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  // A namespace import stands for a whole file. Its members are followed where they are named.
  if (ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return [];
  if (ts.isClassLike(node)) return dependenciesOfClass(node, checker);
  if (ts.isInterfaceDeclaration(node)) return namedIn(node.heritageClauses ?? [], checker);
  // A mixin, a decorator, a helper of one, a constant or a type alias: all of its code counts.
  const code = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
  return [...importedBy(node, checker), ...namedIn([code], checker)];
}

/** Its bases, its interfaces, its decorators, and the functions that it gives `this`. */
function dependenciesOfClass(node: ts.ClassLikeDeclaration, checker: ts.TypeChecker): ts.Node[] {
  const helpers = findAll(node, ts.isCallExpression)
    .filter((call) => call.arguments.some(isThis))
    .map(({ expression }) => expression);
  const decorators = findAll(node, ts.isDecorator);
  return [
    ...namedIn(node.heritageClauses ?? [], checker),
    ...namedIn(helpers, checker, isFunction),
    // With the class in `@ManyToOne(() => User)`, each entity would depend on nearly all others.
    ...namedIn(decorators, checker, (symbol) => !(symbol.flags & ts.SymbolFlags.Class)),
  ];
}

/** The declarations of the names in some code. For an imported name, that is its import. */
function namedIn(
  code: readonly ts.Node[],
  checker: ts.TypeChecker,
  isWanted: (target: ts.Symbol) => boolean = () => true,
): ts.Node[] {
  return code
    .flatMap((root) => findAll(root, ts.isIdentifier))
    .flatMap((name) => symbolOf(name, checker) ?? [])
    .filter((symbol) => isWanted(isAlias(symbol) ? checker.getAliasedSymbol(symbol) : symbol))
    .flatMap((symbol) => [symbol, nextAlias(symbol, checker)])
    .flatMap((symbol) => symbol?.declarations ?? []);
}

function symbolOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

function isFunction({ valueDeclaration: node }: ts.Symbol): boolean {
  const value = node && ts.isVariableDeclaration(node) ? node.initializer : node;
  return !!value && ts.isFunctionLike(value) && !ts.isClassElement(value);
}

function isAlias({ flags }: ts.Symbol): boolean {
  return !!(flags & ts.SymbolFlags.Alias);
}

function nextAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol | undefined {
  return isAlias(symbol) ? checker.getImmediateAliasedSymbol(symbol) : undefined;
}

/** The file that an import or a re-export reads. Its `export *` decides what the name means. */
function importedBy(node: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const statement = ts.findAncestor(
    node,
    (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
  );
  const specifier = statement?.moduleSpecifier;
  return (specifier && checker.getSymbolAtLocation(specifier)?.declarations) ?? [];
}
