import path from 'node:path';
import ts from 'typescript';
import { compilerMajor } from './packages.js';

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

/**
 * TypeScript 6 changed several defaults, and 7 kept them. A project on 5 gets the old ones back:
 * without a `target`, for one, its class fields are assigned and not defined.
 */
export function withProjectDefaults(options: ts.CompilerOptions, file: string): ts.CompilerOptions {
  const major = compilerMajor(path.dirname(file));
  const runsOn5 = ts.versionMajorMinor.startsWith('5.');
  if (runsOn5 || (major !== undefined && major >= 6)) return options;

  // Before 6, every package in @types was loaded. A project without a compiler needs them too.
  const defaults: ts.CompilerOptions = { types: ['*'] };
  const isCompiled = major !== undefined && !path.basename(file).startsWith('jsconfig');
  if (isCompiled) Object.assign(defaults, defaultsOf5(options));
  // Set in place: the options have hidden properties that a copy would lose.
  for (const [name, value] of Object.entries(defaults)) options[name] ??= value;
  return options;
}

/* eslint-disable @typescript-eslint/no-deprecated -- The old defaults are deprecated in 6. */
function defaultsOf5(options: ts.CompilerOptions): ts.CompilerOptions {
  const target = options.target ?? targetOf(options.module);
  const module =
    options.module ?? (target >= ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  const moduleResolution = module === ModuleKind.CommonJS ? ModuleResolutionKind.Node10 : undefined;
  return { strict: false, target, module, moduleResolution };
}

function targetOf(module: ts.ModuleKind | undefined): ts.ScriptTarget {
  switch (module) {
    case ModuleKind.Node16:
    case ModuleKind.Node18:
      return ScriptTarget.ES2022;
    case ModuleKind.Node20:
      return ScriptTarget.ES2023;
    case ModuleKind.NodeNext:
      return ScriptTarget.ESNext;
    default:
      return ScriptTarget.ES5;
  }
}
