import ts from 'typescript';

/** One program, and the key of everything that is cached about it. */
export interface Model {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly options: ts.CompilerOptions;
  readonly files: ReadonlySet<ts.SourceFile>;
  /** Whether class fields are defined (`useDefineForClassFields`) rather than assigned. */
  readonly definesFields: boolean;
  /** The JSON of `settings.heritage`, since descriptions of decorators depend on it. */
  readonly settings: string;
}

const models = new WeakMap<ts.Program, Map<string, Model>>();

export function modelOf(program: ts.Program, settings = '{}'): Model {
  const known = models.get(program) ?? new Map<string, Model>();
  let model = known.get(settings);
  if (!model) {
    const options = program.getCompilerOptions();
    const definesFields = definesFieldsUnder(options);
    const [checker, files] = [program.getTypeChecker(), new Set(program.getSourceFiles())];
    model = { program, checker, options, files, definesFields, settings };
    models.set(program, known.set(settings, model));
  }
  return model;
}

/** Makes the next `modelOf` start anew, with nothing cached. */
export function discardModel({ program, settings }: Model): void {
  models.get(program)?.delete(settings);
}

/** The value of `useDefineForClassFields`, whose default depends on the target. */
export function definesFieldsUnder(options: ts.CompilerOptions): boolean {
  const { useDefineForClassFields, target, module = ts.ModuleKind.CommonJS } = options;
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  if (target !== undefined) return target >= ts.ScriptTarget.ES2022;
  // Before TypeScript 6 the default target is ES5, unless `module` names a version of Node.
  const isForNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return isForNode || Number.parseInt(ts.versionMajorMinor) >= 6;
}

/** Whether the checker knows the node. Nodes parsed from a package's files must not reach it. */
export function isInProgram(model: Model, node: ts.Node): boolean {
  return model.files.has(node.getSourceFile());
}
