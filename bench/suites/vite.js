import { originsTable } from '../page/origins.js';
import { measureViteApp, MESSAGES } from '../vite/app.js';

const METHOD = `
A one-page Vite app without SvelteKit has ${MESSAGES.length} messages, plain text and plurals, in two locales, and a button that switches language. \`runeglot init\` sets it up: the plugin, \`runeglot/compiled\`, and a locale that is detected from the browser and stored. "Library" is the code that source maps trace to runeglot or to its generated index, in all that the page fetches, gzipped by itself. "Added" is measured as for the first page above, and so also counts messages, and code of Svelte and Vite that the app would otherwise not need.`;

export default async function vite({ install }) {
	const { runeglot, written } = await measureViteApp(await install('vite'));
	const row = (name, { library, bytes }) => ({
		name,
		values: [library, bytes - written.bytes, bytes]
	});
	return {
		title: 'A plain Vite app',
		method: METHOD.trim(),
		tables: [
			{
				id: 'bytes',
				title: 'Fetched',
				unit: 'B gzipped',
				columns: ['Library', 'Added', 'Whole page'],
				rows: [row('runeglot', runeglot), row('Text written in', written)]
			},
			originsTable(runeglot.origins, written.origins)
		],
		targets: [
			{ name: 'Plain Vite app: library bytes', measured: runeglot.library, atMost: 3000, unit: 'B' }
		]
	};
}
