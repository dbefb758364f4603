import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isThis } from '../core/scope.js';
import { findAll, unwrap } from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { bindingOf } from '../values/bindings.js';
import { scoped } from '../values/evaluate.js';
import { propertiesOf } from '../values/literals.js';
import { syntaxOf } from './applied.js';
import { entryOf, libraryExportsOf } from './catalogue.js';
import type { Description } from './description/description.js';
import { LIBRARIES } from './libraries/index.js';

/* Decorators that a constructor applies by a call: `makeObservable(this, { items: observable })`. */

export interface Annotation {
  readonly library: string;
  readonly node: ts.Node;
  readonly description: Description;
}

const ANNOTATOR_NAMES = new RegExp(
  LIBRARIES.flatMap(({ annotators }) => Object.keys(annotators ?? {})).join('|'),
);

const mayAnnotate = memoize(({ text }: ts.SourceFile) => ANNOTATOR_NAMES.test(text));

const ownAnnotationsOf = memoize(({ model, code }: ClassModel): ReadonlyMap<string, Annotation> => {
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
});

/** What the constructors of a class and its ancestors annotate each name with. */
export const annotationsOf = memoize((cls: ClassModel): ReadonlyMap<string, Annotation> => {
  const own = ownAnnotationsOf(cls);
  const inherited = cls.parent ? annotationsOf(cls.parent) : own;
  return own.size === 0 ? inherited : new Map([...inherited, ...own]);
});
