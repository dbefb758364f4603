import ts from 'typescript';
import { keyOfName } from '../core/keys.js';
import { isInProgram, type Model } from '../core/model.js';
import { isReassigned, localReferencesTo } from '../core/scope.js';
import {
  callOf,
  hasBody,
  hasModifier,
  isWritten,
  parametersOf,
  returnsOf,
  rewrap,
} from '../core/syntax.js';
import { immediateCallOf } from '../flow/callbacks.js';
import { functionCalledBy, thisAccessesOf } from '../flow/member-code.js';
import { classOf } from '../hierarchy/classes.js';

/** The expressions that a value reaches in one step: through a variable, a field, a loop or a result. */
export function usesOfValue(model: Model, expression: ts.Node): readonly ts.Node[] {
  const { parent } = expression;
  if (ts.isArrayLiteralExpression(parent)) {
    const list = rewrap(parent);
    return [list, ...readsOf(model, holderOf(model, list))].flatMap((each) =>
      readsOf(model, itemOf(model, rewrap(each))),
    );
  }
  const holder = holderOf(model, expression);
  return holder ? readsOf(model, holder) : callsReturning(expression);
}

/** The variable or the field that an expression initialises, or the parameter that it is passed as. */
function holderOf(model: Model, expression: ts.Node): ts.NamedDeclaration | undefined {
  const { parent } = expression;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return parent;
  if (!ts.isCallOrNewExpression(parent) || parent.arguments?.some(ts.isSpreadElement))
    return undefined;
  const index = parent.arguments?.findIndex((each) => each === expression) ?? -1;
  if (index === -1) return undefined;
  const callee = functionCalledBy(model, parent);
  const parameter = callee && isInProgram(model, callee) ? parametersOf(callee)[index] : undefined;
  return parameter?.dotDotDotToken ? undefined : parameter;
}

/** The `item` of `for (const item of list)` and of `list.forEach((item) => …)`. */
function itemOf(model: Model, { parent }: ts.Node): ts.NamedDeclaration | undefined {
  if (ts.isForOfStatement(parent))
    return ts.isVariableDeclarationList(parent.initializer)
      ? parent.initializer.declarations[0]
      : undefined;
  const visitsAll =
    ts.isPropertyAccessExpression(parent) && ['forEach', 'map'].includes(parent.name.text);
  const callback = visitsAll ? callOf(parent)?.arguments[0] : undefined;
  return callback && hasBody(callback) && immediateCallOf(model, callback)
    ? parametersOf(callback)[0]
    : undefined;
}

/** The reads of a variable, a parameter or a field that never gets another value. */
function readsOf(model: Model, holder: ts.NamedDeclaration | undefined): readonly ts.Node[] {
  if (!holder) return [];
  if (ts.isPropertyDeclaration(holder)) return fieldReadsOf(model, holder);
  if (isReassigned(holder)) return [];
  const isField = ts.isParameterPropertyDeclaration(holder, holder.parent);
  return [...localReferencesTo(holder), ...(isField ? fieldReadsOf(model, holder) : [])];
}

function fieldReadsOf(
  model: Model,
  field: ts.PropertyDeclaration | ts.ParameterDeclaration,
): readonly ts.Node[] {
  const node = ts.findAncestor(field, ts.isClassLike);
  const key = keyOfName(model, field.name);
  const isFixed =
    ts.isPrivateIdentifier(field.name) ||
    hasModifier(field, ts.SyntaxKind.PrivateKeyword) ||
    hasModifier(field, ts.SyntaxKind.ReadonlyKeyword);
  if (!node || key === undefined || !isFixed) return [];
  const accesses = thisAccessesOf(classOf(model, node), key);
  return accesses.some(isWritten) ? [] : accesses;
}

/** The calls, in its own file, of a function whose only result is an expression. */
function callsReturning(expression: ts.Node): readonly ts.Node[] {
  const code = ts.findAncestor(expression, hasBody);
  const [result, ...others] = code ? returnsOf(code) : [];
  if (!code || result !== expression || others.length > 0) return [];
  if (code.asteriskToken || hasModifier(code, ts.SyntaxKind.AsyncKeyword)) return [];
  const declaration = ts.isFunctionDeclaration(code) ? code : rewrap(code).parent;
  const isNamed = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
  return isNamed && !isReassigned(declaration)
    ? localReferencesTo(declaration).flatMap((each) => callOf(each) ?? [])
    : [];
}
