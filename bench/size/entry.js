// What an entry point adds to a production bundle, Svelte aside.
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { entryPoints } from '../../scripts/entry-points.js';
import { gzipped } from '../harness/gzip.js';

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

export const sizeOf = async (entry) => gzipped(await bundle(entry));
