import ts from 'typescript';
import { append, memoize } from '../core/cache.js';
import { declarationInScope } from '../core/scope.js';
import {
  calleeName,
  findAll,
  hasBody,
  isAssignment,
  isNamed,
  plainName,
  propertyNamed,
  unwrap,
} from '../core/syntax.js';
import { classIn } from './implementation.js';

/** A decorator that the compiler has turned into a call of one of its helpers. */
export interface CompiledDecorator {
  readonly expression: ts.Expression;
  readonly syntax: 'legacy' | 'standard';
  /** Nothing for the class itself and for the parameters of its constructor. */
  readonly member: string | undefined;
  readonly isStatic: boolean;
  readonly parameter: number | undefined;
}

// The names that tsc, tslib, esbuild and swc give the helpers. Bundlers add a numeric suffix.
const LEGACY = /(^|\.)(__decorate(Class)?|_ts_decorate)\$?\d*$/;
const PARAMETER = /(^|\.)(__param|__decorateParam|_ts_param)\$?\d*$/;
const METADATA = /(^|\.)(__metadata|_ts_metadata)\$?\d*$/;
const STANDARD = /(^|\.)__esDecorate\$?\d*$/;

type Found = Map<ts.Node, CompiledDecorator[]>;

/** The decorators of a compiled class and of its members, in the order of the source. */
export function compiledDecoratorsOf(code: ts.Node): readonly CompiledDecorator[] {
  return decoratorsIn(code.getSourceFile()).get(code) ?? [];
}

const decoratorsIn = memoize((file: ts.SourceFile): Found => {
  const found: Found = new Map();
  if (!/_(es|ts_)?decorate/i.test(file.text)) return found;
  for (const call of findAll(file, ts.isCallExpression)) {
    if (LEGACY.test(calleeName(call))) addLegacy(found, call);
    else if (STANDARD.test(calleeName(call))) addStandard(found, call);
  }
  return found;
});

/** `__decorate([a, __param(0, b)], Class.prototype, "key", null)` */
function addLegacy(found: Found, call: ts.CallExpression): void {
  const [list, target, key] = call.arguments;
  if (!list || !target || !ts.isArrayLiteralExpression(list)) return;
  if (key && !ts.isStringLiteralLike(key)) return;
  const onPrototype = ts.isPropertyAccessExpression(target);
  const variable = onPrototype ? target.expression : target;
  const definition = ts.isIdentifier(variable) ? declarationInScope(variable) : undefined;
  const code = definition && classIn(definition);
  if (!code) return;
  const site = { syntax: 'legacy', member: key?.text, isStatic: !!key && !onPrototype } as const;
  for (const element of list.elements.map((each) => unwrap(each))) {
    const helper = ts.isCallExpression(element) ? calleeName(element) : '';
    const [index, inner] = ts.isCallExpression(element) ? element.arguments : [];
    if (PARAMETER.test(helper) && inner) {
      append(found, code, { ...site, expression: inner, parameter: Number(plainName(index)) });
    } else if (!METADATA.test(helper)) {
      append(found, code, { ...site, expression: element, parameter: undefined });
    }
  }
}

/** `_key_decorators = [a]; __esDecorate(this, null, _key_decorators, { name: "key", … })` */
function addStandard(found: Found, call: ts.CallExpression): void {
  const [, , variable, context] = call.arguments;
  if (!variable || !ts.isIdentifier(variable)) return;
  if (!context || !ts.isObjectLiteralExpression(context)) return;
  const declaration = declarationInScope(variable);
  const wrapper = declaration && ts.findAncestor(declaration, hasBody);
  const code = wrapper && classIn(wrapper.body);
  if (!code || !ts.isVariableDeclaration(declaration)) return;
  const list = declaration.initializer ?? assignedValue(wrapper, variable.text);
  const name = valueOf(context, 'name');
  const member = name && ts.isStringLiteral(name) ? name.text : undefined;
  if (member === undefined && plainName(valueOf(context, 'kind')) !== 'class') return;
  const isStatic = valueOf(context, 'static')?.kind === ts.SyntaxKind.TrueKeyword;
  for (const expression of list && ts.isArrayLiteralExpression(list) ? list.elements : []) {
    append(found, code, { expression, syntax: 'standard', member, isStatic, parameter: undefined });
  }
}

const assignmentsIn = memoize((scope: ts.Node) => findAll(scope, isAssignment));

function assignedValue(scope: ts.Node, name: string): ts.Expression | undefined {
  return assignmentsIn(scope).find(({ left }) => isNamed(left, name))?.right;
}

function valueOf(literal: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined {
  const property = propertyNamed(literal, name);
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}
