import type { Member } from '../hierarchy/types.js';
import { entryOf } from '../libraries/catalogue.js';
import { literalOf } from '../values/literals.js';
import { decoratorsOn, type Applied } from './applied.js';
import { slotIn } from './inference/expand.js';
import { optionsOf } from './options.js';

/** Whether a member drops an inherited decorator by repeating the one that it belongs to. */
export function isDroppedByRepeat(dependent: Applied, member: Member): boolean {
  const { belongsTo, setsOption } = dependent.description;
  if (belongsTo === undefined) return false;
  const wanted = slotIn(dependent.library, belongsTo);
  const repeated = decoratorsOn(member).find(({ slot }) => slot === wanted);
  // The same decorator on the subclass itself applies to all of its own members.
  if (!repeated || decoratorsOn(member.owner).some(({ slot }) => slot === dependent.slot))
    return false;
  return setsOption === undefined || !keepsOption(repeated, setsOption, dependent);
}

/** Whether the repeated decorator sets the option itself, or its default is the inherited value. */
function keepsOption({ owner, args, description }: Applied, name: string, lost: Applied): boolean {
  const value = lost.args.length === 0 ? true : literalOf(owner.model, lost.args[0]);
  if (value !== undefined && value === entryOf(description.defaults, name)) return true;
  const options = optionsOf(owner.model, args, description.shorthand);
  return !options || options.has(name);
}
