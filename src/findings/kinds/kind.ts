/** From the most to the least severe. docs/options.md says what each stands for. */
export const TIERS = ['error', 'warning', 'strict'] as const;
export type Tier = (typeof TIERS)[number];

/** The rules that report warnings, also those that began as an error of another rule. */
export type WarningRule =
  'no-dropped-decorators' | 'no-hiding-implementation' | 'no-implicit-shadowing';

/** What takes a finding's place when both are about one declaration. */
export type Rival =
  | 'tsc'
  /** An error that stands higher in the table. */
  | 'earlier errors'
  /** An error whose member has no effect, so that its decorators and its calls do not matter. */
  | 'dead member'
  | 'errors'
  /** The warnings of that rule. */
  | WarningRule;

/** One row of the table of findings. */
export interface Kind {
  readonly rule: string;
  /** What it reports, as the rule's page lists it. */
  readonly summary: string;
  readonly yieldsTo: readonly Rival[];
  /** Its cause is in the class itself, so the other subclasses say nothing about it. */
  readonly isLocal?: true;
}

export interface ErrorKind extends Kind {
  /** The steps from the code to the fault, all of which are read. */
  readonly reads: string;
  /** The step that cannot always be read. A finding that has to assume it drops a tier. */
  readonly assumes?: string;
  /** The rule that reports a finding which has dropped to a warning. */
  readonly lowersTo: WarningRule;
  /** The outcome may be what its author wants, so it drops a tier when most of a family has it. */
  readonly mayBeMeant?: true;
  /** The member has no effect at all. See `Rival`. */
  readonly killsMember?: true;
}

export interface WarningKind extends Kind {
  /** The step that is not read, which is why it is no error. */
  readonly assumes: string;
}
