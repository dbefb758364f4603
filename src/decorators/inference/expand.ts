import type ts from 'typescript';
import { CycleGuard } from '../../core/budget.js';
import { debug } from '../../core/debug.js';
import type { Model } from '../../core/model.js';
import { excerpt, type FunctionWithBody } from '../../core/syntax.js';
import { describeExport, libraryExportsOf } from '../../libraries/catalogue.js';
import type { Description } from '../../libraries/description/description.js';
import { declarationOf, type Binding } from '../../values/bindings.js';
import { scoped, type Scoped } from '../../values/calls.js';
import { fingerprint } from '../../values/equivalence.js';
import { optionsOf } from '../options.js';
import { describeSetting } from '../settings.js';
import type { UsageTag } from '../tags.js';
import type { Condition } from './conditional-parts.js';
import { DecoratorCodeReader, hasCodeBeyond, type Placement } from './decorator-code.js';
import { describeEffects } from './describe-effects.js';
import { DecoratorResolver, isLibraryFactory, type Resolved } from './resolve-expression.js';

/** One decorator with a description of its own. A composed decorator has several. */
export interface Part {
  /** Equal for the same decorator, whatever it is imported as. */
  readonly id: string;
  readonly name: string;
  /** The ids and the names of the decorators that it was reached through, itself included. */
  readonly aliases: readonly string[];
  readonly library: string | undefined;
  /** Equal for decorators that replace each other. */
  readonly slot: string;
  readonly description: Description;
  /** `assumed` when nothing describes it, and `ignored` when the settings say so. */
  readonly source: 'settings' | 'tag' | 'library' | 'code' | 'assumed' | 'ignored';
  readonly args: readonly Scoped[];
  readonly usage: UsageTag | undefined;
  /** Whether it comes from, or through, a package that has no description. */
  readonly isFromOtherPackage: boolean;
  /** Whether the decorator that applies it also runs code that none of its parts describes. */
  readonly hasOtherEffects: boolean;
  /** Set if a composed decorator applies it in one of its branches only. */
  readonly condition: Condition | undefined;
}

/** New objects for the parts of the decorator after an `@`, or of a factory that is given `args`. */
export function partsOf(
  model: Model,
  expression: ts.Expression,
  placement: Placement,
  args?: readonly ts.Expression[],
): Part[] {
  return new DecoratorExpander(model, placement, expression).expand(
    args?.map((each) => scoped(each)),
  );
}

export function slotIn(library: string | undefined, slot: string): string {
  return `${library ?? 'project'}:${slot}`;
}

class DecoratorExpander {
  readonly #guard = new CycleGuard<ts.Node>();
  readonly #model: Model;
  readonly #placement: Placement;
  readonly #expression: ts.Expression;
  readonly #resolver: DecoratorResolver;

  constructor(model: Model, placement: Placement, expression: ts.Expression) {
    this.#model = model;
    this.#placement = placement;
    this.#expression = expression;
    this.#resolver = new DecoratorResolver(model, placement.syntax);
  }

  expand(args: readonly Scoped[] | undefined): Part[] {
    const parts = this.#resolver
      .resolve(scoped(this.#expression))
      .flatMap((each) => this.#describe(args ? { ...each, args } : each));
    // A factory may return an empty decorator where it has nothing to do, as in tests.
    const active = parts.filter(
      ({ source, description }) => source !== 'code' || description.effect !== 'none',
    );
    return active.some(({ source }) => source === 'code') ? active : parts;
  }

  #describe(resolved: Resolved): Part[] {
    switch (resolved.source) {
      case 'settings': {
        const { setting } = resolved;
        return [
          this.#part(resolved, setting.ignore ? 'ignored' : 'settings', describeSetting(setting)),
        ];
      }
      case 'tag': {
        const { targets, allowMultiple } = resolved.usage;
        const part = this.#part(resolved, 'tag', {
          effect: 'none',
          targets,
          single: allowMultiple === false,
        });
        return [{ ...part, slot: `${part.slot}:tag`, usage: resolved.usage }];
      }
      case 'library':
        return [
          this.#part(
            resolved,
            'library',
            describeExport(resolved.exported, this.#placement.position),
          ),
        ];
      case 'code':
        return (
          this.#guard.run(resolved.code.node, () => this.#infer(resolved, resolved.code)) ?? []
        );
      default:
        return [this.#assume(resolved, 'its code was not found, or does not lead to a function')];
    }
  }

  #assume(resolved: Resolved, reason: string): Part {
    const { position, storesValue } = this.#placement;
    const file = this.#expression.getSourceFile().fileName;
    debug(`@${excerpt(this.#expression)} in ${file} counts as unknown: ${reason}.`);
    const description: Description =
      position === 'member' && !storesValue
        ? { effect: 'wraps', keepsMarks: true }
        : { effect: 'own-class', loss: 'strict' };
    return this.#part(resolved, 'assumed', description);
  }

