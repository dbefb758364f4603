import ts from 'typescript';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { withoutAlias } from '../core/symbols.js';
import { TARGETS, type Target } from '../libraries/description/usage-conditions.js';

/* The arguments of the JSDoc tags for decorators, as syntax. */

export interface Malformed {
  /** What should have stood there. */
  readonly expected: string;
}

/** `@requiresDecorator Name(args)` */
export interface RequiresTag {
  readonly tag: ts.JSDocTag;
  /** The name, which may be qualified. */
  readonly name: string;
  /** The decorator as the tag spells it, parsed on its own. */
  readonly expression: ts.Expression;
}

/** `@decoratorUsage targets=… inherited=… allowMultiple=… requires=…` */
export interface UsageTag {
  readonly tag: ts.JSDocTag;
  readonly targets?: readonly Target[];
  readonly inherited?: boolean;
  readonly allowMultiple?: boolean;
  readonly requires?: string;
}

/** The text after a tag's name, up to the first blank line, with links reduced to their target. */
export function textOf(tag: ts.JSDocTag): string {
  const [first = ''] = tag
    .getSourceFile()
    .text.slice(tag.tagName.end, tag.end)
    .replace(/^[ \t]*\*+/gm, '')
    .split(/\n\s*\n/);
  return first.replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[^}]*\}/g, '$1').trim();
}

const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(?:\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*/u;

/** What follows ` - ` or stands on later lines explains the tag and is no part of it. */
const REMARK = /^[ \t]*(?:$|\r?\n|[-–—:]\s)/;

export const parseRequires = memoize((tag: ts.JSDocTag): RequiresTag | Malformed => {
  const text = textOf(tag);
  const name = NAME.exec(text)?.[0];
  if (name === undefined)
    return { expected: "a decorator's name without '@', as in Name or Name(arguments)" };
  const ends =
    text[name.length] === '('
      ? [...text.matchAll(/\)/g)].map(({ index }) => index + 1)
      : [name.length];
  for (const end of ends.filter((each) => REMARK.test(text.slice(each)))) {
    const expression = parseExpression(text.slice(0, end));
    if (expression) return { tag, name, expression };
  }
  return { expected: `${name} or ${name}(arguments), with any remark after ' - '` };
});

function parseExpression(text: string): ts.Expression | undefined {
  const { diagnostics } = ts.transpileModule(text, { reportDiagnostics: true });
  if (diagnostics?.length) return undefined;
  const [statement, ...others] = ts.createSourceFile(
    'tag.ts',
    text,
    ts.ScriptTarget.Latest,
    true,
  ).statements;
  return statement && ts.isExpressionStatement(statement) && others.length === 0
    ? statement.expression
    : undefined;
}

export const parseUsage = memoize((tag: ts.JSDocTag): UsageTag | Malformed => {
  let usage: UsageTag = { tag };
  const [text = ''] = textOf(tag).split(/(?:^|\s)[-–—]\s/);
  for (const pair of text
    .replace(/\s*([=,])\s*/g, '$1')
    .split(/\s+/)
    .filter(Boolean)) {
    const [key = '', value = ''] = pair.split(/=(.*)/);
    const parsed =
      key in usage && key !== 'tag' ? { expected: `'${key}' only once` } : parsePair(key, value);
    if ('expected' in parsed) return parsed;
    usage = { ...usage, ...parsed };
  }
  return usage;
});

function parsePair(key: string, value: string): Omit<UsageTag, 'tag'> | Malformed {
  if (key === 'inherited' || key === 'allowMultiple') {
    const isFlag = value === 'true' || value === 'false';
    return isFlag ? { [key]: value === 'true' } : { expected: `${key}=true or ${key}=false` };
  }
  if (key === 'requires') {
    return NAME.exec(value)?.[0] === value
      ? { requires: value }
      : { expected: "requires= and an interface's name" };
  }
  if (key !== 'targets')
    return { expected: `targets=, inherited=, allowMultiple= or requires=, not '${key}'` };
  const given = value.split(',');
  const targets = TARGETS.filter((target) => given.includes(target));
  return targets.length === new Set(given).size
    ? { targets }
    : { expected: `targets= and any of ${TARGETS.join(',')}` };
}

export function isWellFormed<Tag extends object>(parsed: Tag | Malformed): parsed is Tag {
  return !('expected' in parsed);
}

/** What a name in a tag means in the tag's file. */
export function resolveInTag(
  model: Model,
  tag: ts.JSDocTag,
  name: string,
  meaning: ts.SymbolFlags,
): ts.Symbol | undefined {
  const { checker } = model;
  const [first = '', ...rest] = name.split('.');
  const flags: ts.SymbolFlags = meaning | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  let symbol = checker.resolveName(first, tag.parent.parent, flags, false);
  for (const part of rest) {
    const owner = withoutAlias(model, symbol);
    symbol = owner && checker.tryGetMemberInModuleExports(part, owner);
  }
  return symbol;
}
