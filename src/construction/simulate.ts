import type ts from 'typescript';
import { append, memoize } from '../core/cache.js';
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
import { ANY_KEY, usesIn, type Use } from './this-accesses.js';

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

type Log = LayeredMap<Key, Step>;

function extended(log: Log | undefined, steps: readonly Step[]): Log {
  return new LayeredMap(log, steps, ({ key }) => key);
}

const NO_STEPS: readonly Step[] = [];

interface Ancestry {
  /** The steps of the ancestors, with calls dispatched to this class. */
  readonly log: Log | undefined;
  /** Those of them that run inside this class's members, by member. */
  readonly early: ReadonlyMap<Member, readonly Step[]> | undefined;
}

/** Takes the parent's result unless the class overrides something that construction uses. */
const ancestryOf = memoize((cls: ClassModel): Ancestry => {
  const inherited = cls.parent && wholeLogOf(cls.parent);
  const isUsed = (member: Member): boolean =>
    !!inherited?.get(member.key) && !member.isStatic && isOnPrototype(member);
  if (!inherited || !cls.members.some(isUsed)) return { log: inherited, early: undefined };
  let log: Log | undefined;
  const early = new Map<Member, Step[]>();
  for (const ancestor of lineageOf(cls.parent).reverse()) {
    const steps = new Phase(cls, ancestor, log).run();
    log = extended(log, steps);
    for (const step of steps) {
      for (const member of step.via) if (member.owner === cls) append(early, member, step);
    }
  }
  return { log, early };
});

const ownPhaseOf = memoize((cls: ClassModel): readonly Step[] =>
  new Phase(cls, cls, ancestryOf(cls).log).run(),
);

const wholeLogOf = memoize((cls: ClassModel): Log =>
  extended(ancestryOf(cls).log, ownPhaseOf(cls)),
);

const ownLogOf = memoize((cls: ClassModel): Log => extended(undefined, ownPhaseOf(cls)));

/** What happens to a name before the class's own fields are initialised, in order. */
export function stepsBefore(cls: ClassModel, key: Key): readonly Step[] {
  const { log } = ancestryOf(cls);
  if (!log?.get(key)) return NO_STEPS;
  const steps = log.getAll(key);
  return isPrivateKey(key) ? steps.filter(({ author }) => author === cls) : steps;
}

/** What the class's own fields and constructor do to a name, in order. */
export function ownSteps(cls: ClassModel, key: Key): readonly Step[] {
  return ownLogOf(cls).getAll(key);
}

/** What a member does when an ancestor's construction calls it. */
export function earlyStepsOf(member: Member): readonly Step[] {
  return ancestryOf(member.owner).early?.get(member) ?? NO_STEPS;
}

/** The members that an ancestor declares too, or whose name its construction may touch. */
export const membersTouchedByBase = memoize((cls: ClassModel): readonly Member[] => {
  const { log } = ancestryOf(cls);
  if (!log) return [];
  const copies = !!log.get(ANY_KEY);
  return cls.members.filter((each) => copies || !!each.overrides || !!log.get(each.key));
});

/** How the code that is running was reached. */
type Context = Pick<Step, 'author' | 'via' | 'calls' | 'guards' | 'sink' | 'argument'>;

/** A use that stands in no function's body: a field's initialisation, or a built-in's doing. */
type Action = Omit<Use, 'node'> & Pick<Step, 'node'>;

function actionOf(
  kind: Use['kind'],
  key: Key,
  defines: boolean,
  node?: ts.Node,
  value?: ts.Expression,
): Action {
  return { kind, key, node, onSuper: false, defines, value, guards: NO_NODES, sink: key };
}

const NO_NODES: readonly ts.Node[] = [];

/** Runs one class's part of the construction of an instance of `actual`. */
class Phase {
  readonly #steps: Step[] = [];
  /** For each name, the last write that has left an own property. */
  readonly #stored = new Map<Key, Step>();
  readonly #entered = new Set<ts.Node>();
  readonly #actual: ClassModel;
  readonly #cls: ClassModel;
  readonly #before: Log | undefined;

  constructor(actual: ClassModel, cls: ClassModel, before: Log | undefined) {
    this.#actual = actual;
    this.#cls = cls;
    this.#before = before;
  }

  run(): Step[] {
    const cls = this.#cls;
    const start = (sink?: Key, argument?: number): Context => ({
      author: cls,
      via: [],
      calls: NO_NODES,
      guards: NO_NODES,
      sink,
      argument,
    });
    for (const { kind, key, argument } of cls.platform ?? []) {
      const action = actionOf(kind === 'call' ? kind : 'write', key, kind === 'define');
      this.#act(action, start(undefined, argument));
    }
    for (const member of cls.members) {
      const { kind, key, isStatic, isDefined = false, code, value } = member;
      if (isStatic || !(isField(member) || kind === 'auto-accessor')) continue;
      const context = start(key);
      this.#follow(value, context);
      if (isField(member))
        this.#act(actionOf('write', key, isDefined, code, value), context, member);
    }
    this.#follow(constructorIn(cls.code)?.body, start());
    return this.#steps;
  }

  #follow(code: ts.Node | undefined, outer: Context): void {
    const { author, via, calls, argument } = outer;
    for (const use of code ? usesIn(this.#cls.model, code) : []) {
      const guards = use.guards.length > 0 ? [...outer.guards, ...use.guards] : outer.guards;
      this.#act(use, { author, via, calls, guards, sink: use.sink ?? outer.sink, argument });
    }
  }

  #act(action: Action, context: Context, field?: Member): void {
    const { kind, key, onSuper } = action;
    const held = onSuper ? undefined : this.#held(key);
    const member = isPrivateKey(key)
      ? ownMember(context.author, key)
      : prototypeMember(onSuper ? context.author.parent : this.#actual, key);
    const accessor = member && isAccessor(member) && !held && !action.defines ? member : undefined;
    if (!onSuper) this.#record(action, context, field, kind === 'write' && !accessor);
    if (accessor)
      this.#enter(accessor, kind === 'write' ? accessor.setter : accessor.getter, action, context);
    else if (kind !== 'call') return;
    else if (held?.field && held.value)
      this.#enter(held.field, unwrap(held.value), action, context);
    else if (member) this.#enter(member, member.code, action, context);
  }

  #held(key: Key): Step | undefined {
    const inherited = this.#before?.get(key) && this.#before.getAll(key);
    return this.#stored.get(key) ?? inherited?.findLast(({ stores }) => stores);
  }

  #enter(member: Member, code: ts.Node | undefined, call: Action, context: Context): void {
    const { via, calls, guards, sink, argument } = context;
    // Calling a generator runs none of its body.
    if (!code || !hasBody(code) || code.asteriskToken) return;
    if (this.#entered.has(code) || via.length >= MAX_CALL_DEPTH) return;
    this.#entered.add(code);
    this.#follow(code.body, {
      author: member.owner,
      via: [...via, member],
      calls: [...calls, call.node],
      guards,
      sink,
      argument,
    });
  }

  #record(
    { kind, key, node, value }: Action,
    { author, via, calls, guards, sink, argument }: Context,
    field: Member | undefined,
    stores: boolean,
  ): void {
    const phase = this.#cls;
    const step = {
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
    };
    this.#steps.push(step);
    if (stores) this.#stored.set(key, step);
  }
}
