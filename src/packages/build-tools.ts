import path from 'node:path';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { settingsOf, type ClassFields } from '../settings/settings.js';
import { classFieldsIn, isOwnTypeScript } from './build-options.js';
import { readJson } from './manifest.js';

/** A tool that compiles TypeScript without tsc, and has a default of its own for class fields. */
export interface BuildTool {
  readonly name: string;
  /** A project that depends on one of these may be built by the tool. */
  readonly packages: readonly string[];
  readonly classFields: ClassFields;
  /** Whether it does as tsc does once the tsconfig has a `target`. */
  readonly followsTarget: boolean;
}

/** A framework comes before the tools that it is built on. */
export const BUILD_TOOLS: readonly BuildTool[] = [
  { name: 'Next.js', packages: ['next'], classFields: 'assign', followsTarget: false },
  {
    name: 'React Native',
    packages: ['@react-native/babel-preset'],
    classFields: 'assign',
    followsTarget: false,
  },
  { name: 'Vite', packages: ['vite'], classFields: 'assign', followsTarget: true },
  { name: 'Rolldown', packages: ['rolldown'], classFields: 'assign', followsTarget: true },
  {
    name: 'Babel',
    packages: ['@babel/preset-typescript', '@babel/plugin-transform-typescript'],
    classFields: 'define-initialized',
    followsTarget: false,
  },
  { name: 'esbuild', packages: ['esbuild'], classFields: 'define', followsTarget: true },
  { name: 'SWC', packages: ['@swc/core'], classFields: 'define', followsTarget: false },
];

/**
 * The project's tool that would compile a file's class fields in another way than tsc, where neither
 * the settings nor the tsconfig decide.
 */
export const disagreeingToolOf = memoizeInModel(
  (model, file: ts.SourceFile): BuildTool | undefined => {
    const { useDefineForClassFields, target } = model.options;
    const isDecided = (settingsOf(model).classFields ?? useDefineForClassFields) !== undefined;
    if (isDecided || !isOwnTypeScript(model, file)) return undefined;
    const dependencies = dependenciesAround(model, path.dirname(file.fileName));
    return BUILD_TOOLS.find(
      ({ packages, classFields, followsTarget }) =>
        packages.some((name) => dependencies.has(name)) &&
        !(followsTarget && target !== undefined) &&
        classFields !== classFieldsIn(model, file),
    );
  },
);

/** What the nearest package.json depends on, and that of the workspace which it is a part of. */
const dependenciesAround = memoizeInModel((model, start: string): ReadonlySet<string> => {
  const [own, ...above] = manifestsFrom(model, start);
  const manifests = [own, above.find(({ isWorkspace }) => isWorkspace)];
  return new Set(manifests.flatMap((each) => each?.dependencies ?? []));
});

interface Manifest {
  readonly dependencies: readonly string[];
  readonly isWorkspace: boolean;
}

/** The package.json files in a folder and above it, nearest first. */
const manifestsFrom = memoizeInModel((model: Model, directory: string): readonly Manifest[] => {
  const [parent, fileName] = [path.dirname(directory), path.join(directory, 'package.json')];
  const above = parent === directory ? [] : manifestsFrom(model, parent);
  if (!ts.sys.fileExists(fileName)) return above;
  const { dependencies, devDependencies, workspaces } = readJson(fileName);
  const own = {
    dependencies: [dependencies, devDependencies].flatMap((each) => Object.keys(each ?? {})),
    isWorkspace: !!workspaces || ts.sys.fileExists(path.join(directory, 'pnpm-workspace.yaml')),
  };
  return [own, ...above];
});
