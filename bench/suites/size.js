import { fileURLToPath } from 'node:url';
import { versionsOf } from '../harness/project.js';
import { BUDGETS, measure } from '../size.js';

const STORES = '_, init, locale, register, waitLocale';

const ENTRIES = {
	keyed: { imports: 'makeI18n', from: 'runeglot' },
	compiled: { imports: 'makeI18n', from: 'runeglot/compiled' },
	dropIn: { imports: STORES, from: 'runeglot/svelte-i18n' },
	svelteI18n: { imports: STORES, from: 'svelte-i18n' }
};

const method = (root) => `
Vite builds a module that uses only \`makeI18n\`, which includes \`t.rich\`; for svelte-i18n and the drop-in, only \`${STORES}\`. The bundle is minified and gzipped at level 9, with Svelte left out and no messages. \`npm run size\` holds the same budgets.

Peer: ${versionsOf(root, ['svelte-i18n'])}.`;

export default async function size({ choose }) {
	const rows = [];
	for (const entry of Object.values(choose(ENTRIES))) {
		rows.push({ name: entry.from, values: [await measure(entry)] });
	}
	const targets = [];
	for (const budget of BUDGETS) {
		const name = `${budget.imports} from ${budget.from}`;
		targets.push({ name, measured: await measure(budget), atMost: budget.bytes, unit: 'B' });
	}
	return {
		title: 'Size',
		method: method(fileURLToPath(new URL('../..', import.meta.url))).trim(),
		tables: [{ id: 'size', title: 'The library', unit: 'B gzipped', columns: ['Size'], rows }],
		targets
	};
}
