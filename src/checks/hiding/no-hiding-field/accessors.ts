import ts from 'typescript';
import { memoize } from '../../../core/cache.js';
import { keyOfAccess } from '../../../core/keys.js';
import { declarationInScope, globalCalledBy, isThis } from '../../../core/scope.js';
import {
  accessedName,
  contains,
  findAll,
  hasBody,
  isAccess,
  isJavaScript,
  isSuper,
  isWritten,
  rewrap,
  unwrap,
} from '../../../core/syntax.js';
import { decoratorsOn } from '../../../decorators/applied.js';
import { librariesOf } from '../../../decorators/class-libraries.js';
import {
  accessorInSubclassOf,
  inheritedAccessorOf,
  installedAccessorOf,
  type Accessor,
} from '../../../decorators/installed-accessors.js';
import { thisAccessesOf } from '../../../flow/member-code.js';
import { findMember, inheritedBy, isField } from '../../../hierarchy/lookup.js';
import { constructorIn } from '../../../hierarchy/members.js';
import { superCallOf } from '../../../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { mayBeBuiltByBabel } from '../../../packages/babel.js';
import { scoped } from '../../../values/calls.js';
import { compareValues } from '../../../values/equivalence.js';
import { evaluate } from '../../../values/evaluate.js';
import { literalOf } from '../../../values/literals.js';
import { onlyKeepsValue } from './plain-accessors.js';

export interface HiddenAccessor {
  /** `accessor`: a defined field hides it. `lone-getter`: a write meets a getter without a setter. */
  readonly kind: 'accessor' | 'lone-getter';
  readonly accessor: Accessor;
}

export function hiddenAccessorOf(field: Member): HiddenAccessor | undefined {
  const own = installedAccessorOf(field);
  // Once an ancestor has defined a field over the accessor, the fault is that ancestor's.
  if (!own && inheritedBy(field)?.isDefined) return undefined;
  const accessor =
    own ??
    inheritedAccessorOf(field) ??
    (field.isDefined ? accessorInSubclassOf(field) : undefined);
  if (!accessor) return undefined;
  if (!field.isDefined)
    return accessor.rejectsWrites ? { kind: 'lone-getter', accessor } : undefined;
  const isHarmless = accessor.installer
    ? accessor.restoredByBase === true || mayLeaveNoProperty(field, accessor)
    : accessor.rejectsWrites
      ? overridesConstant(field, accessor)
      : !!field.value && !!accessor.member && onlyKeepsValue(accessor.member);
  return isHarmless ? undefined : { kind: 'accessor', accessor };
}

/** With a `declare` field, and in JavaScript, the compiler lets a class write to a lone getter. */
export function writtenGetterOf(member: Member): HiddenAccessor | undefined {
  if (member.kind !== 'declared' && member.kind !== 'assignment') return undefined;
  const accessor = inheritedAccessorOf(member);
  return accessor?.rejectsWrites && isWrittenInClass(member)
    ? { kind: 'lone-getter', accessor }
    : undefined;
}

function isWrittenInClass({ owner, key }: Member): boolean {
  return thisAccessesOf(owner, key).some(isWritten);
}

/** A field is a working override of a lone getter that gives a setting or a label, not live state. */
function overridesConstant(field: Member, { member: base }: Accessor): boolean {
  if (field.isStatic) return true;
  if (base?.getter?.body) return !readsState(base.getter.body);
  const { owner, value } = field;
  const isLabel = typeof literalOf(owner.model, value && scoped(value)) === 'string';
  return !isWrittenInClass(field) && (isLabel || isPassedToSuper(field));
}

/** `this.constructor` is the class, and no state of the instance. */
function readsState(body: ts.Node): boolean {
  return contains(body, (node) => {
    if (node.kind !== ts.SyntaxKind.ThisKeyword && !isSuper(node)) return false;
    const { parent } = rewrap(node);
    return !isAccess(parent) || accessedName(parent) !== 'constructor';
  });
}

/** Whether the field holds one of the arguments of `super(…)`. */
function isPassedToSuper({ owner, node, value }: Member): boolean {
  const constructor = constructorIn(owner.code);
  return ((constructor && superCallOf(constructor)?.arguments) ?? []).some((argument) => {
    if (value) return compareValues(owner.model, scoped(argument), scoped(value)) === 'same';
    const name = unwrap(argument);
    return ts.isIdentifier(name) && declarationInScope(name) === node;
  });
}

/** Babel can drop a field without a value, and hands a decorated one over to its decorator. */
function mayLeaveNoProperty(field: Member, { expectsBabel }: Accessor): boolean {
  const isDecorated = decoratorsOn(field).length > 0;
  const dependsOnCompiler = isDecorated || (!field.value && !isJavaScript(field.node));
  return (
    (isDecorated && expectsBabel === true) ||
    (dependsOnCompiler && mayBeBuiltByBabel(field.owner.model, field.node)) ||
    removesFields(field.owner)
  );
}

/**
 * Whether a class works around its fields: its constructor, a helper that is given `this`, or a
 * class decorator deletes or redefines properties by a computed name.
 */
export const removesFields = memoize((cls: ClassModel): boolean => {
  const constructor = constructorIn(cls.code);
  const helpers = (constructor ? findAll(constructor, ts.isCallExpression) : [])
    .filter((call) => call.arguments.some(isThis))
    .map(({ expression }) => expression);
  const decorators = decoratorsOn(cls)
    .filter(({ library }) => !library)
    .map(({ expression }) => expression);
  const code = [...helpers, ...decorators].map((each) => evaluate(cls.model, scoped(each)).node);
  return [constructor, ...code].some((each) => each && contains(each, removesProperty));
});

function removesProperty(node: ts.Node): boolean {
  if (ts.isDeleteExpression(node)) return ts.isElementAccessExpression(unwrap(node.expression));
  if (!ts.isCallExpression(node)) return false;
  const [global, [object, key]] = [globalCalledBy(node), node.arguments];
  if (!object || !key || ts.isStringLiteralLike(key)) return false;
  return (
    global === 'Reflect.deleteProperty' || (global === 'Object.defineProperty' && isThis(object))
  );
}

/** Whether writing through an accessor may set an attribute, which an element's constructor must not. */
export function maySetAttribute(field: Member, { member: base }: Accessor): boolean {
  const { owner, value, isStatic } = field;
  const isElement = [...librariesOf(owner)].some(({ platformBase }) => platformBase);
  if (!base || isStatic || !isElement) return false;
  // An event handler such as `onclick` is not reflected.
  if (base.owner.platform) return !value || !hasBody(unwrap(value));
  if (base.kind === 'auto-accessor') return false;
  const touchesDom = (node: ts.Node): boolean => {
    if (ts.isCallExpression(node)) return !globalCalledBy(node);
    if (!isAccess(node) || !(isThis(node.expression) || isSuper(node.expression))) return false;
    const key = keyOfAccess(owner.model, node);
    const target = key === undefined ? undefined : findMember(base.owner, key);
    return !target || !isField(target);
  };
  return !base.setter?.body || contains(base.setter.body, touchesDom);
}
