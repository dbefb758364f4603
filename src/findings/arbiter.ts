import type ts from 'typescript';
import { getOrCompute, memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isUserFile, rootFilesOf } from '../core/program-index.js';
import { settingsOf } from '../settings/settings.js';
import { isKindAllowed, isNameAllowed } from './allow.js';
import { findingsInAllBuilds } from './builds.js';
import type { Checks, EnabledRule } from './checks.js';
import { findingsInClass, findingsOutsideClasses } from './collect.js';
import { declarationsInFile } from './declarations.js';
import { Families, type Group } from './family.js';
import type { LocatedFinding } from './finding.js';
import { KINDS, tierBelow } from './kinds.js';
import type { Tier } from './kinds/kind.js';
import { mergeAlike } from './merge.js';
import { withoutYielding } from './precedence.js';
import { wordReport, type Report, type ReportScope } from './reports.js';

/*
 * Turns what the rules find into what they report:
 * 1. A finding yields to a rival on the same declaration (precedence.ts).
 * 2. The findings of one matter in one class become one report (merge.ts).
 * 3. So do those of one cause in many classes (family.ts).
 * 4. A finding that assumes a step, or that most of its family shares, drops a tier.
 */

/** The rules that are on for a file, and how the user runs them. */
export interface Setup {
  readonly rules: readonly EnabledRule[];
  /** The folder that paths in messages and in options start from. */
  readonly cwd: string;
}

const checkedFiles = new WeakMap<ts.Program, ReadonlySet<ts.SourceFile | undefined>>();

/** Says that only some files of a program are checked, so that no report moves out of them. */
export function limitToFiles(program: ts.Program, fileNames: Iterable<string>): void {
  checkedFiles.set(program, new Set([...fileNames].map((name) => program.getSourceFile(name))));
}

const arbitersOf = memoize<Model, Map<string, Arbiter>>(() => new Map());

/** The reports of all rules on a file. Files with the same setup share what is known of a family. */
export function reportsInFile(model: Model, file: ts.SourceFile, setup: Setup): Report[] {
  const options = setup.rules.map(({ name, isStrict, allow }) => [name, isStrict, allow]);
  const key = JSON.stringify([setup.cwd, options]);
  return getOrCompute(arbitersOf(model), key, () => new Arbiter(model, setup)).reportsIn(file);
}

class Arbiter {
  readonly #model: Model;
  readonly #cwd: string;
  readonly #rules: ReadonlyMap<string, EnabledRule>;
  readonly #families: Families;

  constructor(model: Model, { rules, cwd }: Setup) {
    this.#model = model;
    this.#cwd = cwd;
    this.#rules = new Map(rules.map((rule) => [rule.name, rule]));
    this.#families = new Families(model, this.#findingsIn);
  }

  reportsIn(file: ts.SourceFile): Report[] {
    const { classes, interfaces } = declarationsInFile(file);
    const others = this.#gather((checks) => findingsOutsideClasses(this.#model, file, checks));
    const holders =
      settingsOf(this.#model).groupReports === false ? [] : [...classes, ...interfaces];
    return [
      ...classes.flatMap((node) => this.#reportsOnClass(node)),
      ...others.flatMap((finding) => this.#report(finding, undefined, {}) ?? []),
      ...holders.flatMap((holder) => this.#reportsOnCausesIn(holder)),
    ];
  }

  /** What the rules find in a class, without what yields or is allowed. */
  readonly #findingsIn = memoize((node: ts.ClassLikeDeclaration): readonly LocatedFinding[] => {
    const found = findingsInAllBuilds(this.#model, node.getSourceFile(), (model) =>
      this.#gather((checks) => findingsInClass(model, node, checks)),
    );
    const isStrict = (name: string): boolean => this.#rules.get(name)?.isStrict === true;
    // A member that is allowed its error gets no warning in its place.
    return withoutYielding(found, isStrict).filter((each) => !this.#isAllowed(each));
  });

  #gather(find: (checks: Checks<string>) => readonly LocatedFinding[]): LocatedFinding[] {
    return [...this.#rules.values()].flatMap(({ checks, isStrict, allow }) =>
      find(checks).filter(
        (each) => (isStrict || KINDS[each.kind].tier !== 'strict') && !isKindAllowed(each, allow),
      ),
    );
  }

  #isAllowed(finding: LocatedFinding, rule = this.#rules.get(KINDS[finding.kind].rule)): boolean {
    return !!rule && isNameAllowed(finding, rule.allow, this.#cwd);
  }

  #reportsOnClass(node: ts.ClassLikeDeclaration): Report[] {
    return mergeAlike(this.#findingsIn(node)).flatMap(([finding, ...others]) => {
      const group = this.#families.groupOf(finding);
      const place = group && this.#placeOf(group, finding);
      const first = place === 'first' && group?.findings.find(({ at }) => this.#isChecked(at));
      if (place === 'cause' || (first && first !== finding)) return [];
      const otherClasses =
        place === 'first' ? group?.classes.filter((each) => each !== finding.cls) : undefined;
      return this.#report(finding, group, { others, otherClasses }) ?? [];
    });
  }

  #reportsOnCausesIn(holder: ts.Node): Report[] {
    return this.#families.groupsCausedBy(holder).flatMap((group) => {
      const [first] = group.findings;
      const isHere = first && this.#placeOf(group, first) === 'cause';
      return (isHere ? this.#report(first, group, { onCause: group }) : undefined) ?? [];
    });
  }

  /** Where a group is reported: on its cause, on its first class if that is elsewhere, or on each. */
  #placeOf({ cause }: Group, { fix }: LocatedFinding): 'cause' | 'first' | 'each' {
    const { program } = this.#model;
    // `--fix` has to reach every one of them.
    if (fix || settingsOf(this.#model).groupReports === false) return 'each';
    const file = cause.node.getSourceFile();
    const isInHolder = !cause.allHolders && file === cause.holder.getSourceFile();
    // A file of another project is linted in its own program, which does not see these subclasses.
    const isOwn = isInHolder && rootFilesOf(program).has(file) && isUserFile(program, file);
    if (!isOwn) return 'first';
    return this.#isChecked(cause.node) ? 'cause' : 'each';
  }

  #isChecked(node: ts.Node): boolean {
    return checkedFiles.get(this.#model.program)?.has(node.getSourceFile()) ?? true;
  }

  #report(
    finding: LocatedFinding,
    group: Group | undefined,
    scope: ReportScope,
  ): Report | undefined {
    const { rule, tier, lowersTo } = KINDS[finding.kind];
    const finder = this.#rules.get(rule);
    if (!finder) return undefined;
    const isMeant = group?.isMeant === true;
    const actual = tierBelow(tier, Number(!!finding.doubt) + Number(isMeant));
    const reporter =
      actual === tier ? finder : reporterFor(actual, finder, this.#rules.get(lowersTo ?? rule));
    if (!reporter || (reporter !== finder && this.#isAllowed(finding, reporter))) return undefined;
    return wordReport(finding, { ...scope, finder, reporter, isMeant, cwd: this.#cwd });
  }
}

/** The rule for a finding that has dropped a tier: its warning rule, unless only its own is strict. */
function reporterFor(
  tier: Tier,
  finder: EnabledRule,
  warner: EnabledRule | undefined,
): EnabledRule | undefined {
  if (warner?.isStrict) return warner;
  if (finder.isStrict) return finder;
  return tier === 'warning' ? warner : undefined;
}
