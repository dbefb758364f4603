import ts from 'typescript';
import { stringKey } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { plainName, unwrap } from '../core/syntax.js';
import { findMember, isPublic } from '../hierarchy/lookup.js';
import { definitionOf } from '../packages/definitions.js';
import { typedExportsOf } from '../packages/entry-points.js';
import { importThroughNamespace } from '../packages/imports.js';
import { packageOf, type Package } from '../packages/manifest.js';
import { bindingOf } from '../values/bindings.js';
import type { Applied } from './applied.js';

/** Whether a package uses a decorator of its own that it does not export, so that no user can repeat it. */
export function isPrivateToPackage({ expression, owner }: Applied): boolean {
  const { model } = owner;
  const from = expression.getSourceFile();
  const installed = from.fileName.includes('/node_modules/')
    ? packageOf(model, expression)
    : undefined;
  if (!installed) return false;
  let reference = unwrap(expression);
  while (ts.isCallExpression(reference)) reference = unwrap(reference.expression);
  if (ts.isPropertyAccessExpression(reference) && !importThroughNamespace(reference)) {
    // `@Logger.WrapBuffer`, a static of the decorated class
    const member = findMember(owner, stringKey(reference.name.text), true);
    if (member) return !isPublic(member);
    reference = unwrap(reference.expression);
  }
  const binding = bindingOf(model, reference);
  if (binding?.exports.some((each) => each.package.name !== installed.name)) return false;
  const name = binding?.name ?? plainName(reference);
  return name === undefined || !isExportedBy(model, installed, name, from);
}

/** The typings tell where the program has them. Otherwise the package's main module is read. */
function isExportedBy(model: Model, owner: Package, name: string, from: ts.SourceFile): boolean {
  return (
    typedExportsOf(model, owner).has(name) ||
    !!definitionOf(model, { specifier: owner.name, name, from })
  );
}

/** Whether the project's code takes a decorator from a module that is not found, as one that is not installed or built. */
export function isUnresolved({ owner, expression, source }: Applied): boolean {
  const name = ts.isCallExpression(expression) ? expression.expression : expression;
  const isOwn = source === 'assumed' && owner.code === owner.node;
  return isOwn && ts.isIdentifier(name) && !bindingOf(owner.model, name);
}
