import { analyze } from './analyze.js';
import { SCANNED_EXTENSIONS } from './extensions.js';
import type { Scanner } from './scanner.js';

/** Finds keys and text in components, TypeScript and JavaScript, by their syntax trees. */
export const builtInScanner: Scanner = {
	name: 'built-in',
	extensions: SCANNED_EXTENSIONS,
	scan: (code, context) => analyze(code, context).result
};
