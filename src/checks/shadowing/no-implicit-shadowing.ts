import { stringKey } from '../../core/keys.js';
import { declarationsOf, nearest } from '../../hierarchy/lookup.js';
import { needsOverrideMark } from '../../hierarchy/override-marks.js';
import { isParameterPassedOn } from '../../hierarchy/super-arguments.js';
import type { Member } from '../../hierarchy/types.js';
import { hiddenMethodOf } from '../hiding/no-hiding-field.js';

/** The concrete inherited member that an instance field with a value redeclares without `override`. */
export function implicitlyShadowedBy(member: Member): Member | undefined {
  const { overrides: base, kind, value, isStatic } = member;
  // A field over a method is a matter for no-hiding-implementation.
  if (!base || isStatic || base.kind === 'abstract' || hiddenMethodOf(member)) return undefined;
  if (isOnlyInTypings(base)) return undefined;
  const hasValue =
    kind === 'parameter-property' ? !isParameterPassedOn(member) : !!value && kind !== 'assignment';
  return hasValue && !isErrorName(member) && needsOverrideMark(member) ? base : undefined;
}

/** A property that a package declares for subclasses to fill, and never sets, as React's `state`. */
function isOnlyInTypings(base: Member): boolean {
  return !nearest(base, ({ code, owner }) => !!code || !owner.code || owner.code === owner.node);
}

/** `name = 'HttpError'` is how every subclass of `Error` names itself. */
function isErrorName({ owner, key }: Member): boolean {
  return (
    key === stringKey('name') &&
    declarationsOf(owner, key).some((each) => each.owner.platform && each.kind !== 'accessor')
  );
}
