// Measures what each entry point adds to a production bundle, minified and gzipped, Svelte aside,
// and fails if one is over its budget. Where a target is missed it says so, and fails only over
// the `ceiling`, which keeps that entry point from growing further.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { entryPoints } from '../scripts/entry-points.js';

const KB = 1024;

export const BUDGETS = [
	{ imports: 'makeI18n', from: 'runeglot', bytes: 14 * KB },
	{ imports: 'makeI18n', from: 'runeglot/compiled', bytes: 3.5 * KB, ceiling: 5760 },
	// These two show that what is not imported is shaken out.
	{ imports: 'fromNavigator', from: 'runeglot', bytes: 0.25 * KB },
	{ imports: 'directionOf', from: 'runeglot/core', bytes: 0.5 * KB }
];

/** The minified bundle of an app that uses only these imports. */
export async function bundle({ imports, from }) {
	const entry = fileURLToPath(new URL('size-entry.js', import.meta.url));
	const { output } = await build({
		configFile: false,
		logLevel: 'error',
		resolve: { alias: entryPoints },
		plugins: [
			svelte({ configFile: false }),
			{
				name: 'entry',
				resolveId: (id) => (id === entry ? id : undefined),
				load: (id) =>
					id === entry ? `import { ${imports} } from '${from}'; use(${imports});` : undefined
			}
		],
		build: {
			write: false,
			modulePreload: false,
			rolldownOptions: { input: entry, external: /^svelte(\/|$)/ }
		}
	});
	return output[0].code;
}

export const measure = async (budget) => gzipSync(await bundle(budget), { level: 9 }).length;

if (process.argv[1] === fileURLToPath(import.meta.url)) {
	for (const budget of BUDGETS) {
		const bytes = await measure(budget);
		const { imports, from, bytes: target, ceiling = target } = budget;
		const verdict = bytes <= target ? 'ok' : bytes <= ceiling ? 'MISSED' : 'OVER';
		const limits = `target ${target} B${ceiling > target ? `, fails over ${ceiling} B` : ''}`;
		console.log(`${verdict} ${imports} from ${from}: ${bytes} B (${limits})`);
		if (bytes > ceiling) process.exitCode = 1;
	}
}
