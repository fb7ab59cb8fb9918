import { exportsOf } from '../../scan/bindings/module-exports.js';
import type { Origin } from '../../scan/bindings/origin.js';
import type { Resolve } from '../../scan/bindings/resolve-import.js';

export const ORIGINAL = 'svelte-i18n';
export const DROP_IN = 'runeglot/svelte-i18n';
/** Makes the same stores for an instance of the app's own. */
export const STORES = 'runeglot/stores';

/** Modules may export each other in a ring. */
const MAX_DEPTH = 20;

function makesStores(origin: Origin): boolean {
	const callee = origin.type === 'call' && origin.of;
	if (!callee || callee.type !== 'member' || callee.name !== 'createStores') return false;
	return callee.of.type === 'module' && callee.of.source === STORES;
}

/** Which export of svelte-i18n a value is, seen through the app's modules that pass it on. */
export function packageExportOf(
	origin: Origin,
	importer: string,
	resolve: Resolve,
	depth = 0
): string | undefined {
	if (origin.type === 'named') return packageExportOf(origin.of, importer, resolve, depth);
	if (origin.type === 'member' && makesStores(origin.of)) return origin.name;
	if (origin.type !== 'member' || origin.of.type !== 'module' || !origin.name) return;
	const { name, of: module } = origin;
	if (module.source === ORIGINAL || module.source === DROP_IN) return name;

	const file = depth < MAX_DEPTH && resolve(module.source, importer);
	const exports = file && exportsOf(file);
	if (!exports) return;
	const own = exports.members.get(name);
	const candidates = own
		? [own]
		: exports.spreads.map((of): Origin => ({ type: 'member', of, name }));
	for (const candidate of candidates) {
		const found = packageExportOf(candidate, file, resolve, depth + 1);
		if (found) return found;
	}
}
