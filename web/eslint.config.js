import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const forbid = (files, group, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

export default defineConfig(
  globalIgnores(['dist', '.papi']),
  {
    files: ['**/*.{ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': [
        'error',
        // The test runner awaits these itself.
        { allowForKnownSafeCalls: [{ from: 'package', package: 'node:test', name: ['test'] }] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.name="assert"][arguments.length=1]',
          message: 'Give a message: under tsx, Node 20 can take minutes to make one up.',
        },
      ],
    },
  },
  { files: ['src/{state,ui,views}/**'], extends: [hooks.configs.flat.recommended] },
  forbid(['src/rules/**'], ['../*', 'react', '*polkadot-api*'], 'The rules are pure.'),
  forbid(
    ['src/chain/**'],
    ['../state/*', '../ui/*', '../views/*', 'react'],
    'Chain access has no views.',
  ),
  forbid(['src/{state,ui,views}/**'], ['*polkadot-api*'], 'Go through src/chain.'),
);
