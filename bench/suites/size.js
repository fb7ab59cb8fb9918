import { fileURLToPath } from 'node:url';
import { versionsOf } from '../harness/project.js';
import { sizeOf } from '../size/entry.js';

const STORES = '_, init, locale, register, waitLocale';

const ENTRIES = {
	keyed: { imports: 'makeI18n', from: 'runeglot' },
	compiled: { imports: 'makeI18n', from: 'runeglot/compiled' },
	dropIn: { imports: STORES, from: 'runeglot/svelte-i18n' },
	svelteI18n: { imports: STORES, from: 'svelte-i18n' }
};

const method = (root) => `
Vite builds a module that uses only \`makeI18n\`, which includes \`t.rich\`; for svelte-i18n and the drop-in, only \`${STORES}\`. The bundle is minified and gzipped at level 9, with Svelte left out and no messages.

Peer: ${versionsOf(root, ['svelte-i18n'])}.`;

export default async function size({ choose }) {
	const rows = [];
	for (const entry of Object.values(choose(ENTRIES))) {
		rows.push({ name: entry.from, values: [await sizeOf(entry)] });
	}
	return {
		title: 'Size',
		method: method(fileURLToPath(new URL('../..', import.meta.url))).trim(),
		tables: [{ id: 'size', title: 'The library', unit: 'B gzipped', columns: ['Size'], rows }]
	};
}
