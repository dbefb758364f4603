import ts from 'typescript';
import { MAX_CALL_DEPTH } from '../../core/limits.js';
import type { Model } from '../../core/model.js';
import {
  calleeName,
  hasBody,
  returnsOf,
  unwrap,
  type FunctionWithBody,
} from '../../core/syntax.js';
import { declarationOf, type Binding } from '../../values/bindings.js';
import { fingerprint } from '../../values/equivalence.js';
import { enter, scoped, type Scoped } from '../../values/evaluate.js';
import { describeExport, libraryExportsOf } from '../catalogue.js';
import type { Description } from '../description/description.js';
import type { Position } from '../description/library.js';
import { optionsOf } from '../options.js';
import { describeSetting } from '../settings.js';
import type { UsageTag } from '../tags.js';
import { describeSigns, readSigns, type Sign, type Subject } from './body-effects.js';
import type { Role } from './parameter-roles.js';
import { isLibraryMaker, MeaningFinder, type Meaning } from './resolve-expression.js';

/** One decorator with a description of its own. A composed decorator has several. */
export interface Part {
  /** Equal for the same decorator, whatever it is imported as. */
  readonly id: string;
  readonly name: string;
  /** The ids and the names of the decorators that it was reached through, itself included. */
  readonly aliases: readonly string[];
  readonly library: string | undefined;
  /** Equal for decorators that stand in for each other. */
  readonly slot: string;
  readonly description: Description;
  /** `assumed` when nothing describes it, and `ignored` when the settings say so. */
  readonly source: 'settings' | 'tag' | 'library' | 'code' | 'assumed' | 'ignored';
  readonly args: readonly Scoped[];
  readonly usage: UsageTag | undefined;
  /** Whether it comes from, or through, a package that has no description. */
  readonly isFromOtherPackage: boolean;
}

export interface Placement extends Subject {
  readonly position: Position;
  /** The name of the member, which is the default of a slot's key. */
  readonly name: string;
}

export interface PartsRead {
  readonly parts: readonly Part[];
  /** Whether they depend on the arguments, or on the name of the decorated member. */
  readonly isParticular: boolean;
}

export function readParts(
  model: Model,
  expression: ts.Expression,
  placement: Placement,
): PartsRead {
  return new PartMaker(model, placement, expression).read();
}

export function slotIn(library: string | undefined, slot: string): string {
  return `${library ?? 'project'}:${slot}`;
}

/** What the code of one decorator, with its helpers, amounts to. */
interface Findings {
  readonly signs: Set<Sign>;
  readonly inner: Part[];
  metadataKey?: string | undefined;
}

class PartMaker {
  readonly #open = new Set<ts.Node>();
  readonly #model: Model;
  readonly #placement: Placement;
  readonly #expression: ts.Expression;
  readonly #finder: MeaningFinder;
  #dependsOnSite = false;
  /** Whether the code that is being read was called from a closure, and so runs later if at all. */
  #isDeferred = false;

  constructor(model: Model, placement: Placement, expression: ts.Expression) {
    this.#model = model;
    this.#placement = placement;
    this.#expression = expression;
    this.#finder = new MeaningFinder(model, placement.syntax);
  }

  read(): PartsRead {
    const expression = this.#expression;
    const parts = this.#finder.find(scoped(expression)).flatMap((each) => this.#describe(each));
    const written = ts.isCallExpression(expression) ? expression.arguments : [];
    const isParticular =
      this.#dependsOnSite || written.some((each) => this.#finder.hasFollowed(each));
    return { parts, isParticular };
  }

