import path from 'node:path';
import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { definesFieldsUnder, isInProgram, type Model } from '../core/model.js';
import { contains, isDecorated, isJavaScript } from '../core/syntax.js';
import { settingsOf, type ClassFields } from '../settings/settings.js';
import { packageOf } from './manifest.js';

/* How a file is compiled, which for another package's source is not how the linted project is. */

/** "Cannot read file" and "File not found", for a path or a package after `extends`. */
const MISSING_BASE_CONFIG: ReadonlySet<number> = new Set([5083, 6053]);

/** Only the options are needed, so the project's files are not listed. */
const CONFIG_HOST: ts.ParseConfigFileHost = {
  ...ts.sys,
  readDirectory: () => [],
  onUnRecoverableConfigFileDiagnostic: () => undefined,
};

/** The options in a tsconfig file, unless a file that it extends is missing. */
const optionsInConfig = memoizeInModel((_model, fileName: string) => {
  const config = ts.getParsedCommandLineOfConfigFile(fileName, undefined, CONFIG_HOST);
  return config?.errors.some(({ code }) => MISSING_BASE_CONFIG.has(code))
    ? undefined
    : config?.options;
});

/** The projects that a program references, at any depth. */
export const referencedProjectsOf = memoize((program: ts.Program): ts.ParsedCommandLine[] => {
  const references = new Set(program.getResolvedProjectReferences());
  for (const reference of references)
    reference?.references?.forEach((each) => references.add(each));
  return [...references].flatMap((each) => each?.commandLine ?? []);
});

const sourcesOfProject = memoize(({ fileNames }: ts.ParsedCommandLine) => new Set(fileNames));

/** The options that a TypeScript file is built with, where they can be found. */
export const buildOptionsOf = memoizeInModel(
  (model, file: ts.SourceFile): ts.CompilerOptions | undefined => {
    const project = referencedProjectsOf(model.program).find((each) =>
      sourcesOfProject(each).has(file.fileName),
    );
    if (project) return project.options;
    if (isInProgram(model, file)) return model.options;
    const root = packageOf(model, file)?.directory;
    const config = ts.findConfigFile(path.dirname(file.fileName), (name) =>
      ts.sys.fileExists(name),
    );
    const isOwn = root !== undefined && config && !path.relative(root, config).startsWith('..');
    return isOwn ? optionsInConfig(model, config) : undefined;
  },
);

/** The kind of decorators in the file that holds a node. Without a clue, that of the project. */
export function decoratorSyntaxAt(model: Model, node: ts.Node): 'legacy' | 'standard' {
  return usesLegacyDecorators(model, node.getSourceFile()) ? 'legacy' : 'standard';
}

const usesLegacyDecorators = memoizeInModel((model, file: ts.SourceFile): boolean => {
  const options = buildOptionsOf(model, file);
  // Only legacy decorators can stand on a parameter.
  const hasParameterDecorator =
    !options && contains(file, (each) => ts.isParameter(each) && isDecorated(each));
  return hasParameterDecorator || (options ?? model.options).experimentalDecorators === true;
});

/** Whether a file is TypeScript that the linted project compiles itself. */
export function isOwnTypeScript(model: Model, file: ts.SourceFile): boolean {
  return !isJavaScript(file) && buildOptionsOf(model, file) === model.options;
}

/** How a file's class fields are compiled. Unknown counts as assigned. */
export const classFieldsIn = memoizeInModel((model, file: ts.SourceFile): ClassFields => {
  const { classFields } = settingsOf(model);
  if (classFields && isOwnTypeScript(model, file)) return classFields;
  if (isJavaScript(file) && (!isInProgram(model, file) || emitsNothing(model))) return 'define';
  const options = buildOptionsOf(model, file);
  return options && definesFieldsUnder(options) ? 'define' : 'assign';
});

/** Whether a field or a parameter property is defined, rather than assigned or left out. */
export function isDefinedField(model: Model, field: ts.Node): boolean {
  const way = classFieldsIn(model, field.getSourceFile());
  if (way !== 'define-initialized') return way === 'define';
  return ts.isPropertyDeclaration(field) && (!!field.initializer || isDecorated(field));
}

/** The parser forces `noEmit` on the program, so only the tsconfig file tells. */
function emitsNothing(model: Model): boolean {
  const { configFilePath } = model.options;
  const options =
    typeof configFilePath === 'string' ? optionsInConfig(model, configFilePath) : model.options;
  return options?.noEmit === true || options?.emitDeclarationOnly === true;
}
