import { cached, remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { findAll, hasBody, isThis, returnsOf, unwrap } from '../core/syntax.js';
import { instanceTypeOf, withAncestors } from '../hierarchy/checker-types.js';
import { ownInterfacesOf } from '../hierarchy/contracts.js';
import { lineageOf } from '../hierarchy/lookup.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { packageOf } from '../packages/manifest.js';
import { bindingOf } from '../values/bindings.js';
import { scoped, type Scoped } from '../values/evaluate.js';
import { decoratorsIn, syntaxOf } from './applied.js';
import { propertiesOf } from '../values/literals.js';
import { entryOf, libraryExportsOf, libraryFor, libraryNamed } from './catalogue.js';
import type { Description, Library } from './description.js';
import { LIBRARIES } from './libraries/index.js';

/* What libraries do to a class other than through a decorator: hooks, tables and annotations. */

/** The libraries that a class takes part in, by a decorator, a base class or an interface. */
const librariesOf = remembered((cls: ClassModel): ReadonlySet<Library> => {
  const declarations = ownInterfacesOf(cls).map(({ type }) => type.getSymbol()?.declarations?.[0]);
  const found = [
    ...decoratorsIn(cls).map(({ library }) => libraryNamed(library ?? '')),
    ...[cls.node, ...declarations].map((node) => libraryDeclaring(cls, node)),
    ...LIBRARIES.filter(({ platformBase }) => platformBase && extendsPlatform(cls, platformBase)),
  ];
  return new Set([
    ...(cls.parent ? librariesOf(cls.parent) : []),
    ...found.filter((each) => each !== undefined),
  ]);
});

export function libraryDeclaring(
  { model }: ClassModel,
  node: ts.Node | undefined,
): Library | undefined {
  return node?.getSourceFile().isDeclarationFile
    ? libraryFor(packageOf(model, node), syntaxOf(model))
    : undefined;
}

function extendsPlatform(cls: ClassModel, name: string): boolean {
  if (cls.isComplete && !lineageOf(cls).some(({ platform }) => platform)) return false;
  return withAncestors([instanceTypeOf(cls)]).some((type) => type.getSymbol()?.name === name);
}

const HOOK_NAMES: ReadonlySet<string> = new Set(
  LIBRARIES.flatMap(({ hooks }) => [...(hooks?.names ?? []), ...Object.keys(hooks?.lists ?? {})]),
);

export function isHookName(name: string): boolean {
  return HOOK_NAMES.has(name);
}

/** The libraries that look a member up by its name. */
export function hookLibrariesOf({
  owner,
  name,
  isStatic,
}: Pick<Member, 'owner' | 'name' | 'isStatic'>): Library[] {
  if (!isHookName(name)) return [];
  return [...librariesOf(owner)].filter(({ hooks }) =>
    isStatic ? entryOf(hooks?.lists, name) : hooks?.names.includes(name),
  );
}

const HOOKS_BY_LOWER_CASE = new Map([...HOOK_NAMES].map((name) => [name.toLowerCase(), name]));

/** The name of a hook, given in lower case. */
export function hookNameLike(lowered: string): string | undefined {
  return HOOKS_BY_LOWER_CASE.get(lowered);
}

/** The expression that a static field holds, or that a static getter returns. */
export function staticValueOf({ value, getter }: Member): Scoped | undefined {
  const [result, ...others] = getter && hasBody(getter) ? returnsOf(getter) : [value];
  return result && others.length === 0 ? scoped(result) : undefined;
}

const TABLE_NAMES = LIBRARIES.flatMap(({ accessorTable }) => accessorTable ?? []);

const NO_ENTRIES: ReadonlyMap<string, never> = new Map<string, never>();

/** The names for which a class's own static table makes a library install an accessor. */
export const tabledAccessorsOf = remembered(
  (cls: ClassModel): ReadonlyMap<string, { table: Member; library: Library }> => {
    const inherited = cls.parent ? tabledAccessorsOf(cls.parent) : NO_ENTRIES;
    const tables = cls.members.filter(
      ({ isStatic, name }) => isStatic && TABLE_NAMES.includes(name),
    );
    if (tables.length === 0) return inherited;
    const entries = tables.flatMap((table) => {
      const library = [...librariesOf(cls)].find(
        ({ accessorTable }) => accessorTable === table.name,
      );
      const value = library && staticValueOf(table);
      const names = value ? (propertiesOf(cls.model, value)?.keys() ?? []) : [];
      return library ? [...names].map((each) => [each, { table, library }] as const) : [];
    });
    return new Map([...inherited, ...entries]);
  },
);

export interface Annotation {
  readonly library: string;
  readonly node: ts.Node;
  readonly description: Description;
}

const ANNOTATOR_NAMES = new RegExp(
  LIBRARIES.flatMap(({ annotators }) => Object.keys(annotators ?? {})).join('|'),
);

const mayAnnotate = cached(({ text }: ts.SourceFile) => ANNOTATOR_NAMES.test(text));

const ownAnnotationsOf = remembered(
  ({ model, code }: ClassModel): ReadonlyMap<string, Annotation> => {
    const annotations = new Map<string, Annotation>();
    const constructor = constructorIn(code);
    if (!constructor || !mayAnnotate(constructor.getSourceFile())) return annotations;
    const exportsOf = (node: ts.Node): ReturnType<typeof libraryExportsOf> =>
      libraryExportsOf(bindingOf(model, unwrap(node)), syntaxOf(model));
    for (const call of findAll(constructor, ts.isCallExpression)) {
      const [target, table] = call.arguments;
      const [annotator] = target && table && isThis(target) ? exportsOf(call.expression) : [];
      if (!annotator || !table) continue;
      const descriptions = entryOf(annotator.library.annotators, annotator.name);
      for (const [name, { node }] of propertiesOf(model, scoped(table)) ?? []) {
        const description = entryOf(descriptions, exportsOf(node)[0]?.name ?? '');
        if (description)
          annotations.set(name, { library: annotator.library.name, node, description });
      }
    }
    return annotations;
  },
);

/** What the constructors of a class and its ancestors annotate each name with. */
export const annotationsOf = remembered((cls: ClassModel): ReadonlyMap<string, Annotation> => {
  const own = ownAnnotationsOf(cls);
  const inherited = cls.parent ? annotationsOf(cls.parent) : own;
  return own.size === 0 ? inherited : new Map([...inherited, ...own]);
});
