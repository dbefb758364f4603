import ts from 'typescript';
import { isGlobalNamed, localReferencesTo } from '../../../core/scope.js';
import { hasBody, returnsOf } from '../../../core/syntax.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { substituteSizesOn } from '../../../decorators/conversions.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { optionsOf } from '../../../decorators/options.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import type { ClassModel } from '../../../hierarchy/types.js';
import { entryOf } from '../../../libraries/catalogue.js';
import { bindingOf } from '../../../values/bindings.js';
import { scoped, type Scoped } from '../../../values/calls.js';
import { fingerprint, mayBeSameCode } from '../../../values/equivalence.js';
import { evaluate } from '../../../values/evaluate.js';
import { literalOf } from '../../../values/literals.js';
import { isUndefinedLiteral } from '../../../values/operators.js';
import type { Conflict } from './conflict.js';

/* Compares the options of a subclass's decorator with those of the inherited one. */

/** The inherited options that a replacing decorator leaves out. */
export function droppedOptions(own: Applied, inherited: Applied): Conflict | undefined {
  const [given, before] = [appliedOptionsOf(own), appliedOptionsOf(inherited)];
  if (!given || !before) return undefined;
  const { vitalOptions, presence, switches = {} } = own.description;
  const isOff = (name: string): boolean =>
    literalOf(own.owner.model, given.get(name) ?? before.get(name)) === false;
  const switchedOff = Object.entries(switches).filter(([name]) => isOff(name));
  const dropped = [...before].filter(
    ([name, value]) =>
      !given.has(name) &&
      !isDefault(own, name, value) &&
      !switchedOff.some(([, dependents]) => dependents.includes(name)),
  );
  if (dropped.length === 0) return undefined;
  // Losing `attribute: false` only turns a feature on.
  const vital = dropped.filter(
    ([name, value]) =>
      vitalOptions?.includes(name) &&
      !isConvertedBySetter(own, value) &&
      !switchedOff.some(([each]) => each === name) &&
      !(name === presence?.required && (given.has(presence.fallback) || fillsInValue(own))),
  );
  const isFault = vital.length > 0 && !onlyResetsOptions(own, inherited);
  return {
    kind: 'dropsOptions',
    own,
    inherited,
    options: new Map(isFault ? vital : dropped),
    isFault,
  };
}

/** `set open(value) { this.#open = toBoolean(value); }` does the work of an option that is a function. */
function isConvertedBySetter({ member, owner }: Applied, option: Scoped): boolean {
  const parameter = member?.setter?.parameters[0];
  const uses = parameter ? localReferencesTo(parameter) : [];
  const isConverted = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && !ts.isExpressionStatement(parent.parent);
  if (uses.length === 0 || !uses.every(isConverted)) return false;
  const { node } = evaluate(owner.model, option);
  return hasBody(node) || ts.isIdentifier(node);
}

/** A member whose conversion fills in a value need not be required, like one with a default. */
function fillsInValue({ member }: Applied): boolean {
  return !!member && substituteSizesOn(member).some(Boolean);
}

/** `@Expose() key: string` over `@Expose({ groups }) key: string` has no other reason to be there. */
function onlyResetsOptions(own: Applied, inherited: Applied): boolean {
  const [member, base] = [own.member, inherited.member];
  if (!member || !base || own.id !== inherited.id || own.args.length > 0) return false;
  const { node, value } = member;
  const isBare = ts.isPropertyDeclaration(node) && !value && ts.getDecorators(node)?.length === 1;
  return isBare && typeOf(member) === typeOf(base);
}

/** The guards, pipes and other such arguments that a replacing decorator leaves out. */
export function droppedArguments(
  own: Applied,
  ownInSlot: readonly Applied[],
  inherited: Applied,
): Conflict | undefined {
  const { model } = own.owner;
  const kept = new Set(
    ownInSlot.flatMap(({ args }) => args.map((each) => fingerprint(model, each))),
  );
  const dropped = helperArgumentsOf(inherited).filter(
    (each) => !kept.has(fingerprint(model, each)),
  );
  return dropped.length > 0
    ? { kind: 'dropsArguments', own, inherited, dropped, isFault: false }
    : undefined;
}

