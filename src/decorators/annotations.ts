import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { nodesNamed } from '../core/program-index.js';
import { isThis } from '../core/scope.js';
import { findAll, plainName, unwrap } from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { entryOf, type LibraryExport } from '../libraries/catalogue.js';
import type { Description } from '../libraries/description/description.js';
import type { Library } from '../libraries/description/library.js';
import { areLoadedTogether } from '../references/importers.js';
import { scoped } from '../values/calls.js';
import { isOnUnknownObject, valueOf } from '../values/declarations.js';
import { literalOf, propertiesOf } from '../values/literals.js';
import { libraryExportAt } from './class-libraries.js';

/* Decorators that a constructor applies by a call: `makeObservable(this, { items: observable })`. */

export interface Annotation {
  readonly library: Library;
  readonly node: ts.Node;
  readonly description: Description;
}

/** A call of a library's export that is given `this`. */
export interface AnnotatingCall extends LibraryExport {
  readonly call: ts.CallExpression;
}

/** Only calls that are statements of the constructor itself count, as the others may not run. */
const annotatingCallsOf = memoize(({ model, code }: ClassModel): readonly AnnotatingCall[] =>
  (constructorIn(code)?.body?.statements ?? []).flatMap((statement) => {
    const call = ts.isExpressionStatement(statement) ? unwrap(statement.expression) : undefined;
    if (!call || !ts.isCallExpression(call) || !call.arguments.some(isThis)) return [];
    if (isOnUnknownObject(call.expression)) return [];
    const exported = libraryExportAt(model, call.expression);
    return exported?.library.annotations ? { ...exported, call } : [];
  }),
);

/** What a class's own constructor annotates each name with. */
export const ownAnnotationsOf = memoize((cls: ClassModel): ReadonlyMap<string, Annotation> => {
  const annotations = new Map<string, Annotation>();
  for (const { library, name: callee, call } of annotatingCallsOf(cls)) {
    const table = call.arguments[1];
    if (!table || callee !== library.annotations?.call) continue;
    for (const [name, { node }] of propertiesOf(cls.model, scoped(table)) ?? []) {
      const decorator = libraryExportAt(cls.model, node)?.name ?? '';
      const description = entryOf(library.annotations.decorators, decorator);
      if (description) annotations.set(name, { library, node, description });
    }
  }
  return annotations;
});

/** What the constructors of a class and its ancestors annotate each name with. */
export const annotationsOf = memoize((cls: ClassModel): ReadonlyMap<string, Annotation> => {
  const own = ownAnnotationsOf(cls);
  const inherited = cls.parent ? annotationsOf(cls.parent) : own;
  return own.size === 0 ? inherited : new Map([...inherited, ...own]);
});

/** The call with which a class's own constructor annotates every member. */
export function automaticCallOf(cls: ClassModel): AnnotatingCall | undefined {
  return annotatingCallsOf(cls).find(
    ({ library, name }) => name === library.annotations?.automaticCall,
  );
}

/** Whether code that runs with a member turns a library's locks off: `configure({ option: false })`. */
export function mayTurnOffLocks(
  { owner: { model }, node }: Member,
  library: Library | undefined,
): boolean {
  const setting = library?.annotations?.lockSetting;
  if (!setting) return false;
  // The options may reach the call through a variable, so a call anywhere in their file counts.
  const hasCall = (file: ts.SourceFile): boolean =>
    findAll(file, ts.isCallExpression).some(
      ({ expression }) => libraryExportAt(model, expression)?.name === setting.call,
    );
  return nodesNamed(model, setting.option).some(
    ({ parent: option }) =>
      ts.isObjectLiteralElement(option) &&
      plainName(option.name) === setting.option &&
      literalOf(model, valueOf(model, scoped(option))) !== true &&
      hasCall(option.getSourceFile()) &&
      areLoadedTogether(model, option, node),
  );
}
