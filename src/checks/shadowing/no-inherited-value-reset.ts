import ts from 'typescript';
import { canHappen, certaintyOf } from '../../construction/conditions.js';
import { constructionEvaluatorOf } from '../../construction/context.js';
import { copyOnto } from '../../construction/copied-members.js';
import {
  isGiven,
  originOfArgument,
  originOfWrite,
  type Origin,
} from '../../construction/origins.js';
import type { Step } from '../../construction/phase.js';
import { isConstructionRead, ownSteps, stepsBefore } from '../../construction/simulate.js';
import { mayKeepValue, ownValueOf } from '../../construction/stored-values.js';
import { memoize } from '../../core/cache.js';
import { isPrivateKey } from '../../core/keys.js';
import { localReferencesTo } from '../../core/scope.js';
import { hasBody, hasModifier, isInside, isWritten, unwrap } from '../../core/syntax.js';
import { ANY_KEY } from '../../effects/copies.js';
import { accessesIn, refersTo } from '../../flow/member-code.js';
import { findMember, inheritedBy, isField, isOnPrototype } from '../../hierarchy/lookup.js';
import { constructorParametersOf } from '../../hierarchy/super-arguments.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { scoped } from '../../values/calls.js';
import { mayBeSameCode } from '../../values/equivalence.js';

export type Reset =
  /** A field without a value covers an inherited method or static. */
  | { readonly kind: 'member'; readonly base: Member }
  /**
   * `value`: a field without a value wipes what an ancestor stored. `argument`: a field overwrites
   * what an ancestor made of a constructor argument. `hook`: it overwrites what a subclass's method
   * stored when an ancestor called it. `copy`: it overwrites what an ancestor copied in.
   */
  | { readonly kind: 'value' | 'argument' | 'hook' | 'copy'; readonly step: Step };

/** What a field throws away when it is initialised. */
export const resetOf = memoize((member: Member): Reset | undefined => {
  const { owner, key, value } = member;
  if (!owner.parent || !isField(member) || isPrivateKey(key)) return undefined;
  if (member.isStatic) return staticReset(member);
  if (!isConstructionRead(owner)) return undefined;

  const stored = stepsBefore(owner, key).findLast(
    (step) => step.stores && certaintyOf(owner, step) !== 'never',
  );
  const reset =
    (stored ? overwritten(member, stored) : coveredMember(member)) ?? overwrittenCopy(member);
  // `items = this.items` keeps the value on purpose.
  return reset && value && refersTo(owner.model, value, key) ? undefined : reset;
});

function isBareDefinition({ field, value }: Step): boolean {
  return field?.kind === 'field' && !value;
}

function staticReset(member: Member): Reset | undefined {
  const { owner, key, value } = member;
  const base = inheritedBy(member);
  if (value || !base || (base.kind === 'field' && !base.value)) return undefined;
  const blocks = owner.node?.members.filter(ts.isClassStaticBlockDeclaration) ?? [];
  const isSetLater = blocks.some((block) => accessesIn(owner.model, block, key).some(isWritten));
  return isSetLater ? undefined : { kind: 'member', base };
}

function coveredMember(member: Member): Reset | undefined {
  const base = inheritedBy(member);
  return base && isOnPrototype(base) && !ownValueOf(member) ? { kind: 'member', base } : undefined;
}

function overwritten(member: Member, step: Step): Reset | undefined {
  const reset = lossOf(member, step);
  return reset && !mayKeepValue(member, step) ? reset : undefined;
}

/** What is lost if the field's own value is another one than the step stored. */
function lossOf(member: Member, step: Step): Reset | undefined {
  const { owner, key } = member;
  const own = ownValueOf(member);
  // A constructor that assigns the field again does so on purpose.
  if ((own && !own.field) || isBareDefinition(step)) return undefined;
  const isHook =
    step.author.depth > step.phase.depth &&
    (step.author === owner || !findMember(step.author, key));
  if (isHook)
    return canHappen(owner, step) && !writesInitialValue(member, step)
      ? { kind: 'hook', step }
      : undefined;
  if (!own) return { kind: 'value', step };
  const origin = originOfWrite(owner, step);
  const isLost =
    member.kind === 'parameter-property'
      ? !isOneOfSeveralBranches(step) && undoesChange(member, origin)
      : dropsArgument(owner, step, origin);
  return isLost ? { kind: 'argument', step } : undefined;
}

/** A hook that resets a field to what it starts with anyway. */
function writesInitialValue({ owner, value }: Member, step: Step): boolean {
  return (
    !!value &&
    !!step.value &&
    mayBeSameCode(owner.model, scoped(value), scoped(step.value, step.scope))
  );
}

/** Another branch may store the argument unchanged. */
function isOneOfSeveralBranches({ guards, previous }: Step): boolean {
  return guards.length > 0 && !!previous && previous.guards.length > 0;
}

/** The parameter goes to `super`, is stored changed, and is then stored again as it came. */
function undoesChange({ owner, code }: Member, stored: Origin): boolean {
  // In `super({ cause })` the literal only carries the value.
  if (stored.kind !== 'expression' || ts.isObjectLiteralExpression(stored.node)) return false;
  const { inputs } = constructionEvaluatorOf(owner).sourcesOf(stored.value);
  return inputs.some(({ parameter, path }) => parameter === code && path.length === 0);
}

/** Whether a caller of `new` supplies the value, or an argument that serves only to compute it. */
function dropsArgument(cls: ClassModel, step: Step, stored: Origin): boolean {
  if (stored.kind !== 'expression') return isGiven(cls, stored);
  const servesOnlyThis = (parameter: ts.ParameterDeclaration): boolean =>
    !ts.isParameterPropertyDeclaration(parameter, parameter.parent) &&
    localReferencesTo(parameter).every((each) => isInside(each, stored.node));
  return constructorParametersOf(step.phase).some((parameter, index) => {
    const isUsed = localReferencesTo(parameter).length > 0 && servesOnlyThis(parameter);
    const origin = isUsed && originOfArgument(cls, step.phase, index);
    return origin && origin.kind === 'argument' && isGiven(cls, origin);
  });
}

function overwrittenCopy(member: Member): Reset | undefined {
  const { owner, key, value, node } = member;
  const copies = member.kind === 'field' ? stepsBefore(owner, ANY_KEY) : [];
  if (copies.length === 0 || ownSteps(owner, ANY_KEY).length > 0) return undefined;
  // Handlers and constants are the class's own, even where the type of the copied object lists them.
  if (value && (hasBody(unwrap(value)) || hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)))
    return undefined;
  if (ownSteps(owner, key).some(({ kind, field }) => kind === 'write' && !field)) return undefined;
  const step = copyOnto(member);
  return step && { kind: 'copy', step };
}

/** The inherited instance field that a field declares again. */
export function redeclaredFieldOf(member: Member): Member | undefined {
  const base = isField(member) && !member.isStatic ? inheritedBy(member) : undefined;
  return base && isField(base) ? base : undefined;
}