/** The arguments that are neither a literal, an options object nor a callback: guards and pipes. */
export function helperArgumentsOf({ owner: { model }, args }: Applied): Scoped[] {
  return args.filter((each) => {
    const { node } = evaluate(model, each);
    return (
      literalOf(model, each) === undefined && !ts.isObjectLiteralExpression(node) && !hasBody(node)
    );
  });
}

/** A repeat that the library ignores although it asks for something new. */
export function ignoredOptions(own: Applied, inherited: Applied): Conflict | undefined {
  const changed = changedOptionsOf(own, inherited);
  const { honouredOptions, embedsUnder } = own.description;
  if (!changed) return undefined;
  const { model } = own.owner;
  const [embedded, embeddedBefore] = embedsUnder ? [own, inherited].map(classReturnedBy) : [];
  // Under another prefix, both classes are embedded.
  if (embedded && embedsUnder && !hasSameOption(own, inherited, embedsUnder)) return undefined;
  const given = appliedOptionsOf(own);
  const honoured = honouredOptions?.filter((name) => isHonouredInClass(own, name));
  const options = changed.filter(
    (name) => !honoured?.includes(name) || !(literalOf(model, given?.get(name)) ?? true),
  );
  const isOtherClass = !!embedded && !!embeddedBefore && embedded !== embeddedBefore;
  if (options.length === 0 && own.id === inherited.id && !isOtherClass) return undefined;
  const isRemovable = options.length === changed.length;
  return { kind: 'ignored', own, inherited, options, isFault: true, isRemovable };
}

/** A class decorator that cannot be read may include the one that an option needs. */
function isHonouredInClass({ description, library, owner }: Applied, option: string): boolean {
  const needed = entryOf(description.honouredOnlyUnder, option);
  return (
    needed === undefined ||
    decoratorsOn(owner).some(
      ({ id, source }) => id === slotIn(library, needed) || source === 'assumed',
    )
  );
}

/** The names of the own options whose values are new, or nothing when options cannot be read. */
export function changedOptionsOf(own: Applied, inherited: Applied): string[] | undefined {
  const [given, before] = [appliedOptionsOf(own), appliedOptionsOf(inherited)];
  if (!given || !before) return undefined;
  return [...given]
    .filter(([name, value]) =>
      before.has(name) ? !hasSameOption(own, inherited, name) : !isDefault(own, name, value),
    )
    .map(([name]) => name);
}

export function appliedOptionsOf({
  owner,
  args,
  description,
}: Applied): Map<string, Scoped> | undefined {
  return optionsOf(owner.model, args, description.shorthand);
}

/** The class in `@Type(() => Pet)`. */
export function classReturnedBy({
  owner: { model },
  args: [first],
}: Applied): ClassModel | undefined {
  const factory = first && evaluate(model, first);
  const [result] = factory && hasBody(factory.node) ? returnsOf(factory.node) : [];
  const value = result && evaluate(model, scoped(result, factory?.scope));
  return value && ts.isClassLike(value.node) ? classOf(model, value.node) : undefined;
}

function hasSameOption(own: Applied, inherited: Applied, name: string): boolean {
  const [a, b] = [own, inherited].map((each) => appliedOptionsOf(each)?.get(name));
  return a && b ? mayBeSameCode(own.owner.model, a, b) : a === b;
}

/** Whether a decorator without an option behaves as it does with this value. */
function isDefault(
  { owner: { model }, member, description }: Applied,
  name: string,
  value: Scoped,
): boolean {
  const literal = literalOf(model, value);
  if (literal !== undefined && literal === entryOf(description.defaults, name)) return true;
  const { node } = evaluate(model, value);
  if (isUndefinedLiteral(node)) return true;
  return (entryOf(description.usualValues, name) ?? []).some(
    (usual) =>
      usual.replace('{member}', member?.name ?? '') === literal ||
      isGlobalNamed(node, usual) ||
      !!bindingOf(model, node)?.exports.some((each) => each.name === usual),
  );
}
