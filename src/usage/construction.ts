import type ts from 'typescript';
import { append, remembered } from '../core/cache.js';
import { isPrivateKey, type Key } from '../core/keys.js';
import { LayeredMap } from '../core/layered-map.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { hasBody, unwrap } from '../core/syntax.js';
import {
  isAccessor,
  isField,
  isOnPrototype,
  lineageOf,
  ownMember,
  prototypeMember,
} from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { usesIn, type Use } from './uses.js';

/** One thing that happens to an instance while it is constructed. */
export interface Step {
  readonly kind: Use['kind'];
  readonly key: Key;
  /** Nothing inside a built-in constructor. */
  readonly node: ts.Node | undefined;
  readonly value: ts.Expression | undefined;
  /** The class whose part of the construction is running. */
  readonly phase: ClassModel;
  /** The class in whose code the step stands. */
  readonly author: ClassModel;
  /** The methods and accessors that lead to it from the constructor or from an initialiser. */
  readonly via: readonly Member[];
  /** For each of those, the access that calls it. */
  readonly calls: readonly (ts.Node | undefined)[];
  readonly guards: readonly ts.Node[];
  readonly sink: Key | undefined;
  /** The argument without which a built-in constructor skips it. */
  readonly argument: number | undefined;
  /** The field whose own initialisation it is. */
  readonly field: Member | undefined;
  /** Whether a write leaves an own property, as opposed to going to an accessor. */
  readonly stores: boolean;
}

type Log = LayeredMap<Key, readonly Step[]>;

interface Ancestry {
  /** The steps of the ancestors, with calls dispatched to this class. */
  readonly log: Log | undefined;
  /** Those of them that run inside this class's members, by member. */
  readonly early: ReadonlyMap<Member, readonly Step[]>;
}

/** Takes the parent's result unless the class overrides something that construction uses. */
const ancestryOf = remembered((cls: ClassModel): Ancestry => {
  let log = cls.parent && wholeLogOf(cls.parent);
  const early = new Map<Member, Step[]>();
  if (cls.members.some((each) => !each.isStatic && isOnPrototype(each) && log?.get(each.key))) {
    log = undefined;
    for (const ancestor of lineageOf(cls.parent).reverse()) {
      const steps = new Phase(cls, ancestor, log).run();
      log = new LayeredMap(log, steps);
      for (const step of [...steps.values()].flat()) {
        for (const member of step.via) if (member.owner === cls) append(early, member, step);
      }
    }
  }
  return { log, early };
});

const ownPhaseOf = remembered((cls: ClassModel): ReadonlyMap<Key, readonly Step[]> =>
  new Phase(cls, cls, ancestryOf(cls).log).run(),
);

const wholeLogOf = remembered(
  (cls: ClassModel): Log => new LayeredMap(ancestryOf(cls).log, ownPhaseOf(cls)),
);

/** What happens to a name before the class's own fields are initialised, in order. */
export function stepsBefore(cls: ClassModel, key: Key): Step[] {
  const { log } = ancestryOf(cls);
  const steps = log?.get(key) ? log.getAll(key).flat() : [];
  return isPrivateKey(key) ? steps.filter(({ author }) => author === cls) : steps;
}

/** What the class's own fields and constructor do to a name, in order. */
export function ownSteps(cls: ClassModel, key: Key): readonly Step[] {
  return ownPhaseOf(cls).get(key) ?? [];
}

/** What a member does when an ancestor's construction calls it. */
export function earlyStepsOf(member: Member): readonly Step[] {
  return ancestryOf(member.owner).early.get(member) ?? [];
}

type Context = Pick<Step, 'author' | 'via' | 'calls' | 'guards' | 'sink' | 'argument'>;

/** Runs one class's part of the construction of an instance of `actual`. */
class Phase {
  readonly #steps = new Map<Key, Step[]>();
  readonly #entered = new Set<ts.Node>();
  readonly #actual: ClassModel;
  readonly #cls: ClassModel;
  readonly #before: Log | undefined;

  constructor(actual: ClassModel, cls: ClassModel, before: Log | undefined) {
    this.#actual = actual;
    this.#cls = cls;
    this.#before = before;
  }

  run(): Map<Key, Step[]> {
    const cls = this.#cls;
    const start: Context = {
      author: cls,
      via: [],
      calls: [],
      guards: [],
      sink: undefined,
      argument: undefined,
    };
    for (const { kind, key, argument } of cls.platform ?? []) {
      if (kind === 'call') this.#use({ kind, key }, { ...start, argument });
      else this.#record({ kind: 'write', key, stores: true }, { ...start, argument });
    }
    for (const member of cls.members) {
      if (!member.isStatic) this.#initialise(member, { ...start, sink: member.key });
    }
    this.#follow(constructorIn(cls.code)?.body, start);
    return this.#steps;
  }

  #initialise(field: Member, context: Context): void {
    const { key, code: node, value } = field;
    if (field.kind === 'auto-accessor' || isField(field)) this.#follow(value, context);
    if (!isField(field)) return;
    if (field.isDefined)
      this.#record({ kind: 'write', key, node, value, field, stores: true }, context);
    else this.#use({ kind: 'write', key, node, value, field }, context);
  }

  #follow(code: ts.Node | undefined, outer: Context): void {
    for (const use of code ? usesIn(this.#cls.model, code) : []) {
      const guards = use.guards.length > 0 ? [...outer.guards, ...use.guards] : outer.guards;
      this.#use(use, { ...outer, guards, sink: use.sink ?? outer.sink });
    }
  }

  #use(use: Pick<Use, 'kind' | 'key'> & Partial<Use & Step>, context: Context): void {
    const { kind, key, onSuper } = use;
    const held = onSuper ? undefined : this.#stored(key);
    const member = isPrivateKey(key)
      ? ownMember(context.author, key)
      : prototypeMember(onSuper ? context.author.parent : this.#actual, key);
    const accessor = member && isAccessor(member) && !held && !use.defines ? member : undefined;
    if (!onSuper) this.#record({ ...use, stores: kind === 'write' && !accessor }, context);
    if (!accessor && kind !== 'call') return;
    const inner = { ...context, calls: [...context.calls, use.node] };
    if (accessor)
      this.#enter(accessor, kind === 'write' ? accessor.setter : accessor.getter, inner);
    else if (held?.field && held.value) this.#enter(held.field, unwrap(held.value), inner);
    else if (member) this.#enter(member, member.code, inner);
  }

  /** The last write that has left an own property of this name so far. */
  #stored(key: Key): Step | undefined {
    const stores = (step: Step): boolean => step.stores;
    return (
      this.#steps.get(key)?.findLast(stores) ??
      this.#before
        ?.getAll(key)
        .findLast((steps) => steps.some(stores))
        ?.findLast(stores)
    );
  }

  #enter(member: Member, code: ts.Node | undefined, context: Context): void {
    // Calling a generator runs none of its body.
    if (!code || !hasBody(code) || code.asteriskToken) return;
    if (this.#entered.has(code) || context.via.length >= MAX_CALL_DEPTH) return;
    this.#entered.add(code);
    this.#follow(code.body, { ...context, author: member.owner, via: [...context.via, member] });
  }

  #record(step: Pick<Step, 'kind' | 'key' | 'stores'> & Partial<Step>, context: Context): void {
    const { kind, key, node, value, field, stores } = step;
    const { author, via, calls, guards, sink, argument } = context;
    const phase = this.#cls;
    append(this.#steps, key, {
      kind,
      key,
      node,
      value,
      field,
      stores,
      phase,
      author,
      via,
      calls,
      guards,
      sink,
      argument,
    });
  }
}
