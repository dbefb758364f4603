import type ts from 'typescript';
import type { Applied } from '../../decorators/applied.js';
import { isNamedBy, requirementsFor } from '../../decorators/requirements.js';
import { isPrivateToPackage, isUnresolved } from '../../decorators/visibility.js';
import type { ClassModel, Member } from '../../hierarchy/types.js';
import { libraryNamed } from '../../libraries/catalogue.js';

/**
 * How much a missing decorator matters.
 * - `error`: something goes wrong at run time.
 * - `warning`: its effect is not known, and nothing shows that leaving it out is meant.
 * - `strict`: its library or the subclass shows that it is not needed.
 */
export type LossTier = 'error' | 'warning' | 'strict';

/** A decorator of a base that does not apply to a subclass or an implementer. */
export interface Loss {
  readonly decorator: Applied;
  readonly tier: LossTier;
  /** What happens, where that is known more exactly than the decorator's description says. */
  readonly consequence?: string | undefined;
  /** For an error: a sentence that says why the loss may be meant. */
  readonly doubt?: string | undefined;
}

/** The losses on one declaration that go into one report. */
export interface MissingDecorators {
  /** The member, the parameter or the class that lacks them. */
  readonly node: ts.Node;
  readonly name: string;
  readonly tier: LossTier;
  readonly first: Applied;
  /** The one whose loss does the most harm. */
  readonly worst: Applied;
  readonly decorators: readonly Applied[];
  readonly consequence: string | undefined;
  readonly doubt: string | undefined;
}

const TIERS: readonly LossTier[] = ['error', 'warning', 'strict'];

/** The losses of the highest tier. */
export function worstOf(
  losses: readonly Loss[],
  node: ts.Node | undefined,
  name: string,
): MissingDecorators | undefined {
  const tier = TIERS.find((each) => losses.some((loss) => loss.tier === each));
  const ofTier = losses.filter((loss) => loss.tier === tier);
  const certain = ofTier.filter(({ doubt }) => !doubt);
  const worst = certain.length > 0 ? certain : ofTier;
  const [first] = worst;
  if (!first || !node) return undefined;
  const ranked = worst.toSorted((a, b) => rankOf(a.decorator) - rankOf(b.decorator));
  const consequence = ranked
    .map((each) => each.consequence ?? each.decorator.description.consequence)
    .find((each) => each !== undefined);
  const decorators = worst.map(({ decorator }) => decorator);
  return {
    node,
    name,
    tier: first.tier,
    first: first.decorator,
    worst: (ranked[0] ?? first).decorator,
    decorators,
    consequence,
    doubt: first.doubt,
  };
}

/** A library lists its families from the worst loss to the mildest. */
function rankOf({ library, name }: Applied): number {
  const rank = libraryNamed(library ?? '')?.families.findIndex(({ names }) => names.includes(name));
  return rank === undefined || rank === -1 ? Number.MAX_SAFE_INTEGER : rank;
}

/** Whether a library's description, the settings or a tag says what a decorator does. */
export function isDescribed({ source }: Applied): boolean {
  return source !== 'code' && source !== 'assumed';
}

/** The highest tier that the loss of a decorator can have, whatever the subclass looks like. */
export function highestTierOf(decorator: Applied): LossTier {
  const { effect, loss, needsArguments } = decorator.description;
  const isHarmless =
    effect === 'none' || loss === 'strict' || (!!needsArguments && decorator.args.length === 0);
  if (isDescribed(decorator))
    return isHarmless ? 'strict' : decorator.condition === 'unknown' ? 'warning' : 'error';
  // In a package's class, a decorator that does nothing is a note for that package's own readers.
  const isNote = effect === 'none' && decorator.owner.code !== decorator.owner.node;
  if (isNote || isPrivateToPackage(decorator) || isUnresolved(decorator)) return 'strict';
  return isHarmless || decorator.source === 'assumed' ? 'warning' : 'error';
}

/** A decorator that cannot be read may include the missing one, so there is no error beside it. */
export function tierBeside(own: readonly Applied[], tier: LossTier): LossTier {
  return tier === 'error' && own.some(({ source }) => source === 'assumed') ? 'warning' : tier;
}

/** What a `@requiresDecorator` tag asks for is reported by require-implemented-decorators, with a fix. */
export function isRequiredByTag(decorator: Applied, site: ClassModel | Member): boolean {
  return requirementsFor(site).some((each) => isNamedBy(each, decorator));
}
