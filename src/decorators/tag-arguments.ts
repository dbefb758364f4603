import ts from 'typescript';
import type { Model } from '../core/model.js';
import { hasBody, returnsOf, unwrap } from '../core/syntax.js';
import { bindingOf } from '../values/bindings.js';
import { scoped, type Scoped } from '../values/calls.js';
import { mayBeSameCode } from '../values/equivalence.js';
import { itemsOf, propertiesOf } from '../values/literals.js';
import { resolveInTag } from './tags.js';

/**
 * Whether an argument in a tag stands for a value. The checker does not know the tag's code, so the
 * two are compared part by part, and each name is resolved in the tag's file.
 */
export function matchesTag(
  model: Model,
  tag: ts.JSDocTag,
  wanted: ts.Node,
  value: Scoped | undefined,
): boolean {
  if (!value) return false;
  const matches = (inner: ts.Node, other: Scoped | undefined): boolean =>
    matchesTag(model, tag, inner, other);
  const matchesAll = (list: readonly ts.Node[], others: readonly Scoped[] | undefined): boolean =>
    others?.length === list.length && list.every((each, index) => matches(each, others[index]));
  const path = namePathOf(wanted);
  if (path) {
    const symbol = resolveInTag(model, tag, path, ts.SymbolFlags.Value);
    const declared = ts.getNameOfDeclaration(symbol?.declarations?.[0]);
    // The tag's file need not import a name. It then stands for whatever is declared with it.
    if (!declared)
      return namePathOf(value.node) === path || bindingOf(model, value.node)?.name === path;
    return mayBeSameCode(model, scoped(declared), value);
  }
  if (ts.isArrayLiteralExpression(wanted))
    return matchesAll(wanted.elements, itemsOf(model, value));
  const properties = propertiesOf(model, scoped(wanted));
  if (properties) {
    const given = propertiesOf(model, value);
    return (
      given?.size === properties.size &&
      [...properties].every(([name, { node }]) => matches(node, given.get(name)))
    );
  }
  const node = unwrap(value.node);
  const inScope = (each: ts.Node): Scoped => scoped(each, value.scope);
  if (ts.isCallOrNewExpression(wanted) && ts.isCallOrNewExpression(node)) {
    const partsIn = (call: ts.CallExpression | ts.NewExpression): ts.Node[] => [
      call.expression,
      ...(call.arguments ?? []),
    ];
    return matchesAll(partsIn(wanted), partsIn(node).map(inScope));
  }
  // `() => User`
  if (hasBody(wanted) && wanted.parameters.length === 0 && hasBody(node))
    return matchesAll(returnsOf(wanted), returnsOf(node).map(inScope));
  return mayBeSameCode(model, scoped(wanted), value);
}

/** `Level.High` for that expression, and nothing for one that is no name. */
function namePathOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  const owner = ts.isPropertyAccessExpression(node) ? namePathOf(node.expression) : undefined;
  return owner && ts.isPropertyAccessExpression(node) ? `${owner}.${node.name.text}` : undefined;
}
