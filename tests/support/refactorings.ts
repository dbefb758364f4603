import ts from 'typescript';
import { insert, nodesIn, replace } from './source-edits.js';

/* The rewrites that change how code is put together: helpers, constants, `.call`, brackets and bodies. */

const isThisAccess = (node) =>
  ts.isPropertyAccessExpression(node) &&
  node.expression.kind === ts.SyntaxKind.ThisKeyword &&
  ts.isIdentifier(node.name);
const isOwnCall = (node) =>
  ts.isCallExpression(node) &&
  isThisAccess(node.expression) &&
  !node.questionDotToken &&
  !node.typeArguments;
const isOneLine = (node) => !node.getText().includes('\n');
const move = (file, node, text) => ({ ...replace(file, node, text), isMove: true });
const has = (node, kind) => node.modifiers?.some((each) => each.kind === kind);

/** `() => value` as `() => { return value; }` */
function blockBodies({ file, nodes }) {
  return nodes
    .filter((node) => ts.isArrowFunction(node) && !ts.isBlock(node.body))
    .map(({ body }) => [insert(file, body.getStart(), '{ return '), insert(file, body.end, '; }')]);
}

/** `return value;` as `const result = value; return result;` */
function returnedConstants({ file, nodes }) {
  return nodes
    .filter(
      (node) =>
        ts.isReturnStatement(node) &&
        node.expression &&
        ts.isBlock(node.parent) &&
        node.getText().endsWith(';'),
    )
    .filter(({ expression }) => !ts.isClassExpression(expression))
    .map((node, index) => [
      {
        file,
        start: node.getStart(),
        end: node.getStart() + 'return'.length,
        text: `const result${index} =`,
      },
      insert(file, node.end, ` return result${index};`),
    ]);
}

/** `this.open(a)` as `this.open.call(this, a)` or `this['open'](a)`, in turn. */
function indirectCalls({ file, nodes }) {
  const isStatic = (each) =>
    ts.isClassStaticBlockDeclaration(each) || has(each, ts.SyntaxKind.StaticKeyword);
  return nodes
    .filter((node) => isOwnCall(node) && !ts.findAncestor(node, isStatic))
    .map(({ expression, arguments: args }, index) =>
      index % 2 === 0
        ? [
            {
              file,
              start: args.pos - 1,
              end: args.pos,
              text: `.call(this${args.length > 0 ? ', ' : ''}`,
            },
          ]
        : [
            {
              file,
              start: expression.expression.end,
              end: expression.end,
              text: `['${expression.name.text}']`,
            },
          ],
    );
}

/** A statement that names no local or import, so that its text can stand in any method of its class. */
function isPortable(statement, checker) {
  const isFixed = (node) => {
    if (
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      node.kind === ts.SyntaxKind.SuperKeyword
    )
      return false;
    if (
      !ts.isIdentifier(node) ||
      (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
    )
      return true;
    return (
      checker
        .getSymbolAtLocation(node)
        ?.declarations?.every((each) => each.getSourceFile().isDeclarationFile) === true
    );
  };
  return (
    ts.isExpressionStatement(statement) && isOneLine(statement) && nodesIn(statement).every(isFixed)
  );
}

const isInstanceMethod = (node) =>
  ts.isMethodDeclaration(node) &&
  ts.isClassLike(node.parent) &&
  node.body &&
  !has(node, ts.SyntaxKind.StaticKeyword);

/** A statement of a method moves to a new private method. */
function extractedHelpers({ file, nodes }, checker) {
  return nodes
    .filter(isInstanceMethod)
    .flatMap((method) =>
      method.body.statements
        .filter((each) => isPortable(each, checker))
        .map((each) => [method, each]),
    )
    .map(([method, statement], index) => {
      const name = `extracted_${file.replace(/\W/g, '_')}_${index}`;
      const modifier = /\.[cm]?js$/.test(file) ? '' : 'private ';
      return [
        move(file, statement, `this.${name}();`),
        insert(file, method.end, ` ${modifier}${name}() { ${statement.getText()} }`),
      ];
    });
}

/** The call of a private method with one statement gives way to that statement. */
function inlinedHelpers({ file, nodes }, checker) {
  return nodes.flatMap((node) => {
    if (
      !ts.isExpressionStatement(node) ||
      !isOwnCall(node.expression) ||
      node.expression.arguments.length > 0
    )
      return [];
    if (!ts.isConstructorDeclaration(node.parent.parent)) return [];
    const method = checker.getSymbolAtLocation(node.expression.expression)?.valueDeclaration;
    const isPlain =
      method &&
      isInstanceMethod(method) &&
      has(method, ts.SyntaxKind.PrivateKeyword) &&
      method.modifiers.length === 1;
    const [statement, ...others] = isPlain ? method.body.statements : [];
    return statement && others.length === 0 && isPortable(statement, checker)
      ? [[move(file, node, statement.getText())]]
      : [];
  });
}

/** A constant at the top of the file that holds a string or a number gives way to its value. */
function inlinedConstants({ file, nodes }, checker) {
  return nodes.flatMap((node) => {
    const isArgument =
      ts.isIdentifier(node) &&
      ts.isCallOrNewExpression(node.parent) &&
      node.parent.expression !== node;
    const declaration = isArgument && checker.getSymbolAtLocation(node)?.valueDeclaration;
    const isConstant =
      declaration &&
      ts.isVariableDeclaration(declaration) &&
      declaration.parent.flags & ts.NodeFlags.Const &&
      ts.isSourceFile(declaration.parent.parent.parent);
    const value = isConstant && declaration.initializer;
    return value && (ts.isStringLiteral(value) || ts.isNumericLiteral(value))
      ? [[replace(file, node, value.getText())]]
      : [];
  });
}

export function refactoringsOf(source, checker) {
  return [
    blockBodies,
    returnedConstants,
    indirectCalls,
    extractedHelpers,
    inlinedHelpers,
    inlinedConstants,
  ].flatMap((refactor) =>
    refactor(source, checker).map((edits) => ({
      label: `${refactor.name} at ${source.file}:${edits[0].start}`,
      edits,
    })),
  );
}
