// What the measurements share: programs, configs, and the time that ESLint gives to rules.
import { ESLint } from 'eslint';
import heritage from 'eslint-plugin-heritage';
import path from 'node:path';
import ts from 'typescript';
import tseslint from 'typescript-eslint';

const OTHER_CHECKS = ['arguments', 'attributes', 'properties', 'returns', 'variables'];

export const CONFIGS = {
  heritage: [heritage.configs.recommended],
  typed: tseslint.configs.recommendedTypeChecked,
  // `no-misused-promises`, cut down to its one check of inheritance.
  peer: [
    {
      plugins: { ts: tseslint.plugin },
      rules: {
        'ts/no-misused-promises': [
          'error',
          {
            checksConditionals: false,
            checksSpreads: false,
            checksVoidReturn: Object.fromEntries(OTHER_CHECKS.map((name) => [name, false])),
          },
        ],
      },
    },
  ],
};

function createHost(options) {
  // As an editor does, read a referenced project from its sources.
  const host = ts.createCompilerHost(options, true);
  return Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
}

export function loadProgram(tsconfig) {
  const onUnRecoverableConfigFileDiagnostic = ({ messageText }) => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, ' '));
  };
  const { fileNames, options, projectReferences } = ts.getParsedCommandLineOfConfigFile(
    tsconfig,
    undefined,
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic },
  );
  const host = createHost(options);
  return ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
}

/** The program that follows a keystroke in one file: that file is parsed again, and the checker is new. */
export function programAfterEdit(oldProgram, edited) {
  const options = oldProgram.getCompilerOptions();
  const host = createHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => {
    const known = oldProgram.getSourceFile(name);
    // The second copy of a package is a redirect to the first, which a host may not return.
    return !known || known === edited || known.redirectInfo ? parse(name, ...rest) : known;
  };
  const rootNames = oldProgram.getRootFileNames();
  const projectReferences = oldProgram.getProjectReferences();
  return ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
}

/** The project's own code in the program. */
export function sourcesOf(program) {
  return program
    .getSourceFiles()
    .filter(
      (file) =>
        !file.isDeclarationFile &&
        !file.fileName.endsWith('.json') &&
        !file.fileName.includes('/node_modules/'),
    );
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Lints the files, and gives the milliseconds spent in rules. */
export async function timeRules(configs, program, files) {
  const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program] } };
  const eslint = new ESLint({
    // ESLint ignores a file outside this folder, and a tsconfig can include one from anywhere.
    cwd: path.parse(path.resolve(files[0].fileName)).root,
    stats: true,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      ...configs,
      { files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'], languageOptions },
    ],
  });
  let time = 0;
  for (const { fileName, text } of files) {
    const [{ messages, stats }] = await eslint.lintText(text, { filePath: fileName });
    const fatal = messages.find((message) => message.fatal);
    if (fatal) throw new Error(`${fileName}: ${fatal.message}`);
    const rules = stats.times.passes.flatMap((pass) => Object.values(pass.rules ?? {}));
    time += sum(rules.map(({ total }) => total));
  }
  return time;
}
