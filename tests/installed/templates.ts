// Projects in the shape of the templates of create-vite 9 and of @nestjs/schematics 11 and 12,
// without the packages that only build or test them.

/** A lost setter, on line 2. It is both TypeScript and JavaScript. */
const FAULT = `class Base { #x = 1; get x() { return this.#x; } set x(x) { this.#x = x; } }
export class Sub extends Base { get x() { return 2; } }
export const reset = (base = new Base()) => (base.x = 0);
reset(new Sub());
`;

export const findingIn = (file) => `${file}:2:37 heritage/no-partial-accessor-override`;

const viteOptions = {
  target: 'es2023',
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  moduleDetection: 'force',
  noEmit: true,
  erasableSyntaxOnly: true,
};

export const VITE = {
  'package.json': {
    private: true,
    type: 'module',
    devDependencies: { '@types/react': '^19.3.0', typescript: '~7.0.2' },
  },
  'tsconfig.json': {
    files: [],
    references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
  },
  'tsconfig.app.json': {
    compilerOptions: {
      ...viteOptions,
      module: 'esnext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
    },
    include: ['src'],
  },
  'tsconfig.node.json': {
    compilerOptions: { ...viteOptions, module: 'nodenext' },
    include: ['vite.config.ts'],
  },
  '.oxlintrc.json': { plugins: ['react', 'typescript'] },
  'vite.config.ts': 'export default { plugins: [] };\n',
  'src/App.tsx': `${FAULT}export const App = () => <p>{new Sub().x}</p>;\n`,
  'src/store.ts': FAULT,
  'dist/assets/index.js': FAULT,
};

export const nest = (devDependencies) => ({
  'package.json': {
    private: true,
    dependencies: { '@nestjs/common': '^11.0.1', 'reflect-metadata': '^0.2.2', rxjs: '^7.8.1' },
    devDependencies,
  },
  'tsconfig.json': {
    compilerOptions: {
      module: 'nodenext',
      moduleResolution: 'nodenext',
      isolatedModules: true,
      declaration: true,
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
      target: 'ES2023',
      outDir: './dist',
      rootDir: '.',
      incremental: true,
      skipLibCheck: true,
      strictNullChecks: true,
    },
  },
  'tsconfig.build.json': {
    extends: './tsconfig.json',
    exclude: ['node_modules', 'test', 'dist', '**/*spec.ts'],
  },
  'test/app.e2e-spec.ts': FAULT,
});

/** NestJS 11's config, without Prettier, and with the preset added. */
export const NEST_ESLINT_CONFIG = `
  import heritage from 'eslint-plugin-heritage';
  import tseslint from 'typescript-eslint';

  export default tseslint.config(
    { ignores: ['eslint.config.mjs', 'dist'] },
    ...tseslint.configs.recommendedTypeChecked,
    {
      languageOptions: {
        sourceType: 'commonjs',
        parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
      },
    },
    heritage.configs.recommended,
  );
`;

export const JAVASCRIPT = {
  'package.json': { private: true, type: 'module' },
  'prettier.config.js': 'export default {};\n',
  'lib/store.js': FAULT,
  'lib/view.jsx': `${FAULT}export const View = () => <p />;\n`,
  'dist/index.js': FAULT,
};
