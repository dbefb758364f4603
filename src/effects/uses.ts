import ts from 'typescript';
import { keyOfName, type Key } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { globalCalledBy } from '../core/scope.js';
import { isAccess, isSuper } from '../core/syntax.js';
import { invocationOf, scoped, type Scope, type Scoped } from '../values/calls.js';
import { evaluate } from '../values/evaluate.js';
import { keyAt, keyOfCode } from '../values/properties.js';
import { isInstance } from '../values/receiver.js';
import { ANY_KEY, objectCopiedBy, writesFrom } from './copies.js';
import type { Use } from './event.js';
import type { Effect } from './summary.js';

/* Resolves one effect: which member of the instance it touches, in whichever way it is spelled. */

export function usesOf(model: Model, effect: Effect, scope: Scope): Use[] {
  const { kind, node, value } = effect;
  if (kind === 'closure') return [];
  if (ts.isCallOrNewExpression(node)) return usesOfCall(model, scoped(node, scope));
  if (ts.isBindingElement(node)) return usesOfPattern(model, scoped(node, scope));
  if (!isAccess(node) || !isInstance(scoped(node.expression, scope)))
    return kind === 'read' ? [] : [{ kind, key: undefined, node, value }];
  const key = memberKeyAt(model, scoped(node, scope));
  if (key !== undefined) return [{ kind, key, node, value, onSuper: isSuper(node.expression) }];
  return kind === 'write' && value ? [copyOf(node, objectCopiedBy(model, value))] : [];
}

/** The key of `this.key`, also through an alias of `this`. Nothing for any other expression. */
export function memberKeyAt(model: Model, { node, scope }: Scoped): Key | undefined {
  if (!isAccess(node) || !isInstance(scoped(node.expression, scope))) return undefined;
  return keyAt(model, scoped(node, scope), (code) => evaluate(model, code), true);
}

/** `const { size } = this` */
function usesOfPattern(model: Model, { node, scope }: Scoped<ts.BindingElement>): Use[] {
  const holder = node.parent.parent;
  const source = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
  if (node.dotDotDotToken || !source || !isInstance(scoped(source, scope))) return [];
  return [{ kind: 'read', key: keyOfName(model, node.propertyName ?? node.name), node }];
}

function usesOfCall(model: Model, site: Scoped<ts.CallExpression | ts.NewExpression>): Use[] {
  const { node: call, scope } = site;
  const { target, receiver } = invocationOf(site);
  const { node } = target;
  const [first] = call.arguments ?? [];
  const writes =
    first && isInstance(scoped(first, scope)) ? writesByBuiltIn(model, site) : undefined;
  if (writes) return writes;
  const key = memberKeyAt(model, target);
  if (key === undefined || !isAccess(node)) return [{ kind: 'call', key: undefined, node, call }];
  // `this.format.call(other)` and `new this.Item()` only take the function from the instance.
  return isInstance(receiver)
    ? [{ kind: 'call', key, node, call, onSuper: isSuper(node.expression) }]
    : [
        { kind: 'read', key, node },
        { kind: 'call', key: undefined, node, call },
      ];
}

/** `Object.assign(this, …)`, `Object.defineProperty(this, …)` and `Reflect.set(this, …)` */
function writesByBuiltIn(
  model: Model,
  { node, scope }: Scoped<ts.CallExpression | ts.NewExpression>,
): Use[] | undefined {
  const global = globalCalledBy(node);
  const [, ...args] = node.arguments ?? [];
  if (global === 'Object.assign')
    return args
      .flatMap((source) => writesFrom(model, source))
      .map((each) => ({ ...each, kind: each.key === ANY_KEY ? 'copy' : 'write' }));
  const [name, value] = args;
  const defines = global === 'Object.defineProperty';
  if (!name || !value || !(defines || global === 'Reflect.set')) return undefined;
  const key = keyOfCode(model, scoped(name, scope), (code) => evaluate(model, code));
  if (key !== undefined)
    return [{ kind: 'write', key, node: defines ? node : name, value, defines }];
  return [copyOf(node, defines ? undefined : objectCopiedBy(model, value))];
}

function copyOf(node: ts.Node, value: ts.Expression | undefined): Use {
  return { kind: 'copy', key: ANY_KEY, node, value };
}
