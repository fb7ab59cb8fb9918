import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Resolve } from '../bindings/resolve-import.js';

const IMPORT = /['"`]([^'"`\s?]+)\?raw['"`]/g;
const GLOB = /\bimport\.meta\.glob\b[^(]*\(\s*(\[[^\]]*\]|'[^']*'|"[^"]*")\s*,([^)]*)\)/g;
const STRING = /['"]([^'"]+)['"]/g;

/** The files whose source a module imports as a string, as a page of examples does to show it. */
export function rawImportsOf(code: string, path: string, root: string, find: Resolve): string[] {
	if (!code.includes('raw')) return [];
	const named = [...code.matchAll(IMPORT)].flatMap(([, source]) => find(source, path) || []);
	const matched = [...code.matchAll(GLOB)]
		.filter(([, , options]) => /['"]\??raw['"]/.test(options))
		.flatMap(([, patterns]) => [...patterns.matchAll(STRING)])
		.flatMap(([, pattern]) => {
			const cwd = pattern.startsWith('.') ? dirname(path) : root;
			const relative = pattern.replace(/^\//, '').replace(/^\$lib\//, 'src/lib/');
			return pattern.startsWith('!')
				? []
				: globSync(relative, { cwd }).map((file) => resolve(cwd, file));
		});
	return [...named, ...matched];
}
