import ts from 'typescript';
import { memoize } from '../../core/cache.js';
import { declarationInScope, isThis } from '../../core/scope.js';
import {
  accessedName,
  calleeName,
  contains,
  hasBody,
  isAccess,
  isAssignment,
  isNamed,
  isReference,
  parametersOf,
  propertyNamed,
  returnsOf,
  unwrap,
  walk,
  type Access,
  type FunctionWithBody,
} from '../../core/syntax.js';
import type { Syntax } from '../catalogue.js';
import type { Description } from '../description/description.js';
import type { Target } from '../description/usage-conditions.js';
import { roleOf, type Role, type Roles } from './parameter-roles.js';

/** Something that a decorator's source does. */
export type Sign =
  | 'pins'
  | 'wraps'
  /** It turns a method into a getter that binds it. */
  | 'binds'
  | 'accessor'
  | 'getter'
  | 'initial-value'
  /** It hands the function or its descriptor to code that cannot be read. */
  | 'escapes'
  | 'marks'
  /** It keeps the decorated function, or the class, somewhere else. */
  | 'captures'
  | 'subscribes'
  | 'registers'
  | 'pins-through-super'
  | 'keeps-marks';

export interface Reading {
  readonly signs: Set<Sign>;
  /** The calls that may do more with the decorated declaration. */
  readonly calls: {
    readonly node: ts.CallExpression;
    readonly passed: readonly (Role | undefined)[];
  }[];
  /** The key under which it stores metadata on the function. */
  metadataKey?: ts.Expression | undefined;
}

export interface Subject {
  readonly syntax: Syntax;
  readonly target: Target;
  /** Whether it is a field or an auto-accessor, as opposed to something with a function. */
  readonly holdsValue: boolean;
}

const readingsOf = memoize<ts.Node, Map<string, Reading>>(() => new Map());

/**
 * Reads what one function does, given the roles of its arguments. `isResult` tells whether the
 * decorator returns what it returns.
 */
export function readSigns(
  code: FunctionWithBody,
  given: readonly (Role | undefined)[],
  subject: Subject,
  isResult: boolean,
): Reading {
  const key = [...given, subject.syntax, subject.target, subject.holdsValue, isResult].join();
  const known = readingsOf(code).get(key);
  if (known) return known;
  const parameters = parametersOf(code);
  const roles = new Map(
    parameters.flatMap((each, index) => (given[index] ? [[each as ts.Node, given[index]]] : [])),
  );
  const reader = new SignReader(code, roles, subject);
  // A decorator that takes `...args` shows nothing of what it does with which.
  if (parameters.some(({ dotDotDotToken }, index) => dotDotDotToken && index < given.length))
    reader.reading.signs.add('escapes');
  else reader.read(isResult);
  readingsOf(code).set(key, reader.reading);
  return reader.reading;
}

class SignReader {
  readonly reading: Reading = { signs: new Set(), calls: [] };
  readonly #code: FunctionWithBody;
  readonly #roles: Roles;
  readonly #subject: Subject;

  constructor(code: FunctionWithBody, roles: Roles, subject: Subject) {
    this.#code = code;
    this.#roles = roles;
    this.#subject = subject;
  }

