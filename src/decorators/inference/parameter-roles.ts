import ts from 'typescript';
import { CycleGuard } from '../../core/budget.js';
import { getOrCompute } from '../../core/cache.js';
import {
  declarationInScope,
  declarationsInScope,
  globalCalledBy,
  isGlobalNamed,
  isReassigned,
  isThis,
  localReferencesTo,
} from '../../core/scope.js';
import {
  accessedName,
  assignmentTo,
  hasBody,
  isAccess,
  isFallback,
  isOperation,
  methodCalledBy,
  parametersOf,
  plainName,
  rewrap,
  unwrap,
  type Access,
  type FunctionWithBody,
} from '../../core/syntax.js';

/** What a value inside a decorator is to the decorated declaration. */
export type Role =
  /** The prototype or the class. */
  | 'target'
  | 'key'
  | 'descriptor'
  /** The decorated function itself. */
  | 'function'
  /** The context object of a standard decorator. */
  | 'context'
  /** Its `access` property, which reads the member by name. */
  | 'access'
  /** `this[key]`: the member as an instance finds it by name. */
  | 'member';

/** The role of an argument. A rest parameter, and an array made from it, has one for each item. */
export type Argument = Role | undefined | readonly Argument[];

const REDUCERS: ReadonlySet<string | undefined> = new Set(['reduce', 'reduceRight']);
const DESCRIPTOR_FUNCTIONS: ReadonlySet<string> = new Set(['value', 'get', 'set']);

/** Tells which role an expression has inside one function, given the roles of its arguments. */
export class ParameterRoles {
  readonly #known = new Map<ts.Node, Argument>();
  readonly #guard = new CycleGuard<ts.Node>();

  constructor(code: FunctionWithBody, given: readonly Argument[]) {
    for (const variable of declarationsInScope(code).values())
      if (copiesArguments(variable)) this.#known.set(variable, given);
    for (const [index, parameter] of parametersOf(code).entries())
      this.#known.set(parameter, parameter.dotDotDotToken ? given.slice(index) : given[index]);
  }

  roleOf(node: ts.Node | undefined): Role | undefined {
    const argument = this.#argumentOf(node);
    return typeof argument === 'string' ? argument : undefined;
  }

  /** The roles of the items, if an expression is a list of the decorator's arguments. */
  listOf(node: ts.Node | undefined): readonly Argument[] | undefined {
    const argument = this.#argumentOf(node);
    return typeof argument === 'object' ? argument : undefined;
  }

  /** The roles of a call's arguments, with `...args` written out. */
  passedBy(call: ts.CallExpression): Argument[] {
    return call.arguments.flatMap((each) =>
      ts.isSpreadElement(each)
        ? (this.listOf(each.expression) ?? [undefined])
        : [this.#argumentOf(each)],
    );
  }

  #argumentOf(wrapped: ts.Node | undefined): Argument {
    const node = wrapped && unwrap(wrapped);
    return (
      node && getOrCompute(this.#known, node, () => this.#guard.run(node, () => this.#infer(node)))
    );
  }

  /** Where a value has several sources, any source with a role gives it that role. */
  #firstOf(nodes: readonly (ts.Node | undefined)[]): Argument {
    return nodes.map((each) => this.#argumentOf(each)).find((each) => each !== undefined);
  }

  #infer(node: ts.Node): Argument {
    if (ts.isIdentifier(node)) return this.#argumentOf(declarationInScope(node));
    if (ts.isVariableDeclaration(node)) return this.#firstOf(valuesAssignedTo(node));
    if (ts.isBindingElement(node)) return this.#ofBindingElement(node);
    if (ts.isParameter(node)) return this.#argumentOf(initialValueOf(node));
    if (ts.isConditionalExpression(node)) return this.#firstOf([node.whenTrue, node.whenFalse]);
    if (ts.isCallExpression(node)) return this.#ofResult(node);
    if (isAccess(node)) return this.#ofAccess(node);
    if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken))
      return this.#argumentOf(node.right);
    if (isFallback(node)) return this.#firstOf([node.left, node.right]);
    const copiesDescriptor =
      ts.isObjectLiteralExpression(node) &&
      node.properties.some(
        (each) => ts.isSpreadAssignment(each) && this.roleOf(each.expression) === 'descriptor',
      );
    return copiesDescriptor ? 'descriptor' : undefined;
  }

  #ofBindingElement(element: ts.BindingElement): Argument {
    const { parent: pattern, propertyName, name, dotDotDotToken } = element;
    if (ts.isObjectBindingPattern(pattern))
      return roleOfProperty(this.roleOf(pattern.parent), plainName(propertyName ?? name));
    const items = this.listOf(pattern.parent)?.slice(pattern.elements.indexOf(element));
    return dotDotDotToken ? items : items?.[0];
  }

  #ofAccess(access: Access): Argument {
    const owner = this.roleOf(access.expression);
    const index = ts.isElementAccessExpression(access)
      ? unwrap(access.argumentExpression)
      : undefined;
    if (index && ts.isNumericLiteral(index))
      return this.listOf(access.expression)?.[Number(index.text)];
    if (this.roleOf(index) !== 'key') return roleOfProperty(owner, accessedName(access));
    if (isThis(access.expression)) return 'member';
    return owner === 'target' ? 'function' : undefined;
  }

  #ofResult(call: ts.CallExpression): Argument {
    const [first, second] = call.arguments;
    switch (globalCalledBy(call)) {
      case 'Object.getOwnPropertyDescriptor':
      case 'Reflect.getOwnPropertyDescriptor':
        return this.roleOf(first) === 'target' ? 'descriptor' : undefined;
      case 'Object.assign':
        return this.#firstOf([first, second]);
      case 'String':
        return this.roleOf(first);
      default: {
        const callee = unwrap(call.expression);
        if (!isAccess(callee)) return undefined;
        const [owner, method] = [this.roleOf(callee.expression), accessedName(callee)];
        if (owner === 'access')
          return method === 'get' && first && isThis(first) ? 'member' : undefined;
        return method === 'toString' ? owner : undefined;
      }
    }
  }
}

