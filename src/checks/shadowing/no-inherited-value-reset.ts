import ts from 'typescript';
import { certaintyOf, isExpected, mayWaitForConstruction } from '../../construction/conditions.js';
import { ownSteps, stepsBefore, type Step } from '../../construction/simulate.js';
import {
  hasSameValue,
  ownValueOf,
  sourcesOf,
  type Source,
} from '../../construction/stored-values.js';
import { argumentsGiven, isGiven } from '../../construction/super-arguments.js';
import { ANY_KEY } from '../../construction/this-accesses.js';
import { isPrivateKey, propertyOf } from '../../core/keys.js';
import { isInProgram } from '../../core/model.js';
import { hasBody, hasModifier, isNamed, propertyNamed, unwrap } from '../../core/syntax.js';
import { refersTo } from '../../flow/member-code.js';
import { constructorTypeOf } from '../../hierarchy/checker-types.js';
import {
  findMember,
  inheritedBy,
  isField,
  isOnPrototype,
  isPublic,
} from '../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { constructionsOf } from '../../references/class-references.js';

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
export function resetOf(member: Member): Reset | undefined {
  const { owner, key, value } = member;
  if (!owner.parent || !isField(member) || isPrivateKey(key)) return undefined;
  if (member.isStatic) return staticReset(member);

  const stored = stepsBefore(owner, key).findLast(
    (step) => step.stores && certaintyOf(owner, step) !== 'never',
  );
  const reset =
    (stored ? overwritten(member, stored) : coveredMember(member)) ?? overwrittenCopy(member);
  // `items = this.items` keeps the value on purpose.
  return reset && value && refersTo(owner.model, value, key) ? undefined : reset;
}

function isBareDefinition({ field, value }: Step): boolean {
  return field?.kind === 'field' && !value;
}

function staticReset(member: Member): Reset | undefined {
  const base = inheritedBy(member);
  if (member.value || !base || (base.kind === 'field' && !base.value)) return undefined;
  const blocks = member.owner.node?.members.filter(ts.isClassStaticBlockDeclaration) ?? [];
  return blocks.some((block) => block.getText().includes(member.name))
    ? undefined
    : { kind: 'member', base };
}

function coveredMember(member: Member): Reset | undefined {
  const base = inheritedBy(member);
  return base && isOnPrototype(base) && !ownValueOf(member) ? { kind: 'member', base } : undefined;
}

function overwritten(member: Member, step: Step): Reset | undefined {
  const { owner, key } = member;
  const own = ownValueOf(member);
  // A subclass that sets the field again in its constructor has the last word, and knows it.
  if ((own && !own.field) || isBareDefinition(step) || hasSameValue(member, step)) return undefined;
  const isHook =
    step.author.depth > step.phase.depth &&
    (step.author === owner || !findMember(step.author, key));
  if (isHook) {
    const isLost =
      isExpected(owner, step) && !mayWaitForConstruction(step) && !hasSameText(member, step);
    return isLost ? { kind: 'hook', step } : undefined;
  }
  if (!own) return { kind: 'value', step };
  const isLost = sourcesOf(owner, step).some((source) =>
    member.kind === 'parameter-property'
      ? undoesChange(member, source)
      : isPassedIn(member, source),
  );
  return isLost ? { kind: 'argument', step } : undefined;
}

/** A hook that resets a field to what it starts with anyway. */
function hasSameText({ value }: Member, step: Step): boolean {
  return !!value && value.getText() === step.value?.getText();
}

/** The parameter goes up to the base, comes out changed, and is then stored raw. */
function undoesChange({ code }: Member, { origin, isWhole, property }: Source): boolean {
  if (origin.kind !== 'caller' || origin.parameter !== code || property !== undefined) return false;
  // `super({ cause })` and the like only wrap the value for the way.
  const isWrapped = !!origin.expression && ts.isObjectLiteralExpression(unwrap(origin.expression));
  return !isWrapped && !(isWhole && origin.isUnchanged);
}

/** Whether a caller of `new` does supply the value. */
function isPassedIn({ owner: cls, name }: Member, { origin, isWhole, property }: Source): boolean {
  if (origin.kind !== 'caller' || !origin.isUnchanged) return false;
  // A value that is worked out from a parameter of another name is the base's own idea.
  const isTheValue =
    isWhole || (!!origin.parameter && isNamed(origin.parameter.name, name.replace(/^_/, '')));
  if (property === undefined) return isTheValue && isGiven(cls, origin);
  return argumentsGiven(cls, origin.index).some(
    (each) => ts.isObjectLiteralExpression(each) && propertyNamed(each, property),
  );
}

function overwrittenCopy(member: Member): Reset | undefined {
  const { owner, key, value, node } = member;
  const copies = member.kind === 'field' ? stepsBefore(owner, ANY_KEY) : [];
  if (copies.length === 0 || ownSteps(owner, ANY_KEY).length > 0) return undefined;
  // Handlers and constants are the class's own, even where the type of the copied object lists them.
  if (value && (hasBody(unwrap(value)) || hasModifier(node, ts.SyntaxKind.ReadonlyKeyword)))
    return undefined;
  if (ownSteps(owner, key).some(({ kind, field }) => kind === 'write' && !field)) return undefined;
  const step = copies.find((copy) =>
    copiedTypes(owner, copy).some((type) => {
      const isOpen = (type.flags & ts.TypeFlags.Any) !== 0 || !!type.getStringIndexType();
      return isOpen ? !value && isPublic(member) : !!propertyOf(owner.model, type, key);
    }),
  );
  return step && !(value && isNeverGiven(member)) ? { kind: 'copy', step } : undefined;
}

/** Whether the program constructs the class, and only ever with literals that leave a member out. */
function isNeverGiven({ owner, name }: Member): boolean {
  const leavesOut = (node: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(node) &&
    !propertyNamed(node, name) &&
    !node.properties.some(ts.isSpreadAssignment);
  const constructions = constructionsOf(owner);
  return (
    constructions.length > 0 &&
    constructions.every((each) => each.arguments?.every(leavesOut) ?? true)
  );
}

/** The types of the constructor arguments that a copy takes its keys from, as this class has them. */
function copiedTypes(cls: ClassModel, copy: Step): ts.Type[] {
  const { checker } = cls.model;
  return sourcesOf(cls, copy).flatMap(({ origin, isWhole }) => {
    if (!isWhole || (origin.kind !== 'caller' && origin.kind !== 'fixed')) return [];
    const [signature] = constructorTypeOf(cls)?.getConstructSignatures() ?? [];
    const node = origin.expression;
    const inherited =
      origin.kind === 'caller' && origin.isUnchanged
        ? signature?.getTypeParameterAtPosition(origin.index)
        : undefined;
    const type =
      inherited ??
      (node && isInProgram(cls.model, node) ? checker.getTypeAtLocation(node) : undefined);
    return type ? [checker.getApparentType(type.getNonNullableType())] : [];
  });
}
