import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The packages that each folder of src/lib must run without. .dependency-cruiser.js orders the folders. */
const NODE = '^(node:|vite$)';
const KIT = '^(@sveltejs/kit|\\$app)(/|$)';
const SVELTE = '^svelte(/|$)';
const banned = {
	'': [],
	'runtime/': [NODE],
	'runtime/core/': [NODE, KIT, SVELTE],
	'runtime/svelte/': [NODE, KIT],
	'runtime/server/': [KIT, SVELTE],
	'runtime/kit/server/': []
};

const importRules = Object.entries(banned).map(([folder, packages]) => {
	const patterns = [
		{ regex: '^(svelte/internal|runeglot)(/|$)', message: 'Use a relative, public import.' },
		...packages.map((regex) => ({ regex, message: `${folder} must run without this package.` }))
	];
	return {
		files: [`src/lib/${folder}**`],
		rules: { 'no-restricted-imports': ['error', { patterns }] }
	};
});

export default defineConfig(
	includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{
		languageOptions: { globals: { ...globals.browser, ...globals.node } },
		rules: {
			'no-eval': 'error',
			'no-new-func': 'error',
			// The demo site has no base path, and shows that a plain link keeps its language.
			'svelte/no-navigation-without-resolve': 'off'
		}
	},
	{
		files: ['**/*.svelte', '**/*.svelte.ts'],
		languageOptions: { parserOptions: { parser: ts.parser } },
		rules: { 'no-undef': 'off' }
	},
	{
		files: ['src/**/*.ts'],
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
		}
	},
	{
		// Browser code is written for its reader, and the minifier makes it small.
		files: ['src/lib/runtime/**'],
		rules: {
			'no-cond-assign': ['error', 'always'],
			'no-multi-assign': 'error',
			'no-param-reassign': 'error',
			'no-return-assign': ['error', 'always'],
			'no-sequences': ['error', { allowInParentheses: false }],
			'no-restricted-syntax': [
				'error',
				{
					selector: 'ReturnStatement > UnaryExpression[operator="void"]',
					message: 'Write the statement, and then return.'
				}
			]
		}
	},
	importRules
);