function roleOfProperty(owner: Role | undefined, name: string | undefined): Role | undefined {
  if (owner === 'context') return name === 'name' ? 'key' : name === 'access' ? name : undefined;
  if (owner === 'target')
    return name === 'constructor' || name === 'prototype' ? 'target' : undefined;
  // A computed name on a descriptor is how decorators choose between `value` and `get`.
  return owner === 'descriptor' && DESCRIPTOR_FUNCTIONS.has(name ?? 'value')
    ? 'function'
    : undefined;
}

/** What the accumulator of a `reduce` callback starts as. */
function initialValueOf(parameter: ts.ParameterDeclaration): ts.Node | undefined {
  const call = rewrap(parameter.parent).parent;
  const isReducer = ts.isCallExpression(call) && REDUCERS.has(methodCalledBy(call));
  return isReducer && parameter.parent.parameters[0] === parameter ? call.arguments[1] : undefined;
}

/** `args[i] = arguments[i]`, which is how compilers write a rest parameter for ES5. */
function copiesArguments(variable: ts.NamedDeclaration): boolean {
  const indexIn = (node: ts.Node): ts.Node | undefined =>
    ts.isElementAccessExpression(node) && ts.isIdentifier(node.argumentExpression)
      ? declarationInScope(node.argumentExpression)
      : undefined;
  const references = ts.isVariableDeclaration(variable) ? localReferencesTo(variable) : [];
  return references.some(({ parent }) => {
    const source = indexIn(parent) && assignmentTo(parent)?.right;
    return (
      !!source &&
      isAccess(source) &&
      isGlobalNamed(source.expression, 'arguments') &&
      indexIn(source) === indexIn(parent)
    );
  });
}

/** Every value that a variable may hold: its initialiser, and what is assigned to it later. */
function valuesAssignedTo(variable: ts.VariableDeclaration): ts.Expression[] {
  const later = isReassigned(variable)
    ? localReferencesTo(variable).map((each) => assignmentTo(each)?.right)
    : [];
  return [variable.initializer, ...later].filter((each) => each !== undefined);
}

/** All roles among some arguments, also those inside lists. */
export function rolesAmong(passed: readonly Argument[]): Role[] {
  return passed.flatMap((each) => (typeof each === 'object' ? rolesAmong(each) : (each ?? [])));
}

/** The expressions and functions that an expression may stand for, through variables and `?:`. */
export function possibleValuesOf(expression: ts.Expression): ts.Node[] {
  const values: ts.Node[] = [];
  const pending = new Set([unwrap(expression)]);
  for (const node of pending) {
    const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
    const assigned =
      declaration && ts.isVariableDeclaration(declaration) ? valuesAssignedTo(declaration) : [];
    const sources = ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : assigned;
    for (const source of sources) pending.add(unwrap(source));
    if (sources.length === 0) values.push(declaration && hasBody(declaration) ? declaration : node);
  }
  return values;
}
