import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { declarationInScope } from '../core/scope.js';
import { withoutAlias } from '../core/symbols.js';
import { findAll, isReference } from '../core/syntax.js';
import type { Requirement } from '../decorators/requirements.js';
import { resolveInTag } from '../decorators/tags.js';
import { importOf } from '../packages/imports.js';
import { bindingOfSymbol } from '../values/bindings.js';
import { addDecorator, canBeDecorated } from './decorators.js';
import { Importer, isGlobal } from './imports.js';
import { replace, type Edit } from './text.js';

export interface RequiredDecorator {
  readonly text: string;
  readonly edits: Edit[];
  /** Whether the tag spells all of it, so that the edit is exactly what was asked for. */
  readonly isExact: boolean;
}

/** Writes the decorator that a tag asks for, in place of one with other arguments if there is one. */
export function addRequired(
  model: Model,
  requirement: Requirement,
  node: ts.Node,
  mismatch: ts.Expression | undefined,
): RequiredDecorator | undefined {
  const { expression } = requirement;
  const importer = new Importer(model, node);
  const names = findAll(expression, isReference).filter(
    (each) => !declarationInScope(each) && each.text !== 'undefined',
  );
  const symbols = names.map(({ text }) => symbolNamed(model, requirement, text, node));
  const canImport = names.every(({ text }, index) => {
    const symbol = symbols[index];
    const binding = symbol && bindingOfSymbol(model, symbol);
    const imported = symbol?.declarations?.[0] && importOf(symbol.declarations[0]);
    if (!binding) return false;
    return isGlobal(symbol) || importer.add(text, binding, imported);
  });
  const [symbol] = symbols;
  if (!canImport || !symbol || !canBeDecorated(model, node)) return undefined;
  const ending = ts.isIdentifier(expression) ? endingFor(model, symbol) : '';
  if (ending === undefined) return undefined;
  const text = expression.getText().replace(/\s*\n\s*/g, ' ') + ending;
  const edit = mismatch ? replace(mismatch, text) : addDecorator(node, text);
  return { text, edits: [...importer.edits(), edit], isExact: ending === '' && !mismatch };
}

/** Resolves a name in the tag's file, then where it is needed, and last as the only export of that name. */
function symbolNamed(
  model: Model,
  { tag }: Requirement,
  name: string,
  place: ts.Node,
): ts.Symbol | undefined {
  const inScope = (): ts.Symbol | undefined =>
    model.checker.resolveName(
      name,
      place.parent,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      true,
    );
  return (
    resolveInTag(model, tag, name, ts.SymbolFlags.Value) ??
    inScope() ??
    onlyExportNamed(model, name)
  );
}

const onlyExportNamed = memoizeInModel((model, name: string): ts.Symbol | undefined => {
  const { checker, program } = model;
  const found = new Set<ts.Symbol>();
  for (const file of program.getSourceFiles().filter(({ text }) => text.includes(name))) {
    const module = checker.getSymbolAtLocation(file);
    const symbol = module && checker.tryGetMemberInModuleExports(name, module);
    const target = withoutAlias(model, symbol);
    if (target?.valueDeclaration) found.add(target);
  }
  return found.size === 1 ? [...found][0] : undefined;
});

/** What has to follow a bare name: nothing for a decorator, `()` for a factory without arguments. */
function endingFor({ checker }: Model, symbol: ts.Symbol): '' | '()' | undefined {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const isDecorator = (signature: ts.Signature): boolean => {
    const second = signature.parameters[1];
    const takesContext =
      !!second && !!checker.getTypeOfSymbol(second).getProperty('addInitializer');
    return (
      takesContext ||
      signature.getReturnType().getNonNullableType().getCallSignatures().length === 0
    );
  };
  if (signatures.some(isDecorator)) return '';
  const needsNothing = ({ declaration }: ts.Signature): boolean =>
    declaration?.parameters.every(
      (each) =>
        ts.isParameter(each) && (checker.isOptionalParameter(each) || !!each.dotDotDotToken),
    ) === true;
  return signatures.some(needsNothing) ? '()' : undefined;
}