  read(isResult: boolean): void {
    walk(this.#code.body, (node) => {
      this.#visit(node);
      return !ts.isTypeNode(node);
    });
    if (isResult) for (const result of returnsOf(this.#code)) this.#visitResult(result);
  }

  #visit(node: ts.Node): void {
    if (isAssignment(node) && isAccess(unwrap(node.left)))
      this.#visitWrite(unwrap(node.left) as Access, node.right);
    else if (ts.isCallExpression(node)) this.#visitCall(node);
    else if (ts.isNewExpression(node) && isNamed(node.expression, 'Proxy'))
      this.#add('keeps-marks');
    else if (this.#isUse(node, 'key') || this.#isUse(node, 'target')) this.#add('registers');
    else if (this.#isUse(node, 'member') && this.#isInInitialiser(node) && isInCall(node))
      this.#add('subscribes');
  }

  #visitResult(result: ts.Expression): void {
    const { syntax, target, holdsValue } = this.#subject;
    const value = localValue(result);
    if (ts.isConditionalExpression(value)) {
      for (const branch of [value.whenTrue, value.whenFalse]) this.#visitResult(branch);
    } else if (target === 'class') this.#add('registers');
    else if (ts.isObjectLiteralExpression(value)) this.#visitDescriptor(value);
    else if (syntax === 'standard' && hasBody(value))
      this.#add(holdsValue ? 'initial-value' : 'wraps');
    else if (syntax === 'standard' && ts.isCallOrNewExpression(value) && !holdsValue) {
      // A helper that is given the function itself is read in its turn.
      const isHandedOn =
        ts.isCallExpression(value) &&
        value.arguments.some((each) => /^(context|function)$/.test(this.#role(each) ?? ''));
      if (!isHandedOn && this.#mentions(value, 'function')) this.#add('wraps');
    }
  }

  #visitWrite(target: Access, value: ts.Expression): void {
    const owner = this.#role(target.expression);
    if (this.#role(target) === 'member') this.#visitOwnProperty(target, value);
    else if (owner === 'function') this.#add('marks');
    else if (this.#role(target) === 'function') {
      const isHalf = /^[gs]et$/.test(accessedName(target) ?? '');
      this.#add(isHalf && this.#subject.holdsValue ? 'accessor' : 'wraps');
    } else if (this.#role(value) === 'function' && this.#runsAtOnce(target)) this.#add('captures');
  }

  #visitOwnProperty(node: ts.Node, value: ts.Expression): void {
    if (!this.#mentions(localValue(value), 'function')) return;
    if (this.#isInInitialiser(node)) this.#add('pins');
    else this.#add('pins-through-super');
  }

  #visitDescriptor(literal: ts.ObjectLiteralExpression): void {
    const has = (name: string): boolean => propertyNamed(literal, name) !== undefined;
    if (!this.#subject.holdsValue) {
      if (has('value') || has('get') || has('set')) this.#add('wraps');
      if (has('get') && this.#subject.target === 'method' && contains(literal, bindsToThis))
        this.#add('binds');
    } else if (has('get') || has('set')) {
      this.#add('accessor');
      if (!has('set') && this.#subject.syntax === 'legacy') this.#add('getter');
    } else if (has('init')) this.#add('initial-value');
  }

  #visitCall(call: ts.CallExpression): void {
    const name = calleeName(call);
    const [first, second, third, fourth] = call.arguments;
    const role = this.#role(first);
    if (/^Reflect\.get(Own)?Metadata(Keys)?$|^Object\.setPrototypeOf$/.test(name)) {
      if (call.arguments.some((each) => this.#role(each) === 'function')) this.#add('keeps-marks');
    } else if (name === 'Reflect.defineMetadata') {
      if (this.#role(third) !== 'function' || fourth) return;
      this.#add('marks');
      this.reading.metadataKey = first;
    } else if (/^(Object|Reflect)\.(defineProperty|assign|set)$/.test(name)) {
      if (role === 'function') this.#add('marks');
      else if (this.#role(second) === 'function') this.#add('keeps-marks');
      else if (third && this.#role(second) === 'key') this.#visitDefinition(call, third);
      else if (this.#role(call) === 'descriptor') {
        for (const each of call.arguments.filter(ts.isObjectLiteralExpression))
          this.#visitDescriptor(each);
      }
    } else if (/\.(set|add|push|unshift)$/.test(name)) this.#visitCollection(call, name);
    else if (
      !/^(Object|Reflect|console|JSON)\.|\.(call|apply|bind|addInitializer)$|^String$/.test(name)
    ) {
      this.reading.calls.push({
        node: call,
        passed: call.arguments.map((each) => this.#role(each)),
      });
      const holdsFunction = call.arguments.some((each) => this.#mentions(each, 'function'));
      if (holdsFunction && this.#isInInitialiser(call)) this.#add('captures');
    }
  }

  #visitDefinition(call: ts.CallExpression, descriptor: ts.Expression): void {
    const [object] = call.arguments;
    const literal = localValue(descriptor);
    if (!ts.isObjectLiteralExpression(literal)) return;
    if (this.#role(object) === 'target') this.#visitDescriptor(literal);
    else if (object && isThis(object)) {
      const value = propertyNamed(literal, 'value');
      if (value && ts.isPropertyAssignment(value)) this.#visitOwnProperty(call, value.initializer);
      if (value && ts.isShorthandPropertyAssignment(value))
        this.#visitOwnProperty(call, value.name);
    }
  }

  #visitCollection(call: ts.CallExpression, name: string): void {
    if (!this.#runsAtOnce(call)) return;
    const isKeyed = /\.(set|add)$/.test(name) && this.#role(call.arguments[0]) === 'function';
    const kept = this.#subject.target === 'class' ? 'target' : 'function';
    if (isKeyed) this.#add('marks');
    else if (call.arguments.some((each) => this.#mentions(each, kept))) this.#add('captures');
  }

  #add(sign: Sign): void {
    this.reading.signs.add(sign);
  }

  #role(node: ts.Node | undefined): Role | undefined {
    return roleOf(this.#roles, node);
  }

  #isUse(node: ts.Node, role: Role): boolean {
    return (isReference(node) || isAccess(node)) && this.#role(node) === role;
  }

  #mentions(root: ts.Node, role: Role): boolean {
    const isMeasured = ({ parent }: ts.Node): boolean =>
      isAccess(parent) && /^(length|name)$/.test(accessedName(parent) ?? '');
    return contains(
      root,
      (node) => this.#isUse(node, role) && (role === 'target' || !isMeasured(node)),
    );
  }

  #runsAtOnce(node: ts.Node): boolean {
    return ts.findAncestor(node, hasBody) === this.#code;
  }

  #isInInitialiser(node: ts.Node): boolean {
    const call = ts.findAncestor(
      node,
      (each) => ts.isCallExpression(each) && calleeName(each).endsWith('.addInitializer'),
    );
    return call !== undefined;
  }
}

function bindsToThis(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) && calleeName(node).endsWith('.bind') && node.arguments.some(isThis)
  );
}

/** Whether a member is handed to a call or called, as opposed to being bound or stored again. */
function isInCall(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  const call =
    statement && ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
  return !!call && ts.isCallExpression(call) && !/^(Object|Reflect)\./.test(calleeName(call));
}

/** The initialiser or the function that a local name stands for. */
function localValue(expression: ts.Expression): ts.Node {
  const node = unwrap(expression);
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  if (!declaration) return node;
  if (!ts.isVariableDeclaration(declaration)) return hasBody(declaration) ? declaration : node;
  return declaration.initializer ? unwrap(declaration.initializer) : node;
}

/** The description that the strongest sign gives, or nothing when the source does not tell. */
export function describeSigns(signs: ReadonlySet<Sign>): Description | undefined {
  if (signs.has('pins')) return { effect: 'pins' };
  // `super` gives the base's function bound, which leaves the override as unbound as it was.
  if (signs.has('binds') && !signs.has('pins-through-super'))
    return { effect: 'marks', consequence: 'it is not bound to its instance' };
  if (signs.has('wraps')) {
    return {
      effect: 'wraps',
      keepsMarks: signs.has('keeps-marks'),
      pinsThroughSuper: signs.has('pins-through-super'),
    };
  }
  if (signs.has('accessor'))
    return { effect: 'installs-accessor', getterOnly: signs.has('getter') };
  if (signs.has('initial-value')) return { effect: 'wraps-initial-value' };
  if (signs.has('escapes')) return undefined;
  if (signs.has('marks')) return { effect: 'marks' };
  // A subclass may be meant to stay out of a registry.
  if (signs.has('captures')) return { effect: 'own-class', loss: 'strict' };
  if (signs.has('subscribes')) return { effect: 'registers', repeat: 'runs-twice' };
  return { effect: signs.has('registers') ? 'registers' : 'none' };
}
