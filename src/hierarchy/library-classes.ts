import type ts from 'typescript';
import type { Model } from '../core/model.js';
import { libraryFor, type Syntax } from '../libraries/catalogue.js';
import type { Library } from '../libraries/description/library.js';
import { packageOf } from '../packages/manifest.js';
import type { ClassModel } from './types.js';

export function syntaxOf(model: Model): Syntax {
  return model.options.experimentalDecorators ? 'legacy' : 'standard';
}

/** The described library in whose typings a declaration stands. */
export function libraryDeclaring(
  { model }: ClassModel,
  node: ts.Node | undefined,
): Library | undefined {
  return node?.getSourceFile().isDeclarationFile
    ? libraryFor(packageOf(model, node), syntaxOf(model))
    : undefined;
}
