import { analyze } from './analyze.js';
import type { Scanner } from './scanner.js';

/** Finds keys and text in components, TypeScript and JavaScript, by their syntax trees. */
export const builtInScanner: Scanner = {
	name: 'built-in',
	extensions: ['.svelte', '.ts', '.js', '.mts', '.mjs'],
	scan: (code, context) => analyze(code, context).result
};
