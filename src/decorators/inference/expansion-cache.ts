import ts from 'typescript';
import { memoize } from '../../core/cache.js';
import type { Model } from '../../core/model.js';
import { hasBody } from '../../core/syntax.js';
import { bindingOf, type Binding } from '../../values/bindings.js';
import { scoped } from '../../values/evaluate.js';
import { readParts, type Part, type Placement } from './expand.js';

/** For each decorator, the parts that hold for any arguments, by where and how it is written. */
const generalPartsOf = memoize<Binding, Map<string, readonly Part[]>>(() => new Map());

/** A decorator is read once, unless what it does turns out to depend on its arguments. */
export function partsOf(
  model: Model,
  expression: ts.Expression,
  placement: Placement,
): readonly Part[] {
  const isCall = ts.isCallExpression(expression);
  const written = isCall ? expression.arguments : [];
  const binding = written.some(mayShapeDecorator)
    ? undefined
    : bindingOf(model, firstNameLike(isCall ? expression.expression : expression));
  const { syntax, position, target, holdsValue } = placement;
  const usage = [syntax, position, target, holdsValue, isCall, written.length].join();
  const known = binding && generalPartsOf(binding).get(usage);
  if (known) return known.map((part) => withArguments(part, written));
  const { parts, isParticular } = readParts(model, expression, placement);
  const isGeneral = ({ args }: Part): boolean =>
    args.length === 0 ||
    (args.length === written.length && args.every(({ node }, index) => node === written[index]));
  if (binding && !isParticular && parts.every(isGeneral)) generalPartsOf(binding).set(usage, parts);
  return parts;
}

const namesIn = memoize<ts.Node, Map<string, ts.Identifier>>(() => new Map());

/** A decorator's name is looked up outside its class, so it means the same all through that scope. */
function firstNameLike(name: ts.Expression): ts.Expression {
  const decorator = ts.isCallExpression(name.parent) ? name.parent.parent : name.parent;
  const cls = ts.isDecorator(decorator) ? ts.findAncestor(decorator, ts.isClassLike) : undefined;
  if (!cls || !ts.isClassDeclaration(cls) || !ts.isIdentifier(name)) return name;
  const names = namesIn(cls.parent);
  const first = names.get(name.text);
  if (!first) names.set(name.text, name);
  return first ?? name;
}

/** A function makes a general maker of decorators into a new one, and a spread hides the positions. */
function mayShapeDecorator(argument: ts.Expression): boolean {
  return hasBody(argument) || ts.isSpreadElement(argument);
}

function withArguments(part: Part, written: readonly ts.Expression[]): Part {
  return part.args.length === 0 ? part : { ...part, args: written.map((each) => scoped(each)) };
}
