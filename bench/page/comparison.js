// What the large and the small app have in common: their libraries, and the tables that compare them.
import { intlayer } from './libraries/intlayer.js';
import { paraglide, paraglidePerLocale, paraglideStatic } from './libraries/paraglide.js';
import { runeglot, runeglotOnVite } from './libraries/runeglot.js';
import { svelteI18n } from './libraries/svelte-i18n.js';
import { written, writtenOnVite } from './libraries/written.js';
import { wuchale } from './libraries/wuchale.js';
import { originsTable } from './origins.js';

/** The peers that serve every locale from one SvelteKit build. */
export const PEERS = { paraglide, svelteI18n, wuchale, intlayer };

const ON_SVELTEKIT = { runeglot, ...PEERS, paraglideStatic, written };
const ON_VITE = { runeglotOnVite, paraglidePerLocale, writtenOnVite };
export const LIBRARIES = { ...ON_SVELTEKIT, ...ON_VITE };

/** An app of one shape for each library. */
export const appsOf = (shape) =>
	Object.fromEntries(
		Object.entries(LIBRARIES).map(([id, library]) => [
			id,
			{ library, shape, traced: library === runeglot || library === written }
		])
	);

/** The bytes that an app's first page fetches beyond those of its baseline on the same stack. */
export function addedBy(results, id) {
	const baseline = results[id]?.library.isPlainVite ? results.writtenOnVite : results.written;
	return results[id]?.bytes - baseline?.bytes;
}

function switching({ library, inPlace }) {
	if (library.name === written.name) return 'n/a';
	if (library.hasOneLanguage) return 'loads another build';
	return inPlace ? 'in place' : 'loads the page again';
}

export function comparisonTables(results) {
	const rows = (libraries, values) =>
		Object.keys(libraries)
			.filter((id) => id in results)
			.map((id) => ({ name: results[id].library.name, values: values(results[id], id) }));
	const fetched = (id, title, libraries) => ({
		id,
		title,
		unit: 'B gzipped',
		columns: ['Added', 'Whole page', 'Of which HTML', 'Requests', 'A switch of language'],
		rows: rows(libraries, (app, id) => [
			addedBy(results, id),
			app.bytes,
			app.html,
			app.requests,
			switching(app)
		])
	});
	const origins = (id) => results[id]?.origins ?? new Map();
	return [
		fetched('bytes', 'Fetched with SvelteKit', ON_SVELTEKIT),
		fetched('vite', 'Fetched with plain Vite', ON_VITE),
		...(results.runeglot ? [originsTable(origins('runeglot'), origins('written'))] : [])
	];
}
