import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { createWorkspace } from './workspace.js';

const KIT = 'app/node_modules/kit';

const sources = (imports) => ({
  'index.ts': `export * from './command.js';\nexport * from './decorators.js';`,
  'decorators.ts': `
    export const registry = new Map<unknown, unknown>();
    export const Handler = (bus: string) => (value: unknown, _c: ClassDecoratorContext) => { registry.set(value, bus); };
    export function audited(_m: unknown, context: ClassMethodDecoratorContext) { registry.set(context.name, true); }
  `,
  'command.ts': `
    ${imports}
    /** @requiresDecorator Handler('commands') */
    export interface Command {
      /** @requiresDecorator audited */
      run(): void;
    }
  `,
});

const implementer = (name) => `
export class ${name} implements Command {
  /** Does the work. */
  run(): void {}
}
`;

/** Runs `eslint --fix` over files with the given numbers of implementers. */
async function fix(counts, parserOptions) {
  const workspace = createWorkspace();
  // tsc leaves this import out of the declaration file, so the names are found by their exports.
  workspace.add(KIT, sources(`import { audited, Handler } from './decorators.js';`));
  workspace.build(KIT);
  workspace.remove(`${KIT}/src`);
  const files = counts.map((count, index) => {
    const classes = Array.from({ length: count }, (_, each) => implementer(`Command${each}`));
    return [`file${index}.ts`, `import type { Command } from 'kit';\n${classes.join('')}`];
  });
  workspace.add('app', Object.fromEntries(files));
  const options = {
    ...parserOptions,
    tsconfigRootDir: workspace.at('app'),
    disallowAutomaticSingleRunInference: true,
  };
  const results = await workspace.eslint('app', options, true).lintFiles('src');
  await ESLint.outputFixes(results);
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
  // This also compiles the result.
  expect(await workspace.lint('app')).toEqual([]);
  return files.map(([name]) => workspace.read(`app/src/${name}`));
}

test('--fix repairs the implementers of an interface from a built package', async () => {
  const texts = await fix([2, ...Array(20).fill(1)], { projectService: true });
  expect(texts[0]).toMatchSnapshot();
  expect(texts.join('').match(/@Handler\('commands'\)/g)).toHaveLength(22);
  expect(texts.join('').match(/@audited/g)).toHaveLength(22);
});

test('--fix repairs a hundred implementers in one file within its ten passes', async () => {
  const [text] = await fix([100], { project: true });
  expect(text.match(/@Handler\('commands'\)|@audited/g)).toHaveLength(200);
});
