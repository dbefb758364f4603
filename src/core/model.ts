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
    const definesFields = options.useDefineForClassFields ?? targetsNativeFields(options);
    const [checker, files] = [program.getTypeChecker(), new Set(program.getSourceFiles())];
    model = { program, checker, options, files, definesFields, settings };
    models.set(program, known.set(settings, model));
  }
  return model;
}

/** The default library's name is the one public trace of the target that the compiler chose. */
function targetsNativeFields(options: ts.CompilerOptions): boolean {
  const edition = /\.es(\d{4}|next)\./.exec(ts.getDefaultLibFileName(options))?.[1];
  return edition === 'next' || Number(edition) >= 2022;
}

/** Whether the checker knows the node. Nodes parsed from a package's files must not reach it. */
export function isInProgram(model: Model, node: ts.Node): boolean {
  return model.files.has(node.getSourceFile());
}
