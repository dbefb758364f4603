import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import { keyOfAccess, keyOfExpression, keyOfName, type Key } from '../core/keys.js';
import { MAX_SYNTAX_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { isThis } from '../core/scope.js';
import {
  assignmentTo,
  calleeName,
  callOf,
  isAccess,
  isIncremented,
  isSuper,
  rewrap,
  unwrap,
  type Access,
} from '../core/syntax.js';

/** The key of a use that writes whatever keys another object has. */
export const ANY_KEY: Key = '__any';

/** One thing that code does to `this`. */
export interface Use {
  readonly kind: 'read' | 'call' | 'write' | 'delete' | 'copy';
  readonly key: Key;
  readonly node: ts.Node;
  readonly onSuper: boolean;
  /** Whether a write passes over setters, as `Object.defineProperty` does. */
  readonly defines: boolean;
  /** What is written, or the object that is copied from. */
  readonly value: ts.Expression | undefined;
  /** The conditions and loops that decide whether it happens. */
  readonly guards: readonly ts.Node[];
  /** The member that the surrounding expression is assigned to. */
  readonly sink: Key | undefined;
}

/**
 * What a function's body or an initialiser does to `this` before it returns or first waits, in
 * the order of evaluation. Closures run later, if at all, and are left out.
 */
export const usesIn = memoizeInModel((model, root: ts.Node): readonly Use[] => {
  if (ts.isToken(root)) return [];
  const reader = new UseReader(model);
  reader.visit(root);
  return reader.uses;
});

const SHORT_CIRCUITS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
]);

class UseReader {
  readonly uses: Use[] = [];
  readonly #model: Model;
  /** The guards around the current node, and those of the `return` statements before it. */
  #guards: readonly ts.Node[] = [];
  #exits: readonly ts.Node[] = [];
  #sink: Key | undefined;
  #isOver = false;
  #depth = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  readonly visit = (node: ts.Node | undefined): void => {
    if (!node || this.#isOver || this.#depth > MAX_SYNTAX_DEPTH) return;
    if (ts.isToken(node) || ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isTypeNode(node))
      return;
    this.#depth++;
    if (!this.#visitBranches(node)) this.#visitPlain(node);
    this.#depth--;
  };

  #visitBranches(node: ts.Node): boolean {
    if (ts.isIfStatement(node))
      this.#branch(node.expression, node.thenStatement, node.elseStatement);
    else if (ts.isConditionalExpression(node))
      this.#branch(node.condition, node.whenTrue, node.whenFalse);
    else if (ts.isSwitchStatement(node)) this.#branch(node.expression, node.caseBlock);
    else if (ts.isWhileStatement(node)) this.#branch(node.expression, node.statement);
    else if (ts.isForStatement(node)) {
      this.visit(node.initializer);
      this.#branch(node.condition, node.statement, node.incrementor);
    } else if (ts.isForInStatement(node) || ts.isForOfStatement(node)) {
      this.visit(node.expression);
      this.#isOver ||= ts.isForOfStatement(node) && !!node.awaitModifier;
      this.#under(node.expression, node.statement);
    } else if (ts.isCatchClause(node)) this.#under(node, node.block);
    else return false;
    return true;
  }

