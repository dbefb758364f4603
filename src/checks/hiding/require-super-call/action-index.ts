import { append, groupBy } from '../../../core/cache.js';
import type { Key } from '../../../core/keys.js';
import { membersPassedBy, targetOf } from './access-paths.js';
import type { Action } from './actions.js';

/** Finds the actions that may stand in for another, without comparing every pair. */
export class ActionIndex {
  readonly #byTarget: ReadonlyMap<string, readonly Action[]>;
  readonly #byMember = new Map<Key, Action[]>();

  constructor(actions: readonly Action[]) {
    this.#byTarget = groupBy(actions, (each) => targetOf(each).id);
    for (const action of actions)
      for (const key of membersOf(action)) append(this.#byMember, key, action);
  }

  withTargetOf(action: Action): readonly Action[] {
    return this.#byTarget.get(targetOf(action).id) ?? [];
  }

  /** Those that use a member of the instance, as their receiver or as an argument. */
  using(key: Key): readonly Action[] {
    return this.#byMember.get(key) ?? [];
  }

  /** Those that share a member with an action come first, as they are the likelier match. */
  relatedTo(action: Action): Action[] {
    return [...membersOf(action).flatMap((key) => this.using(key)), ...this.withTargetOf(action)];
  }
}

function membersOf(action: Action): Key[] {
  return [...new Set([...targetOf(action).members, ...membersPassedBy(action)])];
}