  #describe(meaning: Meaning): Part[] {
    switch (meaning.source) {
      case 'settings':
        return [
          this.#part(
            meaning,
            meaning.setting.ignore ? 'ignored' : 'settings',
            describeSetting(meaning.setting),
          ),
        ];
      case 'tag': {
        const { targets, allowMultiple } = meaning.usage;
        const part = this.#part(meaning, 'tag', {
          effect: 'none',
          targets,
          single: allowMultiple === false,
        });
        return [{ ...part, slot: `${part.slot}:tag`, usage: meaning.usage }];
      }
      case 'library':
        return [
          this.#part(
            meaning,
            'library',
            describeExport(meaning.exported, this.#placement.position),
          ),
        ];
      case 'code':
        return this.#classify(meaning, meaning.code);
      default:
        return [this.#assume(meaning)];
    }
  }

  #assume(meaning: Meaning): Part {
    const { position, holdsValue } = this.#placement;
    const hasFunction = position === 'member' && !holdsValue;
    const description: Description = hasFunction
      ? { effect: 'wraps', keepsMarks: true }
      : { effect: 'own-class', loss: 'strict' };
    return this.#part(meaning, 'assumed', description);
  }

  #classify(meaning: Meaning, code: Scoped<FunctionWithBody>): Part[] {
    const findings: Findings = { signs: new Set(), inner: [] };
    this.#read(meaning, code, this.#argumentRoles(), true, findings);
    const description = describeSigns(findings.signs);
    const inner = findings.inner.map((part) => ({
      ...part,
      aliases: [...aliasesOf(meaning), ...part.aliases],
    }));
    if (!description) return [this.#assume(meaning), ...inner];
    // Passing its arguments on is all that a composed decorator does with them.
    if (inner.length > 0 && /^(registers|none)$/.test(description.effect)) return inner;
    const slot = description.effect === 'marks' ? findings.metadataKey : undefined;
    return [this.#part(meaning, 'code', { ...description, slot }), ...inner];
  }

  #argumentRoles(): readonly (Role | undefined)[] {
    const { syntax, position, holdsValue } = this.#placement;
    if (syntax === 'legacy')
      return ['target', 'key', position === 'member' ? 'descriptor' : undefined];
    if (position === 'class') return ['target', 'context'];
    return [holdsValue ? 'descriptor' : 'function', 'context'];
  }

  #read(
    meaning: Meaning,
    { node, scope }: Scoped<FunctionWithBody>,
    given: readonly (Role | undefined)[],
    isResult: boolean,
    findings: Findings,
  ): void {
    if (this.#open.has(node) || this.#open.size > MAX_CALL_DEPTH) return;
    this.#open.add(node);
    const { signs, calls, metadataKey } = readSigns(node, given, this.#placement, isResult);
    for (const sign of signs) findings.signs.add(sign);
    this.#dependsOnSite ||= !!metadataKey;
    findings.metadataKey ??= metadataKey && fingerprint(this.#model, scoped(metadataKey, scope));
    const results = isResult ? returnsOf(node).map((each) => unwrap(each)) : [];
    const wasDeferred = this.#isDeferred;
    for (const { node: call, passed } of calls) {
      if (ts.findAncestor(call, hasBody) !== node && !passed.some(standsForDeclaration)) continue;
      const isDeferred =
        ts.findAncestor(call, (each) => each === node || mayRunLater(each)) !== node;
      // What deferred code defers in its turn is the work of a framework, not of its decorator.
      if (isDeferred && wasDeferred) continue;
      this.#isDeferred = isDeferred || wasDeferred;
      this.#readCall(meaning, scoped(call, scope), passed, results.includes(call), findings);
    }
    this.#isDeferred = wasDeferred;
    this.#open.delete(node);
  }

  #readCall(
    caller: Meaning,
    call: Scoped<ts.CallExpression>,
    passed: readonly (Role | undefined)[],
    isResult: boolean,
    findings: Findings,
  ): void {
    const [first, second] = this.#argumentRoles();
    const isApplication =
      passed[0] === first && (passed[1] === second || this.#placement.position === 'class');
    const involved = passed.some((role) => role !== undefined);
    if (!involved && !call.node.arguments.some(ts.isObjectLiteralExpression)) return;
    for (const callee of this.#finder.find(scoped(call.node.expression, call.scope))) {
      if (isLibraryMaker(callee) && callee.path.length === 1) {
        findings.inner.push(
          ...this.#describe({ ...callee, identity: caller.identity, args: caller.args }),
        );
      } else if (!involved) continue;
      else if (
        callee.source === 'code' &&
        !(isApplication && isWhole(passed, this.#argumentRoles()) && callee.identity)
      ) {
        this.#read(
          caller,
          scoped(callee.code.node, enter(callee.code, call)),
          passed,
          isResult,
          findings,
        );
      } else if (callee.source !== 'unknown')
        findings.inner.push(...(isApplication ? this.#describe(callee) : []));
      else if (passed.includes('descriptor') || passed.includes('context'))
        findings.signs.add('escapes');
      else if (passed.includes('function'))
        findings.signs.add(
          isResult && this.#placement.syntax === 'standard' ? 'wraps' : 'captures',
        );
    }
  }

  #part(meaning: Meaning, source: Part['source'], described: Description): Part {
    const exported = meaning.source === 'library' ? meaning.exported : undefined;
    const library = exported?.library.name;
    const own = exported && !isLibraryMaker(meaning) ? exported.name : undefined;
    this.#dependsOnSite ||= own === undefined && !meaning.identity;
    const name = own ?? meaning.identity?.name ?? this.#expression.getText();
    const id = own === undefined ? (meaning.identity?.id ?? name) : slotIn(library, own);
    const isOverruled =
      meaning.inherited !== undefined && source !== 'settings' && source !== 'ignored';
    const description = isOverruled ? withInheritance(described, meaning.inherited) : described;
    const slot = description.slot === undefined ? id : slotIn(library, description.slot);
    return {
      id,
      name,
      aliases: [...aliasesOf(meaning), id, name],
      library,
      slot: description.slotKey ? `${slot}:${this.#slotKey(description, meaning.args)}` : slot,
      description,
      source: isOverruled ? 'tag' : source,
      args: meaning.args,
      usage: undefined,
      isFromOtherPackage: meaning.path.some((binding) => this.#isUndescribedPackage(binding)),
    };
  }

  #isUndescribedPackage(binding: Binding): boolean {
    const declaration = declarationOf(binding);
    const isPackaged = !declaration || declaration.getSourceFile().isDeclarationFile;
    return isPackaged && libraryExportsOf(binding, this.#placement.syntax).length === 0;
  }

  #slotKey({ slotKey, shorthand }: Description, args: readonly Scoped[]): string {
    this.#dependsOnSite = true;
    const value = slotKey?.option
      ? optionsOf(this.#model, args, shorthand)?.get(slotKey.option)
      : args[slotKey?.argument ?? 0];
    return value ? fingerprint(this.#model, value) : JSON.stringify(this.#placement.name);
  }
}

function standsForDeclaration(role: Role | undefined): boolean {
  return role === 'target' || role === 'descriptor' || role === 'context';
}

/** Any function but the callback of a loop over a list. */
function mayRunLater(node: ts.Node): boolean {
  const { parent } = node;
  return (
    hasBody(node) &&
    !(ts.isCallExpression(parent) && /\.(forEach|map|reduce)$/.test(calleeName(parent)))
  );
}

/** Whether a call passes on exactly what a decorator gets, as a helper with extras does not. */
function isWhole(
  passed: readonly (Role | undefined)[],
  expected: readonly (Role | undefined)[],
): boolean {
  return (
    passed.length <= expected.length && passed.every((role, index) => role === expected[index])
  );
}

function aliasesOf({ path }: Meaning): string[] {
  return path.flatMap(({ id, name, exports }) => [id, name, ...exports.map((each) => each.name)]);
}

function withInheritance(description: Description, inherited: boolean): Description {
  const { effect } = description;
  if (inherited)
    return { ...description, effect: effect === 'installs-accessor' ? effect : 'registers' };
  const isLostAnyway = effect !== 'registers' && effect !== 'none' && effect !== 'own-class';
  return { ...description, effect: isLostAnyway ? effect : 'own-class', loss: 'bug' };
}
