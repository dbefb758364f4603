import { isIntrinsicAnyType } from 'ts-api-utils';
import type ts from 'typescript';
import { propertyOf } from '../core/keys.js';
import { isInProgram } from '../core/model.js';
import { ANY_KEY } from '../effects/copies.js';
import { constructorTypeOf } from '../hierarchy/checker-types.js';
import { isField, isPublic } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { constructionsOf } from '../references/class-references.js';
import { scoped, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { inputAt } from '../values/inputs.js';
import { propertiesOf } from '../values/literals.js';
import { withoutDefault, type Value } from '../values/value.js';
import { isGiven, originOfWrite, type Origin } from './origins.js';
import type { Step } from './phase.js';
import { stepsBefore } from './simulate.js';

/** The step in which an ancestor copies an object that has a member's name onto the instance. */
export function copyOnto(member: Member): Step | undefined {
  const { owner, key, name, value } = member;
  // A public field without a value is there to be filled. Any other member may be the class's own.
  const isPlaceholder = isField(member) && !value;
  const step = stepsBefore(owner, ANY_KEY).find((copy) => {
    const origin = originOfWrite(owner, copy);
    const type = copiedTypeOf(owner, copy, origin);
    if (!type) return false;
    const isOpen = isIntrinsicAnyType(type) || !!type.getStringIndexType();
    const isExpected = isOpen
      ? isPlaceholder && isPublic(member)
      : propertyOf(owner.model, type, key);
    return (
      !!isExpected || (origin.kind === 'argument' && isGiven(owner, { ...origin, path: [name] }))
    );
  });
  return step && (isPlaceholder || !isNeverGiven(member)) ? step : undefined;
}

/** Whether the program constructs the class, and only ever with literals that leave a member out. */
function isNeverGiven({ owner, name }: Member): boolean {
  const leavesOut = (node: ts.Expression): boolean =>
    propertiesOf(owner.model, scoped(node))?.has(name) === false;
  const constructions = constructionsOf(owner);
  return (
    constructions.length > 0 &&
    constructions.every((each) => each.arguments?.every(leavesOut) ?? true)
  );
}

/** The type of the constructor argument that a copy takes its keys from, as this class has it. */
function copiedTypeOf(cls: ClassModel, copy: Step, origin: Origin): ts.Type | undefined {
  const { model } = cls;
  let type: ts.Type | undefined;
  if (origin.kind === 'argument' && origin.path.length === 0)
    type = constructorTypeOf(cls)
      ?.getConstructSignatures()[0]
      ?.getTypeParameterAtPosition(origin.index);
  else if (
    origin.kind === 'expression' &&
    isGivenBySubclass(copy) &&
    isInProgram(model, origin.node)
  )
    type = model.checker.getTypeAtLocation(origin.node);
  return type && model.checker.getApparentType(type.getNonNullableType());
}

/** Whether the copied object is an argument of the ancestor's constructor, and not its own data. */
function isGivenBySubclass({ value, scope, phase: { model } }: Step): boolean {
  const read = (code: Scoped): Value => evaluate(model, code);
  return !!value && !!inputAt(withoutDefault(read, read(scoped(value, scope))));
}
