import { CycleGuard } from '../core/budget.js';
import { memoize } from '../core/cache.js';
import { reachesSuper } from '../effects/super-calls.js';
import { functionsOf } from '../flow/member-code.js';
import { findMember, isAccessor, isEmitted, isField } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Repeat } from '../libraries/description/description.js';
import { compareCode } from '../values/equivalence.js';
import {
  decoratorsOn,
  inheritsDecorators,
  parameterDecoratorsOn,
  type Applied,
} from './applied.js';
import { isDroppedByRepeat } from './dependents.js';
import { copiedDecorators, copyOf } from './mapped-types.js';

/* Which decorators act on a declaration: its own, and the inherited ones that survive it. */

/** While it is being edited, a class can be a mapped type of itself. */
const copyGuard = new CycleGuard<Member>();

export const inEffectOn = memoize((member: Member): readonly Applied[] => {
  const copy = copyOf(member.owner);
  if (!copy) {
    const inherited = inheritedOn(member).filter((each) => survives(each, member));
    return combine(decoratorsOn(member), inherited);
  }
  const originals = copy.sources.flatMap((source) => findMember(source, member.key) ?? []);
  return copiedDecorators(
    member,
    copy,
    copyGuard.run(member, () => originals.flatMap(inEffectOn)) ?? [],
  );
});

/** The decorators in effect on the member that this one redeclares. */
export function inheritedOn(member: Member): readonly Applied[] {
  const base = member.overrides;
  return base && inheritsDecorators(member.owner) ? inEffectOn(base) : [];
}

/** Whether a base's decorator still acts once a member has redeclared what it decorates. */
export function survives(decorator: Applied, member: Member): boolean {
  const { description } = decorator;
  if (isDroppedByRepeat(decorator, member)) return false;
  if (!isEmitted(member) || member.kind === 'unknown') return true;
  switch (description.effect) {
    case 'registers':
    case 'opt-in':
    case 'pins':
      return true;
    case 'wraps':
      return reachesSuper(member);
    case 'marks':
      if (description.onlyForGenerators)
        return reachesSuper(member) && !functionsOf(member).some((code) => code.asteriskToken);
      return isField(member) && description.readFromPrototype === true;
    case 'installs-accessor':
      return isAccessor(member) ? reachesSuper(member) : !member.isDefined;
    default:
      return false;
  }
}

export const inEffectOnClass = memoize((cls: ClassModel): readonly Applied[] =>
  combine(decoratorsOn(cls), (cls.parent ? inEffectOnClass(cls.parent) : []).filter(isRegistered)),
);

/** The decorators that act on the parameters of a method, by position. */
export const inEffectOnParameters = memoize((member: Member): readonly Applied[] => {
  const base = member.overrides;
  return combine(
    parameterDecoratorsOn(member),
    (base ? inEffectOnParameters(base) : []).filter(isRegistered),
  );
});

export const inEffectOnConstructor = memoize((cls: ClassModel): readonly Applied[] =>
  combine(
    parameterDecoratorsOn(cls),
    (cls.parent ? inEffectOnConstructor(cls.parent) : []).filter((each) =>
      reachesConstructor(each, cls),
    ),
  ),
);

/** Whether a decorator on a parameter of a base's constructor also acts on a subclass's constructor. */
export function reachesConstructor(decorator: Applied, cls: ClassModel): boolean {
  const { description, library } = decorator;
  const isReplaced =
    description.replacedAsList &&
    parameterDecoratorsOn(cls).some((each) => each.library === library);
  return isRegistered(decorator) && !isReplaced;
}

export function isRegistered({ description }: Applied): boolean {
  return description.effect === 'registers';
}

/** Whether one of some decorators is, includes or replaces another. */
export function isCovered(lost: Applied, others: readonly Applied[]): boolean {
  // One decorator that stores under the key which it is given has a slot for each key.
  const includes = ({ id, aliases }: Applied): boolean =>
    aliases.includes(lost.id) && (id !== lost.id || lost.description.slot === undefined);
  return others.some((each) => each.slot === lost.slot || (!lost.library && includes(each)));
}

/** Whether a part's composed decorator is repeated with arguments that leave the part out. */
export function isSwitchedOff(
  { condition, aliases: [written] }: Applied,
  own: readonly Applied[],
): boolean {
  return !!condition && own.some(({ aliases }) => aliases[0] === written);
}

export function haveSameArguments(a: Applied, b: Applied): boolean {
  return compareCode(a.owner.model, a.args, b.args) === 'same';
}

export function isReportable({ source, usage }: Applied): boolean {
  return source !== 'ignored' && !usage;
}

export function sharesSlot(a: Applied, b: Applied): boolean {
  return a.slot === b.slot && a.parameter === b.parameter;
}

function combine(own: readonly Applied[], inherited: readonly Applied[]): readonly Applied[] {
  if (own.length === 0 || inherited.length === 0) return own.length > 0 ? own : inherited;
  const losesTo = (others: readonly Applied[], each: Applied, ...repeats: Repeat[]): boolean =>
    repeats.includes(each.description.repeat ?? 'adds') &&
    others.some((other) => sharesSlot(each, other));
  return [
    ...own.filter((each) => !losesTo(inherited, each, 'ignored')),
    ...inherited.filter((each) => !losesTo(own, each, 'replaces', 'discards')),
  ];
}

/** Whether a class has opted in to a decorator that stands in an ancestor. */
export function hasOptedIn(cls: ClassModel | undefined, decorator: Applied): boolean {
  for (let each = cls; each; each = each.parent) {
    if (each === decorator.owner) return true;
    const reach = decoratorsOn(each).find(
      ({ library, description }) => library === decorator.library && description.imports,
    )?.description.imports;
    if (reach !== 'parent') return reach === 'ancestors';
  }
  return false;
}
