import ts from 'typescript';
import { groupBy } from '../../src/core/cache.js';
import { tagNamesAmong } from '../../src/core/tags.js';
import { declarationsInFile } from '../../src/findings/declarations.js';
import { isTypeScript } from '../files/kinds.js';
import { isWithin } from '../paths.js';
import type { Project } from './program.js';
import type { Tsconfig } from './tsconfig.js';

/** Code as a current runtime or bundler reads it: class fields are defined, and any import works. */
const DEFAULTS: ts.CompilerOptions = {
  allowJs: true,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  // TypeScript 6 loads the packages in @types only when it is told to.
  ...(!ts.versionMajorMinor.startsWith('5.') && { types: ['*'] }),
};

/** Enough to find syntax errors and malformed comments. Such a program takes no time to build. */
const SYNTAX_ONLY: ts.CompilerOptions = { ...DEFAULTS, noLib: true, noResolve: true, types: [] };

/** A project, and the files that it is there to check. */
export interface DefaultProject {
  readonly project: Project;
  readonly files: readonly string[];
}

/**
 * The projects for files that no tsconfig has. A TypeScript file, such as an excluded test, is most
 * likely compiled like its neighbours, so it gets the options of the nearest tsconfig.
 */
export function defaultProjectsFor(
  files: readonly string[],
  tsconfigs: readonly Tsconfig[],
  root: string,
): DefaultProject[] {
  const usable = tsconfigs.filter(({ problem, roots }) => !problem && roots.some(isTypeScript));
  const modelFor = (file: string): Tsconfig | 'defaults' | 'syntaxOnly' => {
    if (!needsTypes(file)) return 'syntaxOnly';
    const nearest = usable.find(({ folder }) => isWithin(folder, file));
    return nearest && isTypeScript(file) ? nearest : 'defaults';
  };
  return [...groupBy(files, modelFor)].map(([model, fileNames]) => {
    if (typeof model === 'object')
      return { project: withOtherFiles(model, fileNames), files: fileNames };
    const options = model === 'defaults' ? DEFAULTS : SYNTAX_ONLY;
    return { project: { folder: root, parsed: { fileNames, options } }, files: fileNames };
  });
}

/** Most of these files configure a tool, and have nothing that a rule looks at. */
function needsTypes(fileName: string): boolean {
  const text = ts.sys.readFile(fileName) ?? '';
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const { classes, interfaces, types } = declarationsInFile(file);
  return [classes, interfaces, types, tagNamesAmong(text)].some(({ length }) => length > 0);
}

function withOtherFiles({ folder, parsed }: Tsconfig, files: readonly string[]): Project {
  // No import leads to a file that declares globals, so those of the tsconfig are kept.
  const declarations = parsed.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file));
  return { folder, parsed: { ...parsed, fileNames: [...files, ...declarations] } };
}
