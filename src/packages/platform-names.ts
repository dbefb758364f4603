import { isBuiltin } from 'node:module';
import ts from 'typescript';
import type { Model } from '../core/model.js';
import { declarationInScope } from '../core/scope.js';
import { withoutAlias } from '../core/symbols.js';
import { importBehind } from './definitions.js';
import { NAMESPACE, type Import } from './imports.js';

/**
 * The name in the platform's typings that a reference in a package's code stands for: a global such
 * as `Error`, or an export of one of Node's modules.
 */
export function platformNameOf(model: Model, reference: ts.Node): ts.Node | undefined {
  const imported = importBehind(model, reference);
  const symbol = imported ? builtInExport(model, imported) : globalAt(model, reference);
  return ts.getNameOfDeclaration(withoutAlias(model, symbol)?.valueDeclaration);
}

function builtInExport(model: Model, { specifier, name }: Import): ts.Symbol | undefined {
  if (!isBuiltin(specifier)) return undefined;
  const { checker } = model;
  const module = checker.getAmbientModules().find((each) => each.name === `"${specifier}"`);
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (name === NAMESPACE || name === 'default') return whole;
  return module && checker.getExportsOfModule(module).find((each) => each.name === name);
}

function globalAt({ checker }: Model, reference: ts.Node): ts.Symbol | undefined {
  return ts.isIdentifier(reference) && !declarationInScope(reference)
    ? checker.resolveName(reference.text, undefined, ts.SymbolFlags.Value, false)
    : undefined;
}
