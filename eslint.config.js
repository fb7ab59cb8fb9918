import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers that each folder of src/lib may import, and the packages that it may not. */
const browserOnly = '^(node:|vite$)';
const layers = {
	core: { imports: [], banned: `${browserOnly}|^(svelte|@sveltejs/kit|\\$app)(/|$)` },
	svelte: { imports: ['core'], banned: `${browserOnly}|^(@sveltejs/kit|\\$app)(/|$)` },
	server: { imports: ['core'], banned: '^(svelte|@sveltejs/kit|\\$app)(/|$)' },
	kit: { imports: ['core', 'svelte'], banned: browserOnly },
	'kit/server': { imports: ['core', 'svelte', 'server', 'kit', 'svelte-i18n'] },
	'svelte-i18n': { imports: ['core', 'svelte'], banned: browserOnly },
	delivery: { imports: ['core'], banned: browserOnly },
	config: { imports: ['core'] },
	vite: { imports: ['core', 'config', 'delivery'] },
	cli: { imports: ['core', 'config'] }
};

const layerRules = Object.entries(layers).map(([layer, { imports, banned }]) => {
	const others = Object.keys(layers).filter(
		(other) => other !== layer && !other.includes('/') && !imports.includes(other)
	);
	const patterns = [
		{ regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer} may not import this layer.` },
		{ regex: '^(svelte/internal|runeglot)(/|$)', message: 'Use a relative, public import.' },
		...(banned ? [{ regex: banned, message: `${layer} must run without this package.` }] : [])
	];
	return {
		files: [`src/lib/${layer}/**`],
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
			// Links are localized by routing.href, which adds the base path itself.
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
	layerRules
);
