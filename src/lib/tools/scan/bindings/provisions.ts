import { join } from 'node:path';
import { survey } from '../survey/survey.js';
import { SourceError } from '../syntax/parse.js';
import { cacheByFile } from './file-cache.js';
import type { Origin } from './origin.js';
import { contextKeyOf, trace } from './trace.js';

/** A call that may put a value in Svelte's context. */
export interface Provision {
	provider: Origin;
	value: Origin;
	file: string;
}

/** Where an app provides what all its components get. */
const ROOTS = ['src/routes/+layout.svelte', 'src/App.svelte'];
const PROVIDES = /^(set|provide)/;

const provisionsIn = cacheByFile((code, file): Provision[] => {
	if (!/\b(set|provide)\w*\s*[(<]/.test(code)) return [];
	try {
		return survey(code, file).sites.flatMap(({ node, scope }): Provision[] => {
			if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return [];
			const [first, second] = node.arguments;
			if (!first || !PROVIDES.test(node.callee.name)) return [];
			if (!second)
				return [{ provider: trace(node.callee, scope), value: trace(first, scope), file }];
			const key = node.callee.name === 'setContext' && contextKeyOf(first, scope);
			return key
				? [{ provider: { type: 'provider', key }, value: trace(second, scope), file }]
				: [];
		});
	} catch (error) {
		// That file's own scan reports it.
		if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
		return [];
	}
});

/** Those of a file that reads the context, and of the app's root component. */
export const provisionsFor = (file: string, root: string): Provision[] =>
	[...new Set([file, ...ROOTS.map((each) => join(root, each))])].flatMap(
		(path) => provisionsIn(path) ?? []
	);
