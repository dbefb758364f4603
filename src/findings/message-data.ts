import path from 'node:path';
import ts from 'typescript';
import type { Step } from '../construction/phase.js';
import { excerpt } from '../core/syntax.js';
import { labelOf, type Applied } from '../decorators/applied.js';
import { memberAround } from '../flow/member-code.js';
import type { ClassModel, Member } from '../hierarchy/types.js';

/* The values that fill in a message. */

/** A place in a message: `src/shape.ts:6`, or with a name `Box (src/shape.ts:6)`. */
export interface Place {
  readonly name?: string;
  readonly node: ts.Node;
}

export type Data = Readonly<Record<string, string | Place | undefined>>;

/** A declaration with its class. A built-in has only its name, as its typings are of no help. */
export function where({
  owner,
  node,
}: Pick<Member, 'owner'> & { readonly node: ts.Node }): string | Place {
  return owner.platform ? owner.name : { name: owner.name, node };
}

export function placeOf(node: ts.Node): Place {
  return { node };
}

/** The line of an ancestor's constructor or initialiser that does a step, or makes the call that leads to it. */
export function whereStep(step: Step): string | Place {
  const node = startOf(step);
  return node ? where({ owner: step.phase, node }) : step.phase.name;
}

export function startOf({ frames: [first], node }: Step): ts.Node | undefined {
  return first ? first.site : node;
}

export function whereApplied({ owner, member, expression }: Applied): string | Place {
  return where({ owner, node: member?.node ?? owner.node ?? expression });
}

export function listOf(items: Iterable<string>): string {
  const all = [...new Set(items)];
  return [all.slice(0, -1).join(', '), ...all.slice(-1)].filter(Boolean).join(' and ');
}

export function labelsOf(decorators: readonly Applied[]): string {
  return listOf(decorators.map(labelOf));
}

/** A line of code, with the inherited member that it stands in: `Control.reset (form.ts:80)`. */
export function whereCode(cls: ClassModel, node: ts.Node): Place {
  const member = memberAround(cls, node);
  return member ? { name: `${member.owner.name}.${member.name}`, node } : { node };
}

/** The values as text, with paths that start from a folder. */
export function formatData(data: Data, cwd: string): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, formatValue(value, cwd)]),
  );
}

function formatValue(value: Data[string], cwd: string): string | undefined {
  if (typeof value !== 'object') return value;
  const { name, node } = value;
  const file = node.getSourceFile();
  const start = (ts.getNameOfDeclaration(node as ts.Declaration) ?? node).getStart();
  const place = `${pathOf(file, cwd)}:${String(file.getLineAndCharacterOfPosition(start).line + 1)}`;
  return name === undefined ? place : `${name} (${place})`;
}

/** A file's path from where ESLint runs. In a package it starts with the package's name. */
function pathOf({ fileName }: ts.SourceFile, cwd: string): string {
  const [, ...inPackages] = fileName.split('/node_modules/');
  return inPackages.at(-1) ?? path.relative(cwd, fileName).replaceAll(path.sep, '/');
}

/** A statement with its place: `this.stop()` (timer.ts:4). */
export function quote(node: ts.Node): Place {
  return { name: `\`${excerpt(node)}\``, node };
}

/** `super.dispose` or `super[Symbol.dispose]` */
export function superAccessOf({ name }: Member): string {
  return name.startsWith('[') ? `super${name}` : `super.${name}`;
}
