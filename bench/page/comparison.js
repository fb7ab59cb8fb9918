// What the large and the small app have in common: their libraries, and the tables that compare them.
import { paraglide } from './libraries/paraglide.js';
import { runeglot } from './libraries/runeglot.js';
import { svelteI18n } from './libraries/svelte-i18n.js';
import { written } from './libraries/written.js';
import { originsTable } from './origins.js';

export const PEERS = { paraglide, svelteI18n };

/** An app of one shape for each library. */
export const appsOf = (shape) => ({
	runeglot: { library: runeglot, shape, traced: true },
	...Object.fromEntries(Object.entries(PEERS).map(([id, library]) => [id, { library, shape }])),
	written: { library: written, shape, traced: true }
});

/** The bytes that an app's first page fetches beyond its baseline's. */
export const addedBy = (results, id) => results[id]?.bytes - results.written?.bytes;

export function comparisonTables(results) {
	const ids = Object.keys(appsOf()).filter((id) => id in results);
	const rows = (values) =>
		ids.map((id) => ({ name: results[id].library.name, values: values(results[id], id) }));
	const { runeglot, written } = results;
	return [
		{
			id: 'bytes',
			title: 'Fetched',
			unit: 'B gzipped',
			columns: ['Added', 'Whole page', 'Of which HTML'],
			rows: rows(({ bytes, html }, id) => [addedBy(results, id), bytes, html])
		},
		...(runeglot ? [originsTable(runeglot.origins, written?.origins ?? new Map())] : []),
		{
			id: 'requests',
			title: 'Requests',
			unit: '',
			columns: ['First page'],
			rows: rows(({ requests }) => [requests])
		},
		{
			id: 'build',
			title: 'Build',
			unit: 's',
			columns: ['vite build'],
			rows: rows(({ seconds }) => [seconds])
		}
	];
}
