import type ts from 'typescript';
import { stringKey } from '../../../core/keys.js';
import { isAmbient } from '../../../core/syntax.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { inEffectOn, isReportable } from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { namedOptionsOf } from '../../../decorators/validators.js';
import { typeOf, withBaseTypes } from '../../../hierarchy/checker-types.js';
import { findMember, nearest } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { describeExport, libraryNamed, type LibraryExport } from '../../../libraries/catalogue.js';
import type { Description } from '../../../libraries/description/description.js';
import { packageOf } from '../../../packages/manifest.js';
import type { Scoped } from '../../../values/calls.js';
import { itemsOf, literalOf, propertiesOf } from '../../../values/literals.js';
import { appliedOptionsOf } from './changed-options.js';

/* Members that a class decorator lists, as in `@Component({ inputs: ['size'] })`, and signal inputs. */

/** An entry of such a list that names an inherited member. */
export interface ListedMember {
  readonly entry: ts.Node;
  readonly member: Member;
  /** Whether the entry holds nothing but the member's name. */
  readonly isPlain: boolean;
  /** The inherited options that the entry drops. Without any, it overwrites the member's value. */
  readonly dropped?: { readonly inherited: Applied; readonly options: readonly string[] };
}

export function conflictingEntriesIn(cls: ClassModel): ListedMember[] {
  return decoratorsOn(cls).flatMap((decorator) => {
    const { listsMembers } = decorator.description;
    const library = listsMembers && libraryNamed(decorator.library ?? '');
    if (!library || !isReportable(decorator)) return [];
    const options = namedOptionsOf(decorator);
    return Object.entries(listsMembers).flatMap(([option, name]) => {
      const list = options.get(option);
      const entries = (list && itemsOf(cls.model, list)) ?? [];
      return entries.flatMap((entry) => conflictOfEntry(cls, entry, { library, name }) ?? []);
    });
  });
}

/** An own decorator that makes the library overwrite an inherited signal input. */
export function overwriterOf(member: Member): Applied | undefined {
  const base = member.overrides;
  return decoratorsOn(member).find(
    (own) =>
      !!own.description.overwrites &&
      !!base &&
      isReportable(own) &&
      (member.kind === 'declared' || !!member.value) &&
      hasLibraryType(member, own.description, own.library) &&
      holdsLibraryValue(base, own.description, own.library),
  );
}

function conflictOfEntry(
  cls: ClassModel,
  entry: Scoped,
  exported: LibraryExport,
): ListedMember | undefined {
  const { model } = cls;
  // 'size', 'size: width' or { name: 'size', alias: 'width' }
  const properties = propertiesOf(model, entry);
  const text = literalOf(model, properties?.get('name') ?? entry);
  if (typeof text !== 'string') return undefined;
  const [name = '', alias = literalOf(model, properties?.get('alias')) ?? name] = text
    .split(':')
    .map((each) => each.trim());
  const member = findMember(cls, stringKey(name));
  if (!member || member.owner === cls) return undefined;
  const description = describeExport(exported, 'member');
  const found = { entry: entry.node, member, isPlain: !properties && alias === name };
  if (holdsLibraryValue(member, description, exported.library.name)) return found;
  const id = slotIn(exported.library.name, exported.name);
  const inherited = inEffectOn(member).find((each) => each.id === id);
  const before = inherited && appliedOptionsOf(inherited);
  // Under another public name, both inputs exist.
  if (!before || alias !== (literalOf(model, before.get('alias')) ?? name)) return undefined;
  const options = description.vitalOptions?.filter(
    (each) => before.has(each) && !properties?.has(each),
  );
  return options?.length ? { ...found, dropped: { inherited, options } } : undefined;
}

/** A member without a value of its own may be meant to receive a signal from outside. */
function holdsLibraryValue(
  member: Member,
  description: Description,
  library: string | undefined,
): boolean {
  const source = nearest(member, ({ kind }) => kind !== 'declared');
  const hasValue = !!source && (!!source.value || isAmbient(source.node));
  return hasValue && hasLibraryType(source, description, library);
}

function hasLibraryType(
  member: Member,
  { overwrites }: Description,
  library: string | undefined,
): boolean {
  const { model } = member.owner;
  const packages = libraryNamed(library ?? '')?.packages ?? {};
  return withBaseTypes([typeOf(member)]).some((type) => {
    const symbol = type.getSymbol();
    const declaration = symbol?.name === overwrites ? symbol?.declarations?.[0] : undefined;
    return !!declaration && Object.hasOwn(packages, packageOf(model, declaration)?.name ?? '');
  });
}
