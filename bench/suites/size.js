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
Vite builds a module that uses only \`makeI18n\`, which includes \`t.rich\`; for svelte-i18n and the drop-in, only \`${STORES}\`. The bundle is minified and gzipped at level 9, with Svelte left out and no messages. No plugin runs, so this is the whole runtime: the most that an app can ship of it.

Peer: ${versionsOf(root, ['svelte-i18n'])}.`;

export default async function size({ choose }) {
	const sizes = {};
	for (const [id, entry] of Object.entries(choose(ENTRIES))) sizes[id] = await sizeOf(entry);
	const rows = Object.keys(sizes).map((id) => ({ name: ENTRIES[id].from, values: [sizes[id]] }));
	return {
		title: 'Entry points',
		method: method(fileURLToPath(new URL('../..', import.meta.url))).trim(),
		tables: [{ id: 'size', title: 'The library', unit: 'B gzipped', columns: ['Size'], rows }],
		targets: [{ name: 'makeI18n from runeglot', measured: sizes.keyed, atMost: 14_336, unit: 'B' }]
	};
}
