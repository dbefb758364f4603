import ts from 'typescript';
import { isPrivateKey, type Key } from '../core/keys.js';
import { LayeredMap } from '../core/layered-map.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { callOf, hasBody, parametersOf } from '../core/syntax.js';
import { functionsOf } from '../flow/member-code.js';
import { isAccessor, isField, ownMember, prototypeMember } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { usesIn, type Frame, type Use } from './this-accesses.js';

/** One thing that happens to an instance while it is constructed. */
export interface Step extends Pick<Use, 'kind' | 'key' | 'value' | 'guards' | 'sink'> {
  /** Nothing inside a built-in constructor. */
  readonly node: ts.Node | undefined;
  /** The class whose part of the construction is running. */
  readonly phase: ClassModel;
  /** The class in whose code the step stands. */
  readonly author: ClassModel;
  /** The functions that lead to it from the constructor or from an initialiser. */
  readonly frames: readonly Frame[];
  /** The position of the argument without which a built-in constructor skips it. */
  readonly argument: number | undefined;
  /** The field whose own initialisation it is. */
  readonly field: Member | undefined;
  /** Whether a write leaves an own property, as opposed to going to a setter. */
  readonly stores: boolean;
  /** The last write before it that left an own property of its name. */
  readonly previous: Step | undefined;
  /** The method or the accessor that it runs. */
  readonly callee: Frame | undefined;
}

/** The steps of a part of the construction, by the name that they touch. */
export type Log = LayeredMap<Key, Step>;

/** How the code that is running was reached. */
type Caller = Pick<Step, 'author' | 'frames' | 'guards' | 'sink' | 'argument'>;

/** A use, or what stands in no function: a field's initialisation, or the work of a built-in. */
type Action = Pick<Step, 'kind' | 'key' | 'node' | 'value'> &
  Partial<Pick<Use, 'onSuper' | 'defines'> & Pick<Step, 'field'>>;

/** Runs the fields and the constructor of one class in the construction of an instance of `actual`. */
export function runPhase(actual: ClassModel, cls: ClassModel, before: Log | undefined): Step[] {
  return new Phase(actual, cls, before).run();
}

class Phase {
  readonly #steps: Step[] = [];
  /** For each name, the last write that has left an own property. */
  readonly #stored = new Map<Key, Step>();
  /** Each call site is followed once, and once more if that was under a guard and now is not. */
  readonly #entered = new Map<ts.Node, 'guarded' | 'unguarded'>();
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
    const start: Caller = {
      author: cls,
      frames: [],
      guards: [],
      sink: undefined,
      argument: undefined,
    };
    for (const { kind, key, argument } of cls.platform ?? []) {
      const action = { key, node: undefined, value: undefined, defines: kind === 'define' };
      this.#act({ ...action, kind: kind === 'call' ? kind : 'write' }, { ...start, argument });
    }
    for (const field of cls.members) {
      const { kind, key, isStatic, isDefined: defines, code: node, value } = field;
      if (isStatic || !(isField(field) || kind === 'auto-accessor')) continue;
      const caller = { ...start, sink: key };
      this.#follow(value, caller);
      if (isField(field)) this.#act({ kind: 'write', key, node, value, defines, field }, caller);
    }
    this.#follow(constructorIn(cls.code)?.body, start);
    return this.#steps;
  }

  #follow(code: ts.Node | undefined, caller: Caller): void {
    for (const use of code ? usesIn(this.#cls.model, code) : []) {
      this.#act(use, {
        author: caller.author,
        argument: caller.argument,
        frames: [...caller.frames, ...use.frames],
        guards: [...caller.guards, ...use.guards],
        sink: use.sink ?? caller.sink,
      });
    }
  }

  #act(action: Action, caller: Caller): void {
    const { kind, key, node, value, field, onSuper, defines } = action;
    const previous = onSuper ? undefined : this.#lastStore(key);
    const member = isPrivateKey(key)
      ? ownMember(caller.author, key)
      : prototypeMember(onSuper ? caller.author.parent : this.#actual, key);
    const accessor = member && isAccessor(member) && !previous && !defines ? member : undefined;
    const callee = accessor
      ? accessorFrame(action, accessor)
      : methodFrame(action, member, previous);
    if (!onSuper) {
      const stores = kind === 'write' && !accessor;
      const { author, frames, guards, sink, argument } = caller;
      const step = {
        author,
        frames,
        guards,
        sink,
        argument,
        kind,
        key,
        node,
        value,
        field,
        stores,
        previous,
        callee,
        phase: this.#cls,
      };
      this.#steps.push(step);
      if (stores) this.#stored.set(key, step);
    }
    if (callee) this.#enter(callee, caller);
  }

  #lastStore(key: Key): Step | undefined {
    const inherited = this.#stored.has(key) ? undefined : this.#before?.get(key);
    return inherited && !inherited.stores
      ? inherited.previous
      : (inherited ?? this.#stored.get(key));
  }

  #enter(frame: Frame, caller: Caller): void {
    const { code, member, args, site = code } = frame;
    const way = caller.guards.length > 0 ? 'guarded' : 'unguarded';
    const earlier = this.#entered.get(site);
    if (earlier === way || earlier === 'unguarded' || caller.frames.length >= MAX_CALL_DEPTH)
      return;
    // Calling a generator runs none of its body.
    if (code.asteriskToken) return;
    this.#entered.set(site, way);
    const inner = {
      ...caller,
      author: member?.owner ?? caller.author,
      frames: [...caller.frames, frame],
    };
    // The default values of the parameters that the call leaves out.
    const omitted =
      args && !args.some(ts.isSpreadElement) ? parametersOf(code).slice(args.length) : [];
    for (const { initializer } of omitted) this.#follow(initializer, inner);
    this.#follow(code.body, inner);
  }
}

function accessorFrame({ kind, node: site, value }: Action, member: Member): Frame | undefined {
  const code = kind === 'write' ? member.setter : member.getter;
  return code && hasBody(code)
    ? { code, member, site, args: value ? [value] : undefined }
    : undefined;
}

/** A call runs the function in a field of the name if there is one, and else the method. */
function methodFrame(
  { kind, node: site }: Action,
  method: Member | undefined,
  stored: Step | undefined,
): Frame | undefined {
  if (kind !== 'call') return undefined;
  const member = stored?.field?.value ? stored.field : method;
  const [code] = member ? functionsOf(member) : [];
  return code && { code, member, site, args: site && callOf(site)?.arguments };
}