  #visitPlain(node: ts.Node): void {
    if (ts.isBinaryExpression(node)) {
      this.#visitOperation(node);
      return;
    }
    ts.forEachChild(node, this.visit);
    if (isOwnAccess(node) && !callOf(node)) this.#visitAccess(node);
    else if (ts.isCallExpression(node)) this.#visitCall(node);
    else if (ts.isVariableDeclaration(node)) this.#visitDestructuring(node);
    else if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) this.#isOver = true;
    else if (ts.isReturnStatement(node)) {
      this.#isOver ||= this.#guards.length === 0;
      this.#exits = [...new Set([...this.#exits, ...this.#guards])];
    }
  }

  #branch(condition: ts.Node | undefined, ...branches: (ts.Node | undefined)[]): void {
    this.visit(condition);
    for (const branch of branches) this.#under(condition ?? branch, branch);
  }

  #under(guard: ts.Node | undefined, node: ts.Node | undefined, then?: () => void): void {
    const outer = this.#guards;
    if (guard) this.#guards = [...outer, guard];
    this.visit(node);
    then?.();
    this.#guards = outer;
  }

  #visitOperation(node: ts.BinaryExpression): void {
    const target = unwrap(node.left);
    const operator = node.operatorToken.kind;
    const guard = SHORT_CIRCUITS.has(operator) ? node.left : undefined;
    if (!isOwnAccess(target) || !assignmentTo(target)) {
      this.visit(node.left);
      this.#under(guard, node.right);
      return;
    }
    const key = keyOfAccess(this.#model, target);
    const outer = this.#sink;
    this.#sink = key;
    if (operator !== ts.SyntaxKind.EqualsToken) this.#add('read', key, target);
    this.#under(guard, node.right, () => {
      if (key === undefined) this.#add('copy', ANY_KEY, target, copiedObject(node));
      else
        this.#add(
          'write',
          key,
          target,
          operator === ts.SyntaxKind.EqualsToken || guard ? node.right : node,
        );
    });
    this.#sink = outer;
  }

  #visitAccess(node: Access): void {
    const key = keyOfAccess(this.#model, node);
    const { parent } = rewrap(node);
    if (ts.isDeleteExpression(parent)) this.#add('delete', key, node);
    else this.#add('read', key, node);
    if (isIncremented(node)) this.#add('write', key, node, parent as ts.Expression);
  }

  #visitCall(node: ts.CallExpression): void {
    const callee = unwrap(node.expression);
    const [first, ...rest] = node.arguments;
    const isOnThis = !!first && isThis(first);
    const name = calleeName(node);
    const inner = isAccess(callee) ? unwrap(callee.expression) : callee;
    if (isOwnAccess(callee)) this.#add('call', keyOfAccess(this.#model, callee), callee);
    else if (isOnThis && isOwnAccess(inner) && /\.(call|apply)$/.test(name)) {
      this.#add('call', keyOfAccess(this.#model, inner), inner);
    } else if (isOnThis && name === 'Object.assign') for (const each of rest) this.#visitCopy(each);
    else if (isOnThis && name === 'Object.defineProperty' && rest[0]) {
      this.#add('write', keyOfExpression(this.#model, rest[0]), node, rest[1]);
    }
  }

  #visitCopy(source: ts.Expression): void {
    if (!ts.isObjectLiteralExpression(source)) {
      this.#add('copy', ANY_KEY, source, source);
      return;
    }
    for (const property of source.properties) {
      if (ts.isSpreadAssignment(property))
        this.#add('copy', ANY_KEY, property, property.expression);
      else if (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) {
        const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
        this.#add('write', keyOfName(this.#model, property.name), property, value);
      }
    }
  }

  #visitDestructuring({ name, initializer }: ts.VariableDeclaration): void {
    if (!initializer || !isThis(initializer) || !ts.isObjectBindingPattern(name)) return;
    for (const element of name.elements.filter((each) => !each.dotDotDotToken)) {
      this.#add('read', keyOfName(this.#model, element.propertyName ?? element.name), element);
    }
  }

  #add(kind: Use['kind'], key: Key | undefined, node: ts.Node, value?: ts.Expression): void {
    if (key === undefined || this.#isOver) return;
    const guards = this.#exits.length > 0 ? [...this.#exits, ...this.#guards] : this.#guards;
    const onSuper = isAccess(node) && isSuper(node.expression);
    const defines = ts.isCallExpression(node);
    this.uses.push({ kind, key, node, onSuper, defines, value, guards, sink: this.#sink });
  }
}

function isOwnAccess(node: ts.Node): node is Access {
  return isAccess(node) && (isThis(node.expression) || isSuper(node.expression));
}

/** The object that `this[key] = values[key]`, or a loop over `Object.entries(values)`, copies. */
function copiedObject({ right }: ts.BinaryExpression): ts.Expression | undefined {
  const value = unwrap(right);
  if (ts.isElementAccessExpression(value) && !isThis(value.expression)) return value.expression;
  const entries = ts.findAncestor(right, ts.isForOfStatement)?.expression;
  const isEntries =
    entries && ts.isCallExpression(entries) && calleeName(entries) === 'Object.entries';
  return isEntries ? entries.arguments[0] : undefined;
}
