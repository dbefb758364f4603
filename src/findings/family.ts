import type ts from 'typescript';
import { getOrCompute } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { bySourcePosition } from '../core/syntax.js';
import type { ClassModel } from '../hierarchy/types.js';
import { classesBelow, classesDeclaring } from '../references/subtypes.js';
import { isSameCause, type Cause } from './causes.js';
import type { LocatedFinding } from './finding.js';
import { KINDS } from './kinds.js';

/* The other subclasses of a base show what it expects. See "The family" in docs/options.md. */

/** From this many classes on, one cause gets one report. */
const MIN_CLASSES = 5;

/** The findings that one cause gives in many classes. */
export class Group {
  readonly cause: Cause;
  readonly #first: LocatedFinding;
  readonly #families: Families;
  #findings: readonly LocatedFinding[] | undefined;
  #isMajority: boolean | undefined;

  constructor(families: Families, first: LocatedFinding, cause: Cause) {
    this.#families = families;
    this.#first = first;
    this.cause = cause;
  }

  /** In the order of their files. Asking checks the whole family. */
  get findings(): readonly LocatedFinding[] {
    return (this.#findings ??= [...this.#families.eachAlike(this.#first, this.cause)]
      .flat()
      .sort((a, b) => bySourcePosition(a.at, b.at)));
  }

  get classes(): ClassModel[] {
    return [...new Set(this.findings.flatMap(({ cls }) => cls ?? []))];
  }

  /** Whether the harm is not certain, and most of the classes that could have the finding do. */
  get isMeant(): boolean {
    const { tier, mayBeMeant } = KINDS[this.#first.kind];
    if (tier === 'error' && !mayBeMeant && !this.#first.doubt) return false;
    const half = Math.floor(this.#families.peersOf(this.cause).length / 2);
    return (this.#isMajority ??= hasAtLeast(
      this.#families.eachAlike(this.#first, this.cause),
      half + 1,
    ));
  }
}

/** Finds the groups among the findings of one set of rules. */
export class Families {
  readonly #model: Model;
  readonly #findingsIn: (node: ts.ClassLikeDeclaration) => readonly LocatedFinding[];
  readonly #known = new Map<ts.Node, { first: LocatedFinding; group: Group | undefined }[]>();

  constructor(
    model: Model,
    findingsIn: (node: ts.ClassLikeDeclaration) => readonly LocatedFinding[],
  ) {
    this.#model = model;
    this.#findingsIn = findingsIn;
  }

  groupOf(finding: LocatedFinding): Group | undefined {
    const { cause, cls, kind } = finding;
    if (!cause || !cls?.node || KINDS[kind].isLocal) return undefined;
    // A class that the search does not find, as behind an alias of an alias, keeps its own report.
    const peers = this.peersOf(cause);
    if (peers.length < MIN_CLASSES || !peers.includes(cls.node)) return undefined;
    const known = getOrCompute(this.#known, cause.node, () => []);
    let entry = known.find(({ first }) => isAlike(first, finding));
    if (!entry) {
      const isCommon = hasAtLeast(this.eachAlike(finding, cause), MIN_CLASSES);
      const group = isCommon ? new Group(this, finding, cause) : undefined;
      entry = { first: finding, group };
      known.push(entry);
    }
    return entry.group;
  }

  /** The groups whose cause is in a class or an interface. */
  groupsCausedBy(holder: ts.Node): Group[] {
    const family = classesBelow(this.#model, holder);
    const caused = (family.length < MIN_CLASSES ? [] : family)
      .flatMap(this.#findingsIn)
      .filter(({ cause }) => cause?.holder === holder);
    return [...new Set(caused.flatMap((each) => this.groupOf(each) ?? []))];
  }

  /** The classes that could have a finding with a cause. */
  peersOf({ holder, allHolders, member }: Cause): readonly ts.ClassLikeDeclaration[] {
    const peersBelow = (root: ts.Node): readonly ts.ClassLikeDeclaration[] =>
      member ? classesDeclaring(this.#model, root, member) : classesBelow(this.#model, root);
    return allHolders ? [...new Set(allHolders.flatMap(peersBelow))] : peersBelow(holder);
  }

  /** The findings like one, class by class. Each class is checked when its turn comes. */
  *eachAlike(finding: LocatedFinding, cause: Cause): Generator<LocatedFinding[]> {
    for (const node of this.peersOf(cause)) {
      const alike = this.#findingsIn(node).filter((each) => isAlike(each, finding));
      if (alike.length > 0) yield alike;
    }
  }
}

/** The first few classes often settle it, which spares the editor from checking hundreds. */
function hasAtLeast(classes: Iterator<unknown>, count: number): boolean {
  return Array.from({ length: count }).every(() => !classes.next().done);
}

/** Whether two findings are one matter: the same kind, cause and evidence. */
export function isAlike(a: LocatedFinding, b: LocatedFinding): boolean {
  return a.kind === b.kind && !a.doubt === !b.doubt && isSameCause(a.cause, b.cause);
}
