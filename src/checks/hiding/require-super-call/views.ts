import path from 'node:path';
import { stringKey, type Key } from '../../../core/keys.js';
import { isWritten } from '../../../core/syntax.js';
import { allDecoratorsOn } from '../../../decorators/applied.js';
import { optionsOf } from '../../../decorators/options.js';
import { reachesSuper } from '../../../effects/super-calls.js';
import { thisAccessesOf } from '../../../flow/member-code.js';
import { libraryDeclaring } from '../../../hierarchy/library-classes.js';
import { lineageOf, ownMember } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import type { Hooks, ViewDecorator, ViewMethod } from '../../../libraries/description/hooks.js';
import { literalOf } from '../../../values/literals.js';

/** Equal for two classes that show the same template. */
type View = string | Member;

function ownViewOf(owner: ClassModel, source: ViewMethod | ViewDecorator): View | undefined {
  if ('method' in source) {
    const method = ownMember(owner, stringKey(source.method));
    const isOwn = !!method && !libraryDeclaring(owner, method.node) && !reachesSuper(method);
    return isOwn ? method : undefined;
  }
  const { model } = owner;
  const decorator = allDecoratorsOn(owner).find(({ name }) => name === source.decorator);
  const options = decorator && optionsOf(model, decorator.args);
  const inline = literalOf(model, options?.get(source.inline));
  if (typeof inline === 'string') return inline;
  const file = literalOf(model, options?.get(source.file));
  if (!decorator || typeof file !== 'string') return undefined;
  const folder = path.dirname(decorator.expression.getSourceFile().fileName);
  return path.resolve(folder, file);
}

/**
 * Whether members that a base's hook fills serve a view that the subclass has replaced: the
 * subclass shows something else, and its own code does not use them.
 */
export function feedsReplacedView(
  cls: ClassModel,
  base: ClassModel,
  members: readonly Key[],
  source: Hooks['view'],
): boolean {
  if (!source || members.length === 0) return false;
  const viewOf = (start: ClassModel): View | undefined =>
    lineageOf(start).flatMap((each) => ownViewOf(each, source) ?? [])[0];
  const [own, replaced] = [viewOf(cls), viewOf(base)];
  if (!own || !replaced || own === replaced) return false;
  const subclasses = lineageOf(cls).filter(({ depth }) => depth > base.depth);
  const isUsed = (key: Key): boolean => subclasses.some((each) => readsMember(each, key));
  return !members.some(isUsed);
}

function readsMember(cls: ClassModel, key: Key): boolean {
  return thisAccessesOf(cls, key).some((access) => !isWritten(access));
}
