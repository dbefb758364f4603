import * as ts from '../core/compiler.js';
import { stringKey } from '../core/keys.js';
import {
  accessedName,
  calleeName,
  contains,
  hasBody,
  isAccess,
  isInside,
  isNamed,
  isOperation,
  isThis,
  unwrap,
  type Access,
} from '../core/syntax.js';
import { findMember, lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel } from '../hierarchy/types.js';
import { declarationInScope } from '../core/scope.js';
import { evaluate, scoped } from '../values/evaluate.js';

/** Whether the source shows that an access, whose type would allow it, is not to a class's instance. */
export function avoidsInstancesOf(cls: ClassModel, access: Access): boolean {
  const receiver = unwrap(access.expression);
  return isWrappedBy(cls, receiver) || isOtherObject(cls, receiver) || singlesOut(cls, access);
}

/** A class that keeps its data in `this.props` does not keep itself there. */
function isWrappedBy(cls: ClassModel, receiver: ts.Expression): boolean {
  return (
    isAccess(receiver) &&
    isThis(receiver.expression) &&
    lineageOf(cls).some(({ code }) => code && isInside(receiver, code))
  );
}

/** The built-ins that only ever give plain objects. */
const MAKES_DATA = /^(JSON\.parse|structuredClone|Object\.fromEntries|\w*\.json)$/;

/** Whether the receiver is plain data, or an instance of another class. */
function isOtherObject({ model, node: own }: ClassModel, receiver: ts.Expression): boolean {
  const { node: value } = evaluate(model, scoped(startOf(receiver) ?? receiver));
  const node = ts.isAwaitExpression(value) ? unwrap(value.expression) : value;
  if (ts.isCallExpression(node)) {
    const [target] = calleeName(node) === 'Object.assign' ? node.arguments : [];
    return target
      ? ts.isObjectLiteralExpression(unwrap(target))
      : MAKES_DATA.test(calleeName(node));
  }
  if (!ts.isNewExpression(node)) return ts.isObjectLiteralExpression(node);
  const made = evaluate(model, scoped(node.expression)).node;
  return ts.isClassLike(made) && made !== own;
}

/** The first value of a variable, or of the accumulator of `reduce`. */
function startOf(receiver: ts.Expression): ts.Expression | undefined {
  const local = ts.isIdentifier(receiver) ? declarationInScope(receiver) : undefined;
  if (local && ts.isVariableDeclaration(local)) return local.initializer;
  if (!local || !ts.isParameter(local) || local.parent.parameters[0] !== local) return undefined;
  const call = local.parent.parent;
  return ts.isCallExpression(call) && /\.reduce(Right)?$/.test(calleeName(call))
    ? call.arguments[1]
    : undefined;
}

/** A function that asks `instanceof` for the class, or tests its tag, may well be avoiding it. */
function singlesOut(cls: ClassModel, access: Access): boolean {
  const code = ts.findAncestor(access, hasBody);
  const testsClass = (node: ts.Node): boolean =>
    isOperation(node, ts.SyntaxKind.InstanceOfKeyword) && isNamed(node.right, cls.name);
  const testsTag = (node: ts.Node): boolean => {
    if (
      !ts.isPropertyAccessExpression(node) ||
      node.name.text === accessedName(access) ||
      !isCompared(node)
    )
      return false;
    const tag = findMember(cls, stringKey(node.name.text))?.value;
    return (
      !!tag &&
      ts.isStringLiteralLike(unwrap(tag)) &&
      node.expression.getText() === access.expression.getText()
    );
  };
  return !!code && contains(code, (node) => testsClass(node) || testsTag(node));
}

function isCompared({ parent }: ts.Node): boolean {
  return (
    ts.isSwitchStatement(parent) ||
    (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText()))
  );
}
