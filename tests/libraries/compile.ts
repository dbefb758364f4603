import ts from 'typescript';

/** Compiles a function body that declares decorated classes, and runs it with `scope` in reach. */
export function evaluate(source, scope, { syntax, defineFields = true }) {
  const code = ts.transpile(`function run() { ${source} }`, {
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: syntax === 'legacy',
    useDefineForClassFields: defineFields,
  });
  return new Function(...Object.keys(scope), `${code}; return run();`)(...Object.values(scope));
}