  #infer(resolved: Resolved, code: Scoped<FunctionWithBody>): Part[] {
    const found = new DecoratorCodeReader(this.#model, this.#placement, this.#resolver).read(code);
    const hasOtherEffects =
      found.inner.length > 0 &&
      (!!resolved.hasOtherEffects || hasCodeBeyond(code.node, found.applications));
    const inner = found.inner
      // What a library's factory creates has no name but that of the decorator which calls it.
      .map((each) =>
        each.identity ? each : { ...each, identity: resolved.identity, args: resolved.args },
      )
      .flatMap((each) => this.#describe(each))
      .map((part) => ({
        ...part,
        aliases: [...aliasesOf(resolved), ...part.aliases],
        hasOtherEffects: hasOtherEffects || part.hasOtherEffects,
      }));
    const description = describeEffects(found.effects);
    if (!description)
      return [
        this.#assume(resolved, 'it hands its arguments to code that cannot be read'),
        ...inner,
      ];
    // Passing the target and the key on to its parts is no effect of its own.
    const { effect } = description;
    if (inner.length > 0 && (effect === 'registers' || effect === 'none')) return inner;
    const slot = effect === 'marks' ? found.markSlot : undefined;
    return [this.#part(resolved, 'code', { ...description, slot }), ...inner];
  }

  #part(resolved: Resolved, source: Part['source'], described: Description): Part {
    const { identity, inherited, args, path } = resolved;
    const exported = resolved.source === 'library' ? resolved.exported : undefined;
    const library = exported?.library.name;
    const exportName = isLibraryFactory(resolved) ? undefined : exported?.name;
    const name = exportName ?? identity?.name ?? excerpt(this.#expression);
    const id =
      exportName === undefined
        ? (identity?.id ?? fingerprint(this.#model, scoped(this.#expression)))
        : slotIn(library, exportName);
    const isTagged = inherited !== undefined && source !== 'settings' && source !== 'ignored';
    const description = isTagged ? withInheritance(described, inherited) : described;
    const slot = description.slot === undefined ? id : slotIn(library, description.slot);
    return {
      id,
      name,
      aliases: [...aliasesOf(resolved), id, name],
      library,
      slot: description.slotKey ? `${slot}:${this.#slotKey(description, args)}` : slot,
      description,
      source: isTagged ? 'tag' : source,
      args,
      usage: undefined,
      isFromOtherPackage: path.some((binding) => this.#isUndescribedPackage(binding)),
      hasOtherEffects: !!resolved.hasOtherEffects,
      // A project's own decorator often branches only on the way in which it is called.
      condition: source === 'library' ? resolved.condition : undefined,
    };
  }

  #isUndescribedPackage(binding: Binding): boolean {
    const declaration = declarationOf(binding);
    const isPackaged = !declaration || declaration.getSourceFile().isDeclarationFile;
    return isPackaged && libraryExportsOf(binding, this.#placement.syntax).length === 0;
  }

  #slotKey({ slotKey, shorthand }: Description, args: readonly Scoped[]): string {
    const value = slotKey?.option
      ? optionsOf(this.#model, args, shorthand)?.get(slotKey.option)
      : args[slotKey?.argument ?? 0];
    const key = value ? fingerprint(this.#model, value) : JSON.stringify(this.#placement.name);
    return slotKey?.ignoresCase ? key.toLowerCase() : key;
  }
}

function aliasesOf({ path }: Resolved): string[] {
  return path.flatMap(({ id, name, exports }) => [id, name, ...exports.map((each) => each.name)]);
}

/** A description as `@decoratorUsage inherited=…` corrects it. */
function withInheritance(description: Description, inherited: boolean): Description {
  const { effect } = description;
  if (inherited)
    return { ...description, effect: effect === 'installs-accessor' ? effect : 'registers' };
  const isLostAnyway = effect !== 'registers' && effect !== 'none' && effect !== 'own-class';
  return { ...description, effect: isLostAnyway ? effect : 'own-class', loss: 'bug' };
}
